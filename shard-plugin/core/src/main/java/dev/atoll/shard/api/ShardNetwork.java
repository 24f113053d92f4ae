package dev.atoll.shard.api;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import dev.atoll.api.Result;
import dev.atoll.api.network.CommandOutput;
import dev.atoll.api.network.Network;
import dev.atoll.api.network.NetworkMatch;
import dev.atoll.api.network.NetworkPlayer;
import dev.atoll.api.network.NetworkShard;
import dev.atoll.api.network.NetworkWorld;
import dev.atoll.common.PluginLimits;
import dev.atoll.shard.commands.RoutedCommands;
import dev.atoll.v1.LocatePlayer;
import dev.atoll.v1.PlayerBrief;
import dev.atoll.v1.RelocatePlayer;
import dev.atoll.v1.ViewNetworkRequest;
import dev.atoll.v1.ViewNetworkResponse;
import dev.atoll.v1.ViewSubject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** The network, for one plugin. */
record ShardNetwork(Caller caller, Views views, RoutedCommands routing) implements Network {
    @Override
    public CompletableFuture<Result<List<NetworkShard>>> shards() {
        return view(
                ViewSubject.VIEW_SUBJECT_SHARDS,
                page -> page.getShardsList().stream().map(Snapshots::of));
    }

    @Override
    public CompletableFuture<Result<List<NetworkWorld>>> worlds() {
        return view(
                ViewSubject.VIEW_SUBJECT_WORLDS,
                page -> page.getWorldsList().stream().map(Snapshots::of));
    }

    @Override
    public CompletableFuture<Result<List<NetworkMatch>>> matches() {
        return view(
                ViewSubject.VIEW_SUBJECT_MATCHES,
                page -> page.getMatchesList().stream().map(Snapshots::of));
    }

    @Override
    public CompletableFuture<Result<List<NetworkPlayer>>> players() {
        return view(ViewSubject.VIEW_SUBJECT_PLAYERS, ShardNetwork::playersOn);
    }

    @Override
    public CompletableFuture<Result<NetworkPlayer>> player(String name) {
        return caller.ask(
                LocatePlayer.newBuilder().setPlayer(name).build(), PlayerBrief.class, Caller.SHORT, Snapshots::of);
    }

    @Override
    public CompletableFuture<Result<List<NetworkPlayer>>> select(String selector) {
        return selectAs(selector, "");
    }

    @Override
    public CompletableFuture<Result<List<NetworkPlayer>>> select(String selector, Player from) {
        return selectAs(selector, from.getName());
    }

    @Override
    public CompletableFuture<Result<NetworkPlayer>> send(String player, String world) {
        return relocate(RelocatePlayer.newBuilder().setPlayer(player).setWorld(world));
    }

    @Override
    public CompletableFuture<Result<NetworkPlayer>> sendToLobby(String player) {
        return relocate(RelocatePlayer.newBuilder().setPlayer(player));
    }

    @Override
    public CompletableFuture<Result<List<CommandOutput>>> route(CommandSender sender, String command) {
        return caller.ask(() -> routing.route(sender, command)
                .thenApply(outputs -> outputs.stream().map(Snapshots::of).toList()));
    }

    private CompletableFuture<Result<NetworkPlayer>> relocate(RelocatePlayer.Builder call) {
        return caller.askOnce(epoch -> call.setEpoch(epoch).build(), PlayerBrief.class, Caller.LONG, Snapshots::of);
    }

    private CompletableFuture<Result<List<NetworkPlayer>>> selectAs(String selector, String player) {
        return caller.ask(() -> {
            // The plugin may have just changed a tag or a score, which the engines do not announce.
            caller.reporter().suspectEveryone();
            caller.reporter().flush();
            ViewNetworkRequest request = ViewNetworkRequest.newBuilder()
                    .setSubject(ViewSubject.VIEW_SUBJECT_SELECTION)
                    .setSelector(PluginLimits.text("the selector", selector))
                    .setAsPlayer(player)
                    .build();
            return views.fetch(request, ShardNetwork::playersOn);
        });
    }

    private <T> CompletableFuture<Result<List<T>>> view(
            ViewSubject subject, Function<ViewNetworkResponse, Stream<T>> rows) {
        return caller.ask(() ->
                views.fetch(ViewNetworkRequest.newBuilder().setSubject(subject).build(), rows));
    }

    private static Stream<NetworkPlayer> playersOn(ViewNetworkResponse page) {
        return page.getPlayersList().stream().map(Snapshots::of);
    }
}
