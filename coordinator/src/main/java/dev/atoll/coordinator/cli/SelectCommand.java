package dev.atoll.coordinator.cli;

import com.google.common.collect.Streams;
import dev.atoll.common.Refusal;
import dev.atoll.common.selector.Candidate;
import dev.atoll.common.selector.PlayerIndex;
import dev.atoll.common.selector.Query;
import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.common.selector.Sender;
import dev.atoll.common.selector.Topology;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.Player;
import dev.atoll.v1.SelectRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll select}. */
@Command(name = "select", description = "List the players that a selector picks.")
final class SelectCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "SELECTOR", description = "Such as '@a[tag=vip]'.")
    private String text = "";

    @Option(names = "--as", paramLabel = "PLAYER", description = "From this player's point of view.")
    private String asPlayer = "";

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Pick from the output of 'atoll player list --json'. Needs no network.")
    private @Nullable Path from;

    @Override
    public void run() {
        try {
            Selector selector = Selector.parse(text);
            List<Player> picked = from == null ? fromNetwork() : fromFile(selector, from);
            terminal.print(picked.stream().map(PlayerView::of).toList(), PlayerView.table("Nobody matches."));
        } catch (SelectorException e) {
            throw e.toRefusal();
        }
    }

    private List<Player> fromNetwork() {
        SelectRequest request = SelectRequest.newBuilder()
                .setSelector(text)
                .setAsPlayer(asPlayer)
                .build();
        return terminal.client()
                .call(channel -> Streams.stream(
                                CommandServiceGrpc.newBlockingStub(channel).select(request))
                        .flatMap(page -> page.getPlayersList().stream())
                        .toList());
    }

    private List<Player> fromFile(Selector selector, Path file) {
        List<Player> players = RosterFile.read(file);
        PlayerIndex index = new PlayerIndex();
        players.forEach(index::put);
        Sender sender = asPlayer.isEmpty()
                ? Sender.console()
                : Sender.of(index.get(asPlayer)
                        .orElseThrow(() -> Refusal.notFound("no player named " + asPlayer + " is in " + file)));
        return index.select(Query.of(selector, sender, Topology.of(players), new SplittableRandom())).stream()
                .map(Candidate::player)
                .toList();
    }
}
