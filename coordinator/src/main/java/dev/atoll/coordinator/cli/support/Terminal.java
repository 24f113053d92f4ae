package dev.atoll.coordinator.cli.support;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin that gives a command its input and output. Results go to standard output, and all else to standard error. */
@Command
public final class Terminal {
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
        PrintWriter out = commandLine().getOut();
        out.println(json() ? toJson(value) : printable(text));
        out.flush();
    }

    public <T> void print(List<T> rows, Table<T> table) {
        print(rows, json() ? "" : table.render(rows));
    }

    public static String toJson(Object value) {
        try {
            return new ObjectMapper().writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Players choose names and messages, and must not be able to send escape sequences to an operator's terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
    }

    private Surroundings surroundings() {
        return (Surroundings) requireNonNull(spec).root().userObject();
    }

    private CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
