package dev.atoll.coordinator.enchantments;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.enchantments.Vanilla;
import dev.atoll.common.maps.Content;
import dev.atoll.v1.EnchantmentDefinition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds and reads the YAML that defines enchantments. */
public final class EnchantmentFiles {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern YAML = Pattern.compile("\\.ya?ml$");
    private static final Pattern PLACE = Pattern.compile("(^|/)enchantments(/.+)?\\.ya?ml$");

    /**
     * What some files hold. A faulty definition is left out, and does not keep the others from being read.
     *
     * @param definitions by identifier, with no numeric ids
     * @param errors each as {@code file:line: cause}
     */
    public record Found(List<EnchantmentDefinition> definitions, List<String> errors, List<String> warnings) {}

    private final Map<String, EnchantmentDefinition> definitions = new TreeMap<>();
    private final Map<String, String> fileByIdentifier = new TreeMap<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private EnchantmentFiles() {}

    /** Whether a path in an add-on is {@code enchantments.yml}, or YAML below a folder {@code enchantments}. */
    public static boolean isDefinitionFile(String path) {
        return PLACE.matcher(Names.key(path)).find();
    }

    /** Whether a file that was named on its own is one for {@link #read(Path)}. */
    public static boolean isYaml(Path file) {
        return YAML.matcher(Names.key(file.toString())).find();
    }

    public static Found read(Path file) {
        return read(List.of(Content.of(file)));
    }

    public static Found read(List<Content> files) {
        EnchantmentFiles reader = new EnchantmentFiles();
        files.forEach(file -> reader.noting(() -> reader.add(file)));
        return new Found(
                List.copyOf(reader.definitions.values()), List.copyOf(reader.errors), List.copyOf(reader.warnings));
    }

    /** Warnings about everything that is live together: names that are ambiguous, and ones that lead nowhere. */
    public static List<String> warningsAbout(Collection<EnchantmentDefinition> live) {
        Set<String> known =
                live.stream().map(EnchantmentDefinition::getIdentifier).collect(Collectors.toSet());
        Map<String, String> byName = new TreeMap<>();
        List<String> found = new ArrayList<>();
        for (EnchantmentDefinition definition : live) {
            String identifier = definition.getIdentifier();
            String namesake = byName.putIfAbsent(Names.key(definition.getName()), identifier);
            if (namesake != null) {
                found.add(identifier + " and " + namesake + " are both named '" + definition.getName()
                        + "', so commands will need their identifiers");
            }
            definition.getIncompatibleList().stream()
                    .filter(other -> !other.startsWith(Vanilla.NAMESPACE) && !known.contains(other))
                    .forEach(other ->
                            found.add(identifier + " is incompatible with " + other + ", which is not defined"));
        }
        return found;
    }

    private void add(Content file) {
        List<Value> written =
                YamlFile.documents(file.name(), TextFile.decode(file.name(), file.read(MAX_BYTES))).stream()
                        .flatMap(document -> document.list().stream())
                        .toList();
        if (written.isEmpty()) {
            warnings.add(file.name() + ": defines no enchantment");
        }
        written.forEach(value -> noting(() -> add(file.name(), value)));
    }

    private void add(String file, Value written) {
        EnchantmentDefinition definition = DefinitionReader.read(written.section());
        String first = fileByIdentifier.putIfAbsent(definition.getIdentifier(), file);
        if (first != null) {
            throw written.section()
                    .require("identifier")
                    .error(definition.getIdentifier() + " is already defined in " + first);
        }
        definitions.put(definition.getIdentifier(), definition);
    }

    private void noting(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            errors.add(refusal.getMessage());
        }
    }
}
