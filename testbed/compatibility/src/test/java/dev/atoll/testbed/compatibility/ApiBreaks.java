package dev.atoll.testbed.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** Compares two builds of an API with japicmp. */
final class ApiBreaks {
    private ApiBreaks() {}

    /** What would stop a plugin from linking or from compiling, or nothing. */
    static Optional<String> between(Path olderJar, Path newerJar) {
        JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
        comparing.setAccessModifier(AccessModifier.PROTECTED);
        comparing.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> broken = new JarArchiveComparator(comparing)
                        .compare(
                                new JApiCmpArchive(olderJar.toFile(), "older"),
                                new JApiCmpArchive(newerJar.toFile(), "newer"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .toList();
        Options printing = Options.newDefault();
        printing.setOutputOnlyModifications(true);
        return broken.isEmpty()
                ? Optional.empty()
                : Optional.of(new StdoutOutputGenerator(printing, new ArrayList<>(broken)).generate());
    }

    static Path pack(Path classes, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
