package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.EndMatchRequest;
import dev.atoll.v1.ListMatchesRequest;
import dev.atoll.v1.ListQueuesRequest;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchServiceGrpc;
import dev.atoll.v1.Queue;
import dev.atoll.v1.Seat;
import dev.atoll.v1.Ticket;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll match ...}. */
@Command(name = "match", description = "List and end matches, and see who waits for one.")
final class MatchCommand {
    /** {@code reserved} are those who have a seat and are still on the way. */
    record View(
            String name,
            String game,
            String shard,
            String state,
            @Nullable String template,
            List<String> players,
            List<String> reserved,
            List<String> spectators,
            int maxPlayers,
            @Nullable String started) {
        static View of(Match match) {
            long started = match.getStartedUnixMillis();
            return new View(
                    match.getName(),
                    match.getGame().getName(),
                    match.getShard(),
                    Words.of(match.getState()),
                    emptyToNull(match.getTemplate()),
                    seated(match, true),
                    seated(match, false),
                    match.getSpectatorsList(),
                    match.getGame().getMaxPlayers(),
                    started == 0
                            ? null
                            : Instant.ofEpochMilli(started)
                                    .truncatedTo(ChronoUnit.SECONDS)
                                    .toString());
        }

        private static List<String> seated(Match match, boolean arrived) {
            return match.getSeatsList().stream()
                    .filter(seat -> seat.getArrived() == arrived)
                    .map(Seat::getPlayer)
                    .toList();
        }
    }

    /** {@code parties} are first to last; a player alone is a party of one. */
    record QueueView(
            String game,
            @Nullable String fingerprint,
            int players,
            List<List<String>> parties,
            @Nullable Integer secondsLeft) {
        static QueueView of(Queue queue) {
            return new QueueView(
                    queue.getGame(),
                    emptyToNull(queue.getFingerprint()),
                    queue.getTicketsList().stream()
                            .mapToInt(Ticket::getPlayersCount)
                            .sum(),
                    queue.getTicketsList().stream()
                            .<List<String>>map(Ticket::getPlayersList)
                            .toList(),
                    queue.hasSecondsLeft() ? queue.getSecondsLeft() : null);
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "list", description = "List the matches. Each is named as its world is.")
    void list() {
        terminal.print(
                call(stub -> stub.listMatches(ListMatchesRequest.getDefaultInstance())).getMatchesList().stream()
                        .map(View::of)
                        .toList(),
                new Table<View>("No match is being played.")
                        .column("NAME", View::name)
                        .column("GAME", View::game)
                        .column("SHARD", View::shard)
                        .column("STATE", View::state)
                        .column("MAP", View::template)
                        .column("PLAYERS", match -> match.players().size() + "/" + match.maxPlayers())
                        .column("RESERVED", match -> match.reserved().size())
                        .column("SPECTATORS", match -> match.spectators().size())
                        .column("STARTED", View::started));
    }

    @Command(name = "end", description = "Send everyone in a match to a lobby, and delete its world.")
    void end(@Parameters(paramLabel = "NAME", description = "The match, which has its world's name.") String name) {
        call(stub -> stub.endMatch(EndMatchRequest.newBuilder().setName(name).build()));
        terminal.print(Map.of("name", name), "Ended " + name + ".");
    }

    @Command(name = "queues", description = "List who waits for each game.")
    void queues() {
        terminal.print(
                call(stub -> stub.listQueues(ListQueuesRequest.getDefaultInstance())).getQueuesList().stream()
                        .map(QueueView::of)
                        .toList(),
                new Table<QueueView>("Nobody is waiting.")
                        .column("GAME", QueueView::game)
                        .column("FINGERPRINT", QueueView::fingerprint)
                        .column("PLAYERS", QueueView::players)
                        .column("STARTS IN", queue -> queue.secondsLeft() == null ? "" : queue.secondsLeft() + " s")
                        .column(
                                "WAITING",
                                queue -> queue.parties().stream()
                                        .map(party -> String.join("+", party))
                                        .collect(Collectors.joining(", "))));
    }

    private <T> T call(Function<MatchServiceGrpc.MatchServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(MatchServiceGrpc.newBlockingStub(channel)));
    }
}
