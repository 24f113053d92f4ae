package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One YAML value. Its type is decided by how it is read, so {@code no} or {@code 007} stay text when text is wanted.
 */
public final class Value {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");
    private static final Pattern DURATION =
            Pattern.compile("(?:([0-9]{1,6}) ?h ?)?(?:([0-9]{1,6}) ?m ?)?(?:([0-9]{1,9}) ?s?)?");

    private final String source;
    private final String path;
    private final Node node;

    Value(String source, String path, Node node) {
        this.source = source;
        this.path = path;
        this.node = node;
    }

    static Value ofVariable(String name, String text) {
        return new Value(name, "", new ScalarNode(Tag.STR, text, null, null, DumperOptions.ScalarStyle.PLAIN));
    }

    public String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw error("expected a single value, not a " + (isList() ? "list" : "mapping"));
    }

    /** Converts the text, and gives a refusal from the conversion this value's place in the file. */
    public <T> T as(Function<String, T> conversion) {
        String text = text();
        try {
            return conversion.apply(text);
        } catch (Refusal refusal) {
            throw error(refusal.getMessage());
        }
    }

    /** A file's name. A relative one starts from the folder of the file that this value is in. */
    public Path file() {
        try {
            return Path.of(source).resolveSibling(text().strip());
        } catch (InvalidPathException e) {
            throw error("not a file's name: " + e.getReason());
        }
    }

    public int integer(int min, int max) {
        return (int) wholeNumber(min, max);
    }

    public long wholeNumber(long min, long max) {
        String expected = "expected a whole number from " + min + " to " + max + ", not '" + text() + "'";
        long number;
        try {
            number = Long.parseLong(text().strip());
        } catch (NumberFormatException e) {
            throw error(expected);
        }
        if (number < min || number > max) {
            throw error(expected);
        }
        return number;
    }

    public double decimal() {
        String text = text().strip();
        if (!DECIMAL.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
            throw error("expected a number such as 12.5, not '" + text + "'");
        }
        return Double.parseDouble(text);
    }

    public boolean flag() {
        return switch (Section.canonical(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("expected true or false, not '" + text() + "'");
        };
    }

    /** {@code 90s}, {@code 5m}, {@code 1h30m}; a bare number is seconds. */
    public Duration duration() {
        Matcher parts = DURATION.matcher(Section.canonical(text()));
        if (text().isBlank() || !parts.matches()) {
            throw error("expected a duration such as 30s, 5m or 1h, not '" + text() + "'");
        }
        Function<Integer, Long> part = group -> parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
        return Duration.ofHours(part.apply(1)).plusMinutes(part.apply(2)).plusSeconds(part.apply(3));
    }

    /** The choice that the text names, spelled as it is given here. */
    public String oneOf(Collection<String> choices) {
        return choices.stream()
                .filter(choice -> Section.canonical(choice).equals(Section.canonical(text())))
                .findFirst()
                .orElseThrow(() -> error("expected one of " + String.join(", ", choices) + ", not '" + text() + "'"));
    }

    /** The items of a list. Any other value is a list of one. */
    public List<Value> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new Value(source, path, item))
                    .toList();
        }
        return List.of(this);
    }

    public Section section() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected keys with values, as in 'key: value'");
        }
        List<Section.Entry> entries = new ArrayList<>();
        mapping.getValue().forEach(pair -> {
            Value key = new Value(source, path, pair.getKeyNode());
            String inner = path.isEmpty() ? key.text() : path + "." + key.text();
            entries.add(new Section.Entry(key, new Value(source, inner, pair.getValueNode())));
        });
        return new Section(location(), entries);
    }

    /** A mapping of free keys to single values, such as labels. */
    public Map<String, String> textByKey() {
        Map<String, String> texts = new LinkedHashMap<>();
        section()
                .entries()
                .forEach(entry -> texts.put(entry.key().text(), entry.value().text()));
        return texts;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isSection() {
        return node instanceof MappingNode;
    }

    boolean isNull() {
        return node.getTag().equals(Tag.NULL);
    }

    public Refusal error(String cause) {
        return Refusal.badInput(location() + ": " + cause);
    }

    String location() {
        Mark start = node.getStartMark();
        return start == null ? source : source + ":" + (start.getLine() + 1) + (path.isEmpty() ? "" : ": " + path);
    }
}
