package dev.atoll.processor;

import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.EnchantmentHandler;
import dev.atoll.api.annotation.GameHandler;
import dev.atoll.api.annotation.Manual;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The classes that Atoll is to make and register, each checked as it is added. */
final class Index {
    private static final String GAME = "dev.atoll.api.match.Game";

    private final Model model;
    private final Optional<Manifest> manifest;
    private final Handlers handlers;
    private final List<String> classes = new ArrayList<>();
    private final Set<String> games = new HashSet<>();

    Index(Model model, Optional<Manifest> manifest) {
        this.model = model;
        this.manifest = manifest;
        this.handlers = new Handlers(model, manifest);
    }

    void consider(TypeElement type) {
        List<ExecutableElement> methods = model.methods(type.asType());
        List<ExecutableElement> listeners = methods.stream()
                .filter(method -> Model.isMarked(method, "cn.nukkit.event.EventHandler"))
                .toList();
        List<ExecutableElement> others = methods.stream()
                .filter(method -> method.getAnnotation(CommandHandler.class) != null
                        || method.getAnnotation(EnchantmentHandler.class) != null)
                .toList();
        GameHandler game = type.getAnnotation(GameHandler.class);
        boolean perMatch = model.isA(type.asType(), GAME);
        boolean manual = type.getAnnotation(Manual.class) != null;
        boolean base = Model.has(type, Modifier.ABSTRACT);

        listeners.forEach(method -> handlers.checkListener(method, perMatch));
        if (!listeners.isEmpty() && !base && !model.isA(type.asType(), "cn.nukkit.event.Listener")) {
            model.reject(type, "a class with @EventHandler methods must implement Listener");
        }
        if (manual || perMatch || base) {
            String what = manual
                    ? "a @Manual class"
                    : perMatch ? "a game, which is made anew for each match" : "an abstract type";
            others.forEach(method -> model.reject(method, "Atoll would never register this in " + what));
        } else {
            others.forEach(handlers::check);
        }

        if (game != null) {
            checkGame(type, game.value(), manual);
            add(type, true);
        } else if (!manual && !perMatch && !base && listeners.size() + others.size() > 0) {
            add(type, false);
        }
    }

    List<CommandHandler> commands() {
        return handlers.commands();
    }

    String text() {
        return classes.stream().map(name -> name + "\n").collect(Collectors.joining());
    }

    private void checkGame(TypeElement type, String name, boolean manual) {
        if (manual) {
            model.reject(type, "a class cannot be both @GameHandler and @Manual");
        }
        if (!model.isA(type.asType(), GAME)) {
            model.reject(type, "a @GameHandler must implement Game");
        }
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,47}")) {
            model.reject(type, "'" + name + "' is not a valid game name: use up to 48 letters, digits, '-' and '_'");
        }
        if (!games.add(name.toLowerCase(Locale.ROOT))) {
            model.reject(type, "the game " + name + " has another @GameHandler");
        }
    }

    private void add(TypeElement type, boolean game) {
        classes.add(model.binaryName(type));
        if (!game && isMain(type.asType())) {
            return;
        }
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
        String orElse = game ? "" : "; or mark it @Manual and register it yourself";
        if (!Model.standsAlone(type) || constructors.size() != 1) {
            model.reject(
                    type,
                    "Atoll makes this class, so it must be top-level or static, not abstract, and have one constructor"
                            + orElse);
            return;
        }
        for (VariableElement parameter : constructors.get(0).getParameters()) {
            TypeMirror wanted = parameter.asType();
            if (!takesPlugin(wanted)
                    && !model.isExactly(wanted, "dev.atoll.api.Atoll")
                    && !(game && model.isExactly(wanted, "dev.atoll.api.match.Match"))) {
                model.reject(
                        parameter,
                        "Atoll can pass " + (game ? "the Match, " : "") + "the plugin and Atoll, but no " + wanted
                                + orElse);
            }
        }
    }

    /** With a hand-written plugin.yml, any plugin class may be the main one. */
    private boolean isMain(TypeMirror type) {
        return manifest.map(known -> model.isExactly(type, known.main().toString()))
                .orElseGet(() -> model.isA(type, Manifest.PLUGIN_BASE));
    }

    private boolean takesPlugin(TypeMirror parameter) {
        return model.isA(parameter, "cn.nukkit.plugin.Plugin")
                && manifest.map(known -> model.fits(known.main().asType(), parameter))
                        .orElse(true);
    }
}
