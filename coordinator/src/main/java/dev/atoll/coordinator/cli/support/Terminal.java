package dev.atoll.coordinator.cli.support;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin that gives a command its input and output. Results go to standard output, and all else to standard error. */
@Command
public final class Terminal {
    /** Escape sequences begin with one of these, and the others turn or break the text around them. */
    private static final String HARMFUL = "[\\p{Cc}\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069&&[^\n\t]]";

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    public Map<String, String> environment() {
        return surroundings().environment();
    }

    public Home home() {
        return Home.from(environment());
    }

    public Client client() {
        return Client.from(environment());
    }

    public boolean json() {
        return surroundings().json();
    }

    public PrintWriter err() {
        return commandLine().getErr();
    }

    /** Says what is going on, apart from the result. */
    public void progress(String line) {
        err().println(printable(line));
        err().flush();
    }

    /** Prints a result: with --json the value, whose records become objects, and otherwise the text. */
    public void print(Object value, String text) {
        write(json() ? toJson(value) : printable(text));
    }

    public <T> void print(List<T> rows, Table<T> table) {
        write(json() ? toJson(rows) : table.render(rows, colours()));
    }

    /** As {@link #print}, for text that has colours, and whose parts have been made printable. */
    public void printColoured(Object value, String text) {
        write(json() ? toJson(value) : text);
    }

    public Colours colours() {
        return Colours.from(environment());
    }

    /** Whether nobody reads the output any more, as after {@code | head}. */
    public boolean abandoned() {
        // System.out keeps its errors from the writer that is wrapped around it.
        return commandLine().getOut().checkError() || System.out.checkError();
    }

    public static String toJson(Object value) {
        try {
            // Jackson escapes only the ASCII ones.
            return Pattern.compile(HARMFUL)
                    .matcher(new ObjectMapper().writeValueAsString(value))
                    .replaceAll(found ->
                            String.format("\\\\u%04X", (int) found.group().charAt(0)));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Players choose names and messages, and must not be able to send escape sequences to an operator's terminal. */
    public static String printable(String text) {
        return text.replaceAll(HARMFUL, "?");
    }

    /** As {@link #printable}, on one line. */
    public static String inline(String text) {
        return printable(text).replace('\n', ' ').replace('\t', ' ');
    }

    private void write(String text) {
        PrintWriter out = commandLine().getOut();
        out.println(text);
        out.flush();
    }

    private Surroundings surroundings() {
        return (Surroundings) requireNonNull(spec).root().userObject();
    }

    private CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
