package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;

/** Parses YAML into values that remember their line. Nothing in a file can make it construct an object. */
public final class YamlFile {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES = 250_000;
    private static final Pattern TAB_INDENT = Pattern.compile("^ *\t", Pattern.MULTILINE);

    private static final Pattern STRAY_TABS =
            Pattern.compile("(?<=[-:,\\[{]) *+\t[ \t]*+|(?<![ \t]) *+\t[ \t]*+(?=[#\\]}]|$)", Pattern.MULTILINE);

    private YamlFile() {}

    /** Reads a file that holds one mapping. An empty file is an empty mapping. */
    public static Section read(Path file) {
        return parse(file.toString(), TextFile.read(file, TextFile.MAX_SETTINGS_BYTES))
                .readFrom(file);
    }

    /** As {@link #read}; {@code source} is what errors call the text. */
    public static Section parse(String source, String text) {
        List<Value> documents = documents(source, text);
        if (documents.size() > 1) {
            throw documents.get(1).error("a second document starts here, but this file takes only one");
        }
        return documents.isEmpty() ? Section.empty(source) : documents.get(0).section();
    }

    /** The documents, separated by {@code ---}, that are not empty. */
    public static List<Value> documents(String source, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setCodePointLimit(TextFile.MAX_SETTINGS_BYTES);
        options.setNestingDepthLimit(MAX_DEPTH);
        // A no-break space comes from pasting out of a web page, and would otherwise become part of a key.
        String plain = text.replace('\u00A0', ' ');
        List<Value> documents = new ArrayList<>();
        try {
            measure(source, new Yaml(options).parse(new StringReader(plain)));
            for (Node node : new Yaml(options).composeAll(new StringReader(plain))) {
                if (!node.getTag().equals(Tag.NULL)) {
                    documents.add(new Value(source, "", node));
                }
            }
        } catch (MarkedYAMLException e) {
            if (String.valueOf(e.getProblem()).contains("(TAB)")
                    && !withoutStrayTabs(plain).equals(plain)) {
                return documents(source, withoutStrayTabs(plain));
            }
            throw malformed(source, text, e);
        } catch (NumberFormatException e) {
            throw Refusal.badInput(
                    source + ": not valid YAML: a \\U in double quotes is followed by no character's number");
        } catch (YAMLException e) {
            throw Refusal.badInput(source + ": not valid YAML: " + e.getMessage());
        }
        return documents;
    }

    /** Turns to a space each run of tabs that YAML allows between values and after them, but the parser does not. */
    public static String withoutStrayTabs(String text) {
        return STRAY_TABS.matcher(text).replaceAll(" ");
    }

    /** Before anything is built: a short file can stand for a great deal of heap, or for a value that never ends. */
    private static void measure(String source, Iterable<Event> events) {
        Deque<String> enclosing = new ArrayDeque<>();
        int values = 0;
        for (Event event : events) {
            String place = source + ":" + (event.getStartMark().getLine() + 1);
            if (event instanceof CollectionEndEvent) {
                enclosing.pop();
            } else if (event instanceof NodeEvent && ++values > MAX_VALUES) {
                throw Refusal.badInput(place + ": more than the limit of " + MAX_VALUES + " values");
            } else if (event instanceof AliasEvent alias && enclosing.contains(alias.getAnchor())) {
                throw Refusal.badInput(place + ": a value cannot contain itself");
            } else if (event instanceof CollectionStartEvent start) {
                enclosing.push(Objects.requireNonNullElse(start.getAnchor(), ""));
            }
            if (enclosing.size() > MAX_DEPTH) {
                throw Refusal.badInput(place + ": nested deeper than the limit of " + MAX_DEPTH);
            }
        }
    }

    /** An unquoted secret that starts with one of these signs would be repeated as the name of an alias or a tag. */
    private static String problem(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        if (problem.startsWith("found character '`'")) {
            return "it has a `; remove the code fence around the text, or put the value in quotes";
        }
        return problem.contains("undefined alias") || problem.contains(" tag")
                ? "a value that starts with * or ! must be put in quotes"
                : problem;
    }

    private static Refusal malformed(String source, String text, MarkedYAMLException e) {
        Mark mark = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
        int line = mark == null ? 0 : mark.getLine();
        boolean tabbed = text.lines()
                .skip(line)
                .limit(1)
                .anyMatch(l -> TAB_INDENT.matcher(l).find());
        // The parser's own message quotes the line, which may hold a secret.
        String cause = tabbed ? "indented with a tab; YAML takes only spaces" : "not valid YAML: " + problem(e);
        return Refusal.badInput(source + ":" + (line + 1) + ": " + cause);
    }
}
