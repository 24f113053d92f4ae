package dev.atoll.testbed.linkage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A packaged plugin, and what it was made from.
 *
 * @param checked which of its own classes run on the engine in question
 * @param declarations the signatures that stand in for the engine at compile time
 * @param apiOf what each class was compiled against
 * @param sourceRoots where its sources are
 */
record Plugin(
        Classes jar,
        Predicate<String> checked,
        Classes declarations,
        Function<String, Classes> apiOf,
        List<Path> sourceRoots) {
    static final String OWN = "dev/atoll/";
    static final String SHADED = "dev/atoll/shaded/";

    /** The classes that must not be in the jar, because they could shadow the engine's or another plugin's. */
    List<String> strays() {
        return jar.names().stream()
                .filter(name ->
                        !name.replaceFirst("^META-INF/versions/\\d+/", "").startsWith(OWN))
                .map(name -> name + " is packaged, but is "
                        + (declarations.names().contains(name) ? "a declaration of the engine" : "not relocated"))
                .toList();
    }

    Needs needs() {
        Needs needs = new Needs();
        List<String> own = jar.names().stream()
                .filter(name -> name.startsWith(OWN) && !name.startsWith(SHADED) && checked.test(name))
                .toList();
        for (String name : own) {
            new ClassScan(jar.find(name).orElseThrow(), jar, apiOf.apply(name), needs).run();
        }
        own.stream()
                .collect(Collectors.groupingBy(name -> name.replaceFirst("\\$.*", "")))
                .forEach((outermost, classes) -> addConstants(outermost, classes, needs));
        for (String declared : declarations.names()) {
            Member.declaredBy(declarations.find(declared).orElseThrow())
                    .filter(field -> field.constant() != null)
                    .forEach(field -> needs.add(new Need.OfConstant(declared, field), "the declarations"));
        }
        return needs;
    }

    private void addConstants(String outermost, List<String> classes, Needs needs) {
        Classes api = apiOf.apply(outermost);
        Set<String> inherited =
                jar.ancestry(classes).stream().filter(api.names()::contains).collect(Collectors.toSet());
        for (Path root : sourceRoots) {
            Path source = root.resolve(outermost + ".java");
            if (!Files.exists(source)) {
                continue;
            }
            try {
                ConstantScan.of(Files.readString(source), inherited, api).forEach(need -> needs.add(need, outermost));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
