package dev.atoll.testbed.linkage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks both plugin jars of a built checkout. The build runs it with the checkout as its one argument. */
public final class LinkageCheck {
    private static final String UPDATE = "atoll.linkage.update";

    private final Path root;
    private final boolean update = Boolean.getBoolean(UPDATE);
    private final List<String> problems = new ArrayList<>();

    private LinkageCheck(Path root) {
        this.root = root;
    }

    public static void main(String[] args) throws IOException {
        new LinkageCheck(Path.of(args[0])).run();
    }

    private void run() throws IOException {
        if (update && (System.getProperty("atoll.shardJar", "") + System.getProperty("atoll.proxyJar", "")).isEmpty()) {
            throw new IllegalArgumentException("-D" + UPDATE + " needs -Datoll.shardJar or -Datoll.proxyJar");
        }
        check(shardPlugin(), "Nukkit-MOT", "nukkit-mot.txt", "atoll.shardJar");
        check(proxyPlugin(), "WaterdogPE", "waterdog.txt", "atoll.proxyJar");
        if (!problems.isEmpty()) {
            problems.forEach(System.err::println);
            throw new IllegalStateException("the linkage check found " + problems.size() + " problems, listed above."
                    + " To put new references on a list, run it with the real engine's jar and -D" + UPDATE
                    + " (see docs/testing.md).");
        }
    }

    private void check(Plugin plugin, String engine, String listName, String jarProperty) throws IOException {
        String jar = System.getProperty(jarProperty, "");
        CheckedList list =
                new CheckedList(engine, root.resolve("testbed/linkage").resolve(listName));
        List<String> found = list.check(plugin, jar.isEmpty() ? null : root.resolve(jar), update);
        found.forEach(problem -> problems.add(engine + ": " + problem));
        System.out.println("Linkage with " + engine + ": " + found.size() + " problems against "
                + (jar.isEmpty() ? "" : jar + " and ") + "the " + list.lines().size() + " lines of " + listName);
    }

    private Plugin shardPlugin() throws IOException {
        List<Path> powerNukkitXJars;
        try (Stream<Path> libraries = Files.list(root.resolve("testbed/powernukkitx/target/lib"))) {
            powerNukkitXJars = libraries
                    .filter(jar -> String.valueOf(jar.getFileName()).startsWith("powernukkitx-"))
                    .toList();
        }
        if (powerNukkitXJars.size() != 1) {
            throw new IllegalStateException("expected one PowerNukkitX jar, but found " + powerNukkitXJars);
        }
        Classes powerNukkitX = Classes.in(powerNukkitXJars);
        Classes declarations = declarationsIn("shard-plugin");
        Classes nukkitMot = declarations.over(powerNukkitX);
        return new Plugin(
                Classes.in(List.of(
                        root.resolve("shard-plugin/bundle/target/atoll-shard.jar"),
                        root.resolve("examples/spleef/target/atoll-spleef.jar"))),
                name -> !name.startsWith("dev/atoll/shard/pnx/"),
                declarations,
                name -> name.startsWith("dev/atoll/shard/mot/") ? nukkitMot : powerNukkitX,
                Stream.concat(
                                inModules("shard-plugin", "src/main/java").stream(),
                                inModules("examples", "src/main/java").stream())
                        .toList());
    }

    private Plugin proxyPlugin() throws IOException {
        Classes declarations = declarationsIn("proxy-plugin");
        return new Plugin(
                Classes.in(List.of(root.resolve("proxy-plugin/waterdog/target/atoll-proxy.jar"))),
                name -> true,
                declarations,
                name -> declarations,
                inModules("proxy-plugin", "src/main/java"));
    }

    /** The classes of a plugin's modules that have no code of ours. */
    private Classes declarationsIn(String plugin) throws IOException {
        Classes declarations = Classes.in(inModules(plugin, "target/classes").stream()
                .filter(classes -> !Files.exists(classes.resolve(Plugin.OWN)))
                .toList());
        if (declarations.names().isEmpty()) {
            throw new IllegalStateException("found no compiled declarations under " + root.resolve(plugin));
        }
        return declarations;
    }

    private List<Path> inModules(String plugin, String folder) throws IOException {
        try (Stream<Path> modules = Files.list(root.resolve(plugin))) {
            return modules.map(module -> module.resolve(folder))
                    .filter(Files::isDirectory)
                    .sorted()
                    .toList();
        }
    }
}
