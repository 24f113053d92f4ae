package dev.atoll.coordinator.ingame;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CommandCatalog;
import dev.atoll.v1.CommandDefinition;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.PermissionNode;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.ShardWording;
import dev.atoll.v1.ShowText;
import dev.atoll.v1.TextPlace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The commands and permissions of the network. Concerns register theirs when a term starts. */
public final class PlayerCommands implements ShardListener {
    private static final Logger LOG = LoggerFactory.getLogger(PlayerCommands.class);

    /** Who has a permission unless a permission plugin says otherwise. */
    public enum Default {
        EVERYONE,
        OPERATORS
    }

    /** What a command does. A handler that has finished when it returns gives {@link Futures#done}. */
    @FunctionalInterface
    public interface Handler {
        CompletableFuture<?> run(Invocation invocation);
    }

    private record Registered(CommandDefinition definition, Handler handler) {}

    private final Messenger messenger;
    private final String term = UUID.randomUUID().toString();
    private final Map<String, Registered> commands = new TreeMap<>();
    private final Map<String, PermissionNode> permissions = new TreeMap<>();

    public PlayerCommands(Shards shards, Messenger messenger) {
        this.messenger = messenger;
        shards.handlers().onCall(InvokeCommand.class, this::invoke);
    }

    /** Registers a command, with the permission {@code atoll.command.<name>}. See {@link Syntax} for the overloads. */
    public void register(String name, String description, Default granted, List<String> overloads, Handler handler) {
        CommandDefinition definition = CommandDefinition.newBuilder()
                .setName(name)
                .setDescription(description)
                .setPermission(permission("atoll.command." + name, "Use /" + name, granted))
                .addAllOverloads(overloads.stream().map(Syntax::parse).toList())
                .build();
        commands.put(name, new Registered(definition, handler));
    }

    /** Gives a registered command another name, on shards where that is free. */
    public void alias(String name, String alias) {
        Registered command = requireNonNull(commands.get(name), name);
        commands.put(
                name,
                new Registered(
                        command.definition().toBuilder().addAliases(alias).build(), command.handler()));
    }

    /** Declares a permission that a handler asks about, and returns its name. */
    public String permission(String name, String description, Default granted) {
        permissions.put(
                name,
                PermissionNode.newBuilder()
                        .setName(name)
                        .setDescription(description)
                        .setEveryone(granted == Default.EVERYONE)
                        .build());
        return name;
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer().notice(catalog());
    }

    public CommandCatalog catalog() {
        return CommandCatalog.newBuilder()
                .addAllCommands(
                        commands.values().stream().map(Registered::definition).toList())
                .addAllPermissions(permissions.values())
                .setWording(ShardWording.newBuilder()
                        .setNoPermission(messenger.format(CommandText.NO_PERMISSION))
                        .setTooFast(messenger.format(CommandText.TOO_FAST))
                        .setUnreachable(messenger.format(CommandText.UNREACHABLE))
                        .setUnanswered(messenger.format(CommandText.UNANSWERED))
                        .setWrongSender(messenger.format(CommandText.WRONG_SENDER)))
                .setTerm(term)
                .build();
    }

    /**
     * Runs a command, and gives whether it succeeded. {@code replies} gets all that its sender is to read, refusals
     * included, and {@code shard} stands for where it was typed.
     */
    public CompletableFuture<Boolean> run(LiveShard shard, InvokeCommand request, Consumer<String> replies) {
        Registered command = commands.get(request.getCommand());
        if (command == null) {
            throw Refusal.notFound("the coordinator has no command /" + request.getCommand());
        }
        Invocation invocation = new Invocation(command.definition(), shard, request, messenger, replies);
        return Futures.attempt(() -> {
                    invocation.require(command.definition().getPermission());
                    return command.handler().run(invocation).thenApply(result -> true);
                })
                .exceptionally(failure -> {
                    explain(invocation, Refusal.from(failure));
                    return false;
                });
    }

    private CompletableFuture<Empty> invoke(LiveShard shard, InvokeCommand request) {
        if (!request.getTerm().isEmpty() && !request.getTerm().equals(term)) {
            throw Refusal.lost("/" + request.getCommand() + " was sent to an earlier leader");
        }
        return run(shard, request, text -> answer(shard, request.getPlayer(), text))
                .thenApply(succeeded -> Empty.getDefaultInstance());
    }

    private void answer(LiveShard shard, String player, String text) {
        if (player.isEmpty()) {
            shard.peer()
                    .notice(ShowText.newBuilder().setConsole(true).setText(text).build());
        } else {
            messenger.show(List.of(player), TextPlace.TEXT_PLACE_UNSPECIFIED, text);
        }
    }

    private static void explain(Invocation invocation, Refusal refusal) {
        if (refusal.getCause() instanceof Invocation.Worded worded) {
            invocation.replyAsIs(String.valueOf(worded.getMessage()));
            return;
        }
        if (refusal.unforeseen()) {
            LOG.error("A command from {} failed", invocation.shard().name(), refusal);
            invocation.reply(CommandText.FAULT);
        } else {
            invocation.reply(CommandText.REFUSED, "reason", refusal.getMessage());
        }
    }
}
