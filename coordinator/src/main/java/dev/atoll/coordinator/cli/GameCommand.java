package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.games.GameFiles;
import dev.atoll.coordinator.games.GameReader;
import dev.atoll.coordinator.games.GameWriter;
import dev.atoll.coordinator.games.Games;
import dev.atoll.v1.ApplyGamesRequest;
import dev.atoll.v1.DeleteGameRequest;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.GameServiceGrpc;
import dev.atoll.v1.GameStatus;
import dev.atoll.v1.GetGameRequest;
import dev.atoll.v1.ListGamesRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll game ...}. */
@Command(name = "game", description = "Define, list and delete games.")
final class GameCommand {
    private static final String PATHS = "A YAML file, or a folder of them.";

    record Applied(String name, String change) {}

    record View(
            String name,
            String displayName,
            List<String> maps,
            @Nullable String generator,
            int minPlayers,
            int maxPlayers,
            int playing,
            int queued,
            int matches,
            int warm,
            int warmPool,
            @Nullable String problem) {
        static View of(GameStatus status) {
            Game game = status.getGame();
            return new View(
                    game.getName(),
                    game.getDisplayName(),
                    Games.mapsOf(game),
                    game.hasGenerator() ? Words.of(game.getGenerator().getType()) : null,
                    game.getMinPlayers(),
                    game.getMaxPlayers(),
                    status.getPlaying(),
                    status.getQueued(),
                    status.getMatches(),
                    status.getWarm(),
                    game.getWarmPool(),
                    emptyToNull(status.getProblem()));
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "apply", description = "Add or replace every game in the files, or none if one is wrong.")
    void apply(@Parameters(paramLabel = "PATH", arity = "1..*", description = PATHS) List<Path> paths) {
        List<GameFile> files = GameFiles.at(paths);
        // A mistake in a file is reported as such even when there is no network.
        read(files);
        ApplyGamesRequest request =
                ApplyGamesRequest.newBuilder().addAllFiles(files).build();
        List<Applied> applied = call(stub -> stub.applyGames(request)).getGamesList().stream()
                .map(game -> new Applied(game.getName(), Words.of(game.getChange())))
                .toList();
        terminal.print(
                applied,
                applied.stream().map(game -> game.name() + ": " + game.change()).collect(Collectors.joining("\n")));
    }

    @Command(name = "check", description = "Print the games in the files with their defaults. Needs no network.")
    void check(@Parameters(paramLabel = "PATH", arity = "1..*", description = PATHS) List<Path> paths) {
        List<Game> games = read(GameFiles.at(paths));
        terminal.print(
                games.stream().map(GameWriter::document).toList(),
                games.stream().map(GameWriter::yaml).collect(Collectors.joining("\n---\n")));
    }

    @Command(name = "list", description = "List the games, with their players and warm worlds.")
    void list() {
        terminal.print(
                call(stub -> stub.listGames(ListGamesRequest.getDefaultInstance())).getGamesList().stream()
                        .map(View::of)
                        .toList(),
                new Table<View>("No game is defined.")
                        .column("NAME", View::name)
                        .column(
                                "MAPS",
                                game -> game.maps().isEmpty()
                                        ? "(" + game.generator() + ")"
                                        : String.join(", ", game.maps()))
                        .column("SIZE", game -> game.minPlayers() + "-" + game.maxPlayers())
                        .column("MATCHES", View::matches)
                        .column("PLAYING", View::playing)
                        .column("QUEUED", View::queued)
                        .column("WARM", game -> game.warm() + "/" + game.warmPool())
                        .column("PROBLEM", View::problem));
    }

    @Command(name = "show", description = "Print a game as a file that can be applied again.")
    void show(@Parameters(paramLabel = "NAME", description = "The game.") String name) {
        Game game = call(stub ->
                        stub.getGame(GetGameRequest.newBuilder().setName(name).build()))
                .getGame();
        terminal.print(GameWriter.document(game), GameWriter.yaml(game));
    }

    @Command(name = "delete", description = "Delete a game, its queue and its warm worlds. Running matches go on.")
    void delete(@Parameters(paramLabel = "NAME", description = "The game.") String name) {
        call(stub ->
                stub.deleteGame(DeleteGameRequest.newBuilder().setName(name).build()));
        terminal.print(Map.of("name", name), "Deleted " + name + ".");
    }

    private static List<Game> read(List<GameFile> files) {
        return new GameReader(template -> {}).read(files);
    }

    private <T> T call(Function<GameServiceGrpc.GameServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(GameServiceGrpc.newBlockingStub(channel)));
    }
}
