package dev.atoll.coordinator.addons;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.maps.Content;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file, which may be absent. It knows where it is, so that each complaint can say so. */
record Json(JsonNode node, String file, String path, Findings findings) {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_DEPTH = 200;
    private static final int MAX_TOKENS = 4_000_000;

    /** As forgiving as the game. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    static Json read(Content file, Findings findings) {
        String text = TextFile.decode(file.name(), file.read(MAX_BYTES));
        try {
            measure(file.name(), text);
            return new Json(parse(file.name(), text, findings), file.name(), "", findings);
        } catch (JsonProcessingException e) {
            throw Refusal.badInput(place(file.name(), e) + ": malformed JSON: "
                    + e.getOriginalMessage()
                            .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting) at .*|: enable `.*", ""));
        } catch (IOException e) {
            throw Content.unreadable(file.name(), e);
        }
    }

    /** Before a tree is built, which takes many times the heap that the text does. */
    private static void measure(String file, String text) throws IOException {
        try (JsonParser parser = MAPPER.createParser(text)) {
            int tokens = 0;
            while (parser.nextToken() != null && !parser.getParsingContext().inRoot()) {
                if (++tokens > MAX_TOKENS) {
                    throw Refusal.badInput(
                            file + ": has more than the limit of " + MAX_TOKENS + " keys, values and brackets");
                }
                if (parser.getParsingContext().getNestingDepth() > MAX_DEPTH) {
                    throw Refusal.badInput(file + ":" + parser.currentLocation().getLineNr()
                            + ": nested deeper than the limit of " + MAX_DEPTH);
                }
            }
        }
    }

    private static JsonNode parse(String file, String text, Findings findings) throws IOException {
        try (JsonParser parser = MAPPER.createParser(text)) {
            JsonNode root = MAPPER.reader(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                    .readTree(parser);
            return finish(file, parser, root);
        } catch (MismatchedInputException e) {
            findings.warn(place(file, e) + ": "
                    + e.getOriginalMessage().replaceFirst("(?s).*?('.*') for .*", "the key $1 is given twice")
                    + "; the last one counts");
            try (JsonParser parser = MAPPER.createParser(text)) {
                return finish(file, parser, MAPPER.readTree(parser));
            }
        }
    }

    private static JsonNode finish(String file, JsonParser parser, @Nullable JsonNode root) throws IOException {
        if (root == null || root.isMissingNode()) {
            throw Refusal.badInput(file + ": malformed JSON: the file is empty");
        }
        if (parser.nextToken() != null) {
            throw Refusal.badInput(
                    file + ":" + parser.currentLocation().getLineNr() + ": malformed JSON: more follows the value");
        }
        return root;
    }

    private static String place(String file, JsonProcessingException e) {
        JsonLocation location = e.getLocation();
        return location == null || location.getLineNr() < 1 ? file : file + ":" + location.getLineNr();
    }

    boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    boolean isObject() {
        return node.isObject();
    }

    /** The first of these keys that is there. This must be an object, or absent. */
    Json get(String key, String... olderKeys) {
        requireObject();
        String found = Stream.concat(Stream.of(key), Stream.of(olderKeys))
                .filter(node::has)
                .findFirst()
                .orElse(key);
        return new Json(node.path(found), file, path.isEmpty() ? found : path + " > " + found, findings);
    }

    /** For a component that is either a bare value or an object that holds it under a key. */
    Json orInner(String key) {
        return isObject() ? only(key, "value").get(key, "value") : this;
    }

    /** Warns of any other key. */
    Json only(String... keys) {
        fields().forEach((key, value) -> {
            if (!List.of(keys).contains(key)) {
                value.warn("is not supported, and is ignored");
            }
        });
        return this;
    }

    Map<String, Json> fields() {
        requireObject();
        Map<String, Json> fields = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(key -> fields.put(key, get(key)));
        return fields;
    }

    List<Json> items() {
        if (present() && !node.isArray()) {
            throw expected("a list");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Json(node.get(i), file, path + "[" + i + "]", findings))
                .toList();
    }

    String text() {
        if (!node.isTextual()) {
            throw expected("text");
        }
        return node.textValue();
    }

    String text(String otherwise) {
        return present() ? text() : otherwise;
    }

    boolean flag(boolean otherwise) {
        if (present() && !node.isBoolean()) {
            throw expected("true or false");
        }
        return node.asBoolean(otherwise);
    }

    int integer() {
        if (!node.canConvertToExactIntegral() || !node.canConvertToInt()) {
            throw expected("a whole number");
        }
        return node.intValue();
    }

    float number(float otherwise) {
        if (present() && !(node.isNumber() && Float.isFinite(node.floatValue()))) {
            throw expected("a number");
        }
        return present() ? node.floatValue() : otherwise;
    }

    /** A number outside the range is moved into it, with a warning. */
    float number(float otherwise, float min, float max) {
        float given = number(otherwise);
        float used = Math.max(min, Math.min(max, given));
        if (used != given) {
            warn(node + " is out of range; " + Float.toString(used).replaceFirst("\\.0$", "") + " is used");
        }
        return used;
    }

    float[] vector(float x, float y, float z) {
        if (!present()) {
            return new float[] {x, y, z};
        }
        if (!node.isArray() || node.size() != 3) {
            throw expected("a list of three numbers");
        }
        List<Json> items = items();
        return new float[] {
            items.get(0).number(x), items.get(1).number(y), items.get(2).number(z)
        };
    }

    /** As "1.20.10" or as [1, 20, 10]. Missing parts are 0. */
    int[] version() {
        String text = node.isArray()
                ? items().stream()
                        .map(part -> part.node.asText().replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining("."))
                : node.asText().strip().replaceFirst("[-+].*", "");
        if (!text.matches("\\d{1,9}(\\.\\d{1,9}){0,3}")) {
            throw expected("a version such as \"1.20.10\"");
        }
        return Arrays.copyOf(
                Stream.of(text.split("\\.")).mapToInt(Integer::parseInt).toArray(), 3);
    }

    void warn(String what) {
        findings.warn(where() + what);
    }

    Refusal error(String what) {
        return Refusal.badInput(where() + what);
    }

    Refusal expected(String what) {
        String found = node.toString();
        return error(
                present()
                        ? "expected " + what + ", found "
                                + (found.length() > 60 ? found.substring(0, 60) + "..." : found)
                        : "is missing; expected " + what);
    }

    private void requireObject() {
        if (present() && !isObject()) {
            throw expected("an object");
        }
    }

    private String where() {
        return file + ": " + (path.isEmpty() ? "" : path + ": ");
    }

    /** The same value, with complaints about it placed from here on. */
    Json rooted(String name) {
        return new Json(node, file, name, findings);
    }
}
