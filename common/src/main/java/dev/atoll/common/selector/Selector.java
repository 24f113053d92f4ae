package dev.atoll.common.selector;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A well-formed selector. Immutable; {@link #toString} gives text that parses to an equal one. */
public final class Selector {
    /** The most characters that a selector may have, as typed and as printed. */
    public static final int MAX_LENGTH = 1024;

    private final Variable variable;
    private final List<Argument> arguments;
    // Where each argument began, for errors that show only once the sender is known. No part of equality.
    private final List<Integer> columns;

    Selector(Variable variable, List<Argument> arguments, List<Integer> columns) {
        this.variable = variable;
        this.arguments = List.copyOf(arguments);
        this.columns = List.copyOf(columns);
    }

    /** A selector found in a line, and the index just past its last character. */
    public record Found(Selector selector, int end) {}

    /**
     * Reads text that holds one selector and nothing else but spaces.
     *
     * @throws SelectorException if it does not
     */
    public static Selector parse(String text) {
        return SelectorParser.whole(text);
    }

    /**
     * Reads the selector whose {@code @} is at this index of a command line, and leaves the rest unread.
     *
     * @throws SelectorException if it is malformed
     */
    public static Found parseAt(String line, int offset) {
        return SelectorParser.at(line, offset);
    }

    /** Whether a variable begins at this index: true of {@code @a} and {@code @a[oops}, not of {@code @alice}. */
    public static boolean startsAt(String line, int offset) {
        Cursor cursor = new Cursor(line, offset);
        return cursor.take('@') && Variable.named(cursor.word()).isPresent();
    }

    public Variable variable() {
        return variable;
    }

    /** In the order written. */
    public List<Argument> arguments() {
        return arguments;
    }

    /** Whether it can pick nobody outside its sender's world. */
    public boolean staysWithSender() {
        return variable == Variable.SELF
                || variable == Variable.INITIATOR
                || (arguments.stream().anyMatch(each -> each.key().positional())
                        && plain(Key.WORLD).isEmpty());
    }

    Optional<Argument.Decimal> decimal(Key key) {
        return all(key, Argument.Decimal.class).stream().findFirst();
    }

    double decimal(Key key, double otherwise) {
        return decimal(key).map(Argument.Decimal::value).orElse(otherwise);
    }

    int whole(Key key, int otherwise) {
        List<Argument.Whole> found = all(key, Argument.Whole.class);
        return found.isEmpty() ? otherwise : found.get(0).value();
    }

    /** The first argument of this key that is not negated. */
    Optional<Argument.Text> plain(Key key) {
        return all(key, Argument.Text.class).stream()
                .filter(text -> !text.negated())
                .findFirst();
    }

    <T extends Argument> List<T> all(Key key, Class<T> kind) {
        return arguments.stream()
                .filter(each -> each.key() == key)
                .map(kind::cast)
                .toList();
    }

    boolean hasAny(Key... keys) {
        List<Key> wanted = List.of(keys);
        return arguments.stream().anyMatch(each -> wanted.contains(each.key()));
    }

    SelectorException errorAt(Argument argument, String reason) {
        return new SelectorException(columns.get(arguments.indexOf(argument)), reason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selector that && variable == that.variable && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variable, arguments);
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? variable.toString()
                : arguments.stream().map(Argument::toString).collect(joining(",", variable + "[", "]"));
    }
}
