package dev.atoll.shard.commands;

import cn.nukkit.lang.CommandOutputContainer;
import cn.nukkit.lang.TextContainer;
import cn.nukkit.lang.TranslationContainer;
import cn.nukkit.utils.TextFormat;
import dev.atoll.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a command says to a sender who is elsewhere, as plain text in the server's language. */
final class Transcript {
    private static final int MAX_LINES = 200;
    private static final int MAX_LINE_LENGTH = 4096;
    private static final Pattern KEY = Pattern.compile("%([A-Za-z0-9._-]*[A-Za-z0-9])");
    private static final Pattern CLIENT_KEY = Pattern.compile("%?(?:commands\\.)?([a-z][\\w-]*(?:\\.[\\w-]+)+)");
    private static final Pattern PARAMETER = Pattern.compile("\\{%(\\d{1,2})}");

    private final UnaryOperator<@Nullable String> language;
    private final Consumer<String> late;
    private final List<String> lines = new ArrayList<>();
    private int dropped;
    private boolean closed;

    /** {@code language} gives the wording of a key, or null. {@code late} gets what is said after {@link #close}. */
    Transcript(UnaryOperator<@Nullable String> language, Consumer<String> late) {
        this.language = language;
        this.late = late;
    }

    void add(String message) {
        write(expand(TextFormat.clean(message)));
    }

    void add(TextContainer message) {
        translate(
                message.getText(),
                message instanceof TranslationContainer translated ? translated.getParameters() : new String[0]);
    }

    void add(CommandOutputContainer output) {
        output.getMessages().forEach(message -> translate(message.getMessageId(), message.getParameters()));
    }

    /** A plugin may answer later, and from another thread. */
    synchronized List<String> close() {
        closed = true;
        if (dropped > 0) {
            lines.add("...and " + Words.count(dropped, "line") + " more");
        }
        return lines;
    }

    void translate(String message, String... given) {
        String text = TextFormat.clean(message);
        // A parameter may be a player's text, so it is translated only if it is nothing but a key.
        List<String> parameters = Stream.of(given)
                .map(String::valueOf)
                .map(parameter -> KEY.matcher(parameter).matches() ? expand(parameter) : parameter)
                .toList();
        String wording = Objects.requireNonNullElse(language.apply(text), expand(text));
        Matcher unknown = CLIENT_KEY.matcher(wording);
        if (wording.equals(text) && unknown.matches()) {
            // Only the client has words for it.
            write(unknown.group(1).replaceAll("[._]|(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
                    + (parameters.isEmpty() ? "" : ": " + String.join(", ", parameters)));
            return;
        }
        write(PARAMETER.matcher(wording).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index < parameters.size() ? parameters.get(index) : "");
        }));
    }

    private String expand(String text) {
        return KEY.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(language.apply(found.group(1)), found.group())));
    }

    private synchronized void write(String text) {
        for (String whole :
                TextFormat.clean(text).lines().filter(line -> !line.isBlank()).toList()) {
            String line = whole.length() > MAX_LINE_LENGTH ? whole.substring(0, MAX_LINE_LENGTH) + "..." : whole;
            if (closed) {
                late.accept(line);
            } else if (lines.size() < MAX_LINES) {
                lines.add(line.stripTrailing());
            } else {
                dropped++;
            }
        }
    }
}
