package dev.atoll.coordinator.ingame;

import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.messages.Text;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.InvokeCommand;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One use of a command. Its arguments are read in order. Whatever refusal a handler throws or fails with is shown to
 * the sender, and the methods here make ones that are already worded.
 */
public final class Invocation {
    private static final Pattern WORD = Pattern.compile("\\G\\s*(?:\"([^\"]*)\"|(\\S+))");

    /** A refusal that needs no further wording. */
    public static final class Worded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Worded(String text) {
            super(text, null, false, false);
        }
    }

    private final CommandDefinition command;
    private final LiveShard shard;
    private final InvokeCommand request;
    private final Messenger messenger;
    private final Consumer<String> replies;
    private int position;

    Invocation(
            CommandDefinition command,
            LiveShard shard,
            InvokeCommand request,
            Messenger messenger,
            Consumer<String> replies) {
        this.command = command;
        this.shard = shard;
        this.request = request;
        this.messenger = messenger;
        this.replies = replies;
    }

    /** Where it was typed. */
    public LiveShard shard() {
        return shard;
    }

    /** Empty for the console. */
    public Optional<String> sender() {
        return Optional.of(request.getPlayer()).filter(name -> !name.isEmpty());
    }

    /** The sender's name. The console is refused. */
    public String player() {
        return sender().orElseThrow(() -> refusal(CommandText.PLAYERS_ONLY));
    }

    /** The command's own permission. */
    public String permission() {
        return command.getPermission();
    }

    /** Those of the catalog's permissions that the sender had when they typed it. */
    public List<String> permissions() {
        return request.getPermissionsList();
    }

    private boolean may(String permission) {
        return request.getPermissionsList().contains(permission);
    }

    public void require(String permission) {
        if (!may(permission)) {
            throw refusal(CommandText.NO_PERMISSION);
        }
    }

    /** The next word, or what the next pair of quotes holds. */
    public Optional<String> next() {
        Matcher word = WORD.matcher(request.getArguments());
        if (!word.find(position)) {
            return Optional.empty();
        }
        position = word.end();
        return Optional.of(word.group(1) != null ? word.group(1) : word.group(2));
    }

    public String word() {
        return next().orElseThrow(this::misused);
    }

    public int integer() {
        try {
            return Integer.parseInt(word());
        } catch (NumberFormatException e) {
            throw misused();
        }
    }

    /** All that has not been read, as typed. */
    public String rest() {
        String rest = request.getArguments().substring(position).strip();
        position = request.getArguments().length();
        return rest;
    }

    /** The rest as one name, which may hold spaces whether or not it is in quotes. */
    public String lastName() {
        String name = unquoted(rest());
        if (name.isEmpty()) {
            throw misused();
        }
        return name;
    }

    public static String unquoted(String name) {
        return name.replaceFirst("^\"(.*)\"$", "$1");
    }

    public void reply(Text text, Object... values) {
        replyAsIs(messenger.format(text, values));
    }

    public void replyAsIs(String text) {
        if (!text.isEmpty()) {
            replies.accept(text);
        }
    }

    public Worded refusal(Text text, Object... values) {
        return new Worded(messenger.format(text, values));
    }

    public Worded misused() {
        return refusal(CommandText.USAGE, "usage", Syntax.usage(command));
    }
}
