package dev.atoll.processor;

import dev.atoll.api.annotation.AtollPlugin;
import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.Permission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The {@code plugin.yml} of a main class, which is checked as this is made. */
final class Manifest {
    static final String HEADER = "# Written by Atoll's annotation processor.\n";
    static final String PLUGIN_BASE = "cn.nukkit.plugin.PluginBase";
    private static final String ATOLL = "Atoll";

    private final Model model;
    private final TypeElement main;
    private final AtollPlugin plugin;
    private final Set<String> permissions = new HashSet<>();

    Manifest(Model model, TypeElement main) {
        this.model = model;
        this.main = main;
        this.plugin = main.getAnnotation(AtollPlugin.class);
        checkClass();
        checkNames();
        require(!plugin.version().isBlank(), "the version is empty");
        for (Permission permission : plugin.permissions()) {
            require(
                    permission.name().matches("[^\\s;]+"),
                    "'" + permission.name() + "' is not a valid permission name");
            require(permissions.add(permission.name()), "the permission " + permission.name() + " is declared twice");
        }
    }

    TypeElement main() {
        return main;
    }

    boolean declares(String permission) {
        return permissions.contains(permission);
    }

    String text(List<CommandHandler> commands) {
        StringBuilder yaml = new StringBuilder(HEADER);
        put(yaml, "name", plugin.name());
        put(yaml, "version", plugin.version());
        put(yaml, "main", model.binaryName(main));
        putAll(yaml, "api", "1.0.0");
        put(yaml, "description", plugin.description());
        putAll(yaml, "authors", plugin.authors());
        put(yaml, "load", plugin.load().name());
        putAll(
                yaml,
                "depend",
                Stream.concat(Stream.of(ATOLL), Stream.of(plugin.depend()))
                        .distinct()
                        .toArray(String[]::new));
        putAll(yaml, "softdepend", plugin.softDepend());
        putAll(yaml, "loadbefore", plugin.loadBefore());
        yaml.append(commands.isEmpty() ? "" : "commands:\n");
        for (CommandHandler command : commands) {
            // The engines skip a command that has no keys.
            yaml.append("  " + quoted(command.name()) + ":\n    description: " + quoted(command.description()) + "\n");
            put(yaml, "    usage", command.usage());
            putAll(yaml, "    aliases", command.aliases());
            put(yaml, "    permission", command.permission());
        }
        yaml.append(permissions.isEmpty() ? "" : "permissions:\n");
        for (Permission permission : plugin.permissions()) {
            yaml.append("  " + quoted(permission.name()) + ":\n");
            put(yaml, "    description", permission.description());
            put(
                    yaml,
                    "    default",
                    switch (permission.holders()) {
                        case EVERYONE -> "true";
                        case OPERATORS -> "op";
                        case NOBODY -> "false";
                    });
        }
        return yaml.toString();
    }

    private void checkClass() {
        require(model.isA(main.asType(), PLUGIN_BASE), "the main class must extend PluginBase");
        require(
                Model.standsAlone(main)
                        && Model.has(main, Modifier.PUBLIC)
                        && ElementFilter.constructorsIn(main.getEnclosedElements()).stream()
                                .anyMatch(made -> made.getParameters().isEmpty() && Model.has(made, Modifier.PUBLIC)),
                "the main class must be public and not abstract, with a public constructor that takes nothing");
        require(!model.binaryName(main).startsWith("cn.nukkit."), "the engines load no plugin from cn.nukkit");
    }

    private void checkNames() {
        List<String> before = Stream.concat(Stream.of(plugin.depend()), Stream.of(plugin.softDepend()))
                .toList();
        List<String> after = List.of(plugin.loadBefore());
        Stream.of(List.of(plugin.name()), before, after)
                .flatMap(List::stream)
                .forEach(name -> require(
                        name.matches("[A-Za-z0-9_.-]+"),
                        "'" + name + "' is not a valid plugin name: use letters, digits, '_', '.' and '-'"));
        require(!plugin.name().equalsIgnoreCase(ATOLL), "the name Atoll is taken");
        require(
                !before.contains(plugin.name()) && !after.contains(plugin.name()),
                "a plugin cannot name itself as a dependency");
        after.forEach(name -> require(
                !name.equals(ATOLL) && !before.contains(name), "the plugin cannot load both before and after " + name));
    }

    private void require(boolean holds, String cause) {
        if (!holds) {
            model.reject(main, cause);
        }
    }

    private static void put(StringBuilder yaml, String key, String value) {
        if (!value.isEmpty()) {
            yaml.append(key + ": " + quoted(value) + "\n");
        }
    }

    private static void putAll(StringBuilder yaml, String key, String... values) {
        if (values.length > 0) {
            yaml.append(Stream.of(values).map(Manifest::quoted).collect(Collectors.joining(", ", key + ": [", "]\n")));
        }
    }

    /** In ASCII, so that it reads the same whatever the server's encoding. */
    private static String quoted(String text) {
        return text.codePoints()
                .mapToObj(point -> point >= ' ' && point <= '~' && point != '"' && point != '\\'
                        ? Character.toString(point)
                        : String.format(point > 0xffff ? "\\U%08x" : "\\u%04x", point))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
