package dev.atoll.common.selector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The shape of a selector: its variable, and which arguments it may have how often. */
final class SelectorParser {
    private static final Set<String> UNSUPPORTED =
            Set.of("family", "hasitem", "haspermission", "has_property", "has_component");

    private final Cursor cursor;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();

    private SelectorParser(Cursor cursor) {
        this.cursor = cursor;
    }

    static Selector whole(String text) {
        Cursor cursor = new Cursor(text, 0);
        cursor.skipSpaces();
        Selector selector = new SelectorParser(cursor).selector();
        cursor.skipSpaces();
        if (!cursor.atEnd()) {
            throw cursor.expected("nothing after the selector");
        }
        return selector;
    }

    static Selector.Found at(String line, int offset) {
        Cursor cursor = new Cursor(line, offset);
        Selector selector = new SelectorParser(cursor).selector();
        return new Selector.Found(selector, cursor.index());
    }

    private Selector selector() {
        int start = cursor.index();
        if (!cursor.take('@')) {
            throw cursor.expected("'@'");
        }
        String word = word();
        Variable variable = Variable.named(word)
                .orElseThrow(() ->
                        cursor.error(start, "unknown variable '@" + word + "'; use @a, @p, @r, @e, @s or @initiator"));
        if (cursor.take('[')) {
            argumentList();
        }
        Selector selector = new Selector(variable, arguments, columns);
        // Printing spells short forms out, at most tripling the length, and what is printed must parse again.
        if (cursor.index() - start > Selector.MAX_LENGTH / 3
                && selector.toString().length() > Selector.MAX_LENGTH) {
            throw cursor.error(
                    start, "a selector is at most " + Selector.MAX_LENGTH + " characters long, written in full");
        }
        return selector;
    }

    private void argumentList() {
        cursor.skipSpaces();
        if (cursor.take(']')) {
            return;
        }
        do {
            argument();
        } while (cursor.takeSpaced(','));
        if (!cursor.take(']')) {
            throw cursor.expected("',' or ']'");
        }
    }

    private void argument() {
        int start = cursor.index();
        Key key = key();
        if (!cursor.takeSpaced('=')) {
            throw cursor.expected("'=' after '" + key + "'");
        }
        Argument argument = new ValueParser(cursor, key).argument();
        if (!repeatable(argument) && arguments.stream().anyMatch(other -> other.key() == key && !repeatable(other))) {
            throw cursor.error(
                    start, "'" + key + "' is given twice" + (key.negatable() ? "; only '!' may repeat" : ""));
        }
        arguments.add(argument);
        columns.add(cursor.column(start));
    }

    private static boolean repeatable(Argument argument) {
        return argument instanceof Argument.Text text && (text.negated() || text.key() == Key.TAG);
    }

    private Key key() {
        int start = cursor.index();
        String word = word();
        if (word.isEmpty()) {
            throw cursor.expected("an argument");
        }
        if (UNSUPPORTED.contains(word)) {
            throw cursor.error(start, "Atoll does not support Bedrock's '" + word + "'");
        }
        return Key.named(word).orElseThrow(() -> cursor.error(start, "unknown argument '" + word + "'"));
    }

    private String word() {
        String word = cursor.word();
        cursor.checkLength();
        return word;
    }
}
