package dev.atoll.testbed.linkage;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the engine's constants in a source file. The compiler copies their values and keeps no reference, so the class
 * file cannot tell. Where the text leaves doubt, the constant counts as used.
 */
final class ConstantScan {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\]++)*+\"|'(?:\\\\.|[^'\\\\])++'",
            Pattern.DOTALL);
    private static final Pattern DOTTED = Pattern.compile("[\\w$]++(?:\\.[\\w$]++)++");

    private ConstantScan() {}

    /** @param inherited the engine types whose constants the file's classes see without naming them */
    static List<Need> of(String source, Set<String> inherited, Classes api) {
        String code = NOT_CODE.matcher(source).replaceAll(" ").replaceAll("\\s*\\.\\s*", ".");
        Set<String> words = new TreeSet<>(List.of(code.split("[^\\w$]+")));
        Set<String> types = new TreeSet<>(inherited);
        DOTTED.matcher(code).results().map(MatchResult::group).forEach(name -> types.addAll(typesIn(name, api)));
        for (String outer : List.copyOf(types)) {
            words.stream()
                    .map(word -> outer + "$" + word)
                    .filter(api.names()::contains)
                    .forEach(types::add);
        }
        return types.stream()
                .flatMap(type -> api.members(List.of(type))
                        .filter(field -> field.constant() != null && !Classes.isJdk(field.owner()))
                        .filter(field -> words.contains(field.name()))
                        .filter(field -> isUsed(code, type, field.name(), inherited.contains(type)))
                        .flatMap(field -> api.resolve(List.of(type), field.name(), field.descriptor()).stream())
                        .filter(field -> field.constant() != null)
                        .<Need>map(field -> new Need.OfConstant(type, field)))
                .toList();
    }

    /** The engine types that a dotted name starts with, such as that of an import. */
    private static Set<String> typesIn(String dotted, Classes api) {
        Set<String> types = new TreeSet<>();
        String name = "";
        for (String part : dotted.split("\\.")) {
            name = name.isEmpty() ? part : name + (api.names().contains(name) ? "$" : "/") + part;
            if (api.names().contains(name)) {
                types.add(name);
            }
        }
        return types;
    }

    private static boolean isUsed(String code, String type, String field, boolean inherited) {
        String simpleName = type.replaceAll(".*[/$]", "");
        // Through the type's name, which covers static imports, or through a variable or a call.
        String qualifier = inherited ? "\\b" : "(\\b" + simpleName + "|\\b[a-z]\\w*|\\))\\.";
        return Pattern.compile(qualifier + Pattern.quote(field) + "\\b")
                .matcher(code)
                .find();
    }
}
