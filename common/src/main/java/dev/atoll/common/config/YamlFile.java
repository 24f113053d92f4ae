package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;

/** Parses YAML into values that remember their line. Nothing in a file can make it construct an object. */
public final class YamlFile {
    private static final Pattern TAB_INDENT = Pattern.compile("^ *\t", Pattern.MULTILINE);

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
        List<Value> documents = new ArrayList<>();
        try {
            // A no-break space comes from pasting out of a web page, and would otherwise become part of a key.
            for (Node node : new Yaml(options).composeAll(new StringReader(text.replace('\u00A0', ' ')))) {
                if (!node.getTag().equals(Tag.NULL)) {
                    documents.add(new Value(source, "", node));
                }
            }
        } catch (MarkedYAMLException e) {
            throw malformed(source, text, e);
        } catch (YAMLException e) {
            throw Refusal.badInput(source + ": not valid YAML: " + e.getMessage());
        }
        return documents;
    }

    /** An unquoted secret that starts with one of these signs would be repeated as the name of an alias or a tag. */
    private static String problem(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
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
