package dev.atoll.testbed.linkage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All that a plugin needs from its engine, and which of its classes needs each thing. */
final class Needs {
    private final Map<Need, Set<String>> users = new TreeMap<>(Comparator.comparing(Need::line));
    private final List<Subtype> subtypes = new ArrayList<>();

    /**
     * A class or lambda of the plugin that has supertypes in the engine.
     *
     * @param methods the signatures of the methods that it has a body for without the engine's help
     */
    record Subtype(String name, Need.OfContract contract, boolean concrete, Set<String> methods) {}

    void add(Need need, String user) {
        users.computeIfAbsent(need, key -> new TreeSet<>()).add(user);
    }

    void add(Subtype subtype) {
        subtypes.add(subtype);
        add(subtype.contract(), subtype.name());
    }

    /** The lines that a list must hold for these needs, if the engine meets them. */
    Set<String> linesFor(Classes engine) {
        Set<String> lines = new TreeSet<>();
        for (Need need : users.keySet()) {
            lines.add(need.line());
            if (need instanceof Need.OfContract contract) {
                contract.terms(engine).forEach(lines::add);
            }
        }
        return lines;
    }

    /** What a real engine does not provide. */
    List<String> unmetBy(Classes engine) {
        Stream<String> unmet =
                users.keySet().stream().flatMap(need -> need.unmetBy(engine).map(why -> problem(need, why)).stream());
        return Stream.concat(unmet, brokenContracts(linesFor(engine))).toList();
    }

    /** What a list does not vouch for. */
    List<String> unmetBy(Set<String> lines) {
        Stream<String> unlisted = users.keySet().stream()
                .filter(need -> !lines.contains(need.line()))
                .map(need -> problem(need, "it is not on the list"));
        return Stream.concat(unlisted, brokenContracts(lines)).toList();
    }

    private String problem(Need need, String why) {
        return need.line() + ": " + why + " (needed by " + String.join(", ", users.getOrDefault(need, Set.of())) + ")";
    }

    private Stream<String> brokenContracts(Set<String> lines) {
        return subtypes.stream()
                .flatMap(subtype -> Stream.concat(
                        after(subtype.contract().abstractPrefix(), lines)
                                .filter(method ->
                                        subtype.concrete() && !subtype.methods().contains(method))
                                .map(method -> subtype.name() + " does not implement " + method),
                        after(subtype.contract().finalPrefix(), lines)
                                .filter(subtype.methods()::contains)
                                .map(method -> subtype.name() + " overrides the final method " + method)));
    }

    private static Stream<String> after(String prefix, Set<String> lines) {
        return lines.stream().filter(line -> line.startsWith(prefix)).map(line -> line.substring(prefix.length()));
    }
}
