package dev.atoll.coordinator.local.example;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.addons.AddonUpload;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.cli.support.TemplateUpload;
import dev.atoll.coordinator.games.GameFiles;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.NetworkSetup;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.ServerProgram;
import dev.atoll.v1.ApplyGamesRequest;
import dev.atoll.v1.ChangeTerms;
import dev.atoll.v1.GameServiceGrpc;
import dev.atoll.v1.ListGamesRequest;
import dev.atoll.v1.ListTemplatesRequest;
import dev.atoll.v1.TemplateServiceGrpc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Installs the example. Its plugin is copied at every start, as Atoll's own is. Its add-on, map and game are stored
 * once, and are then the operator's to change or delete.
 */
public final class Example {
    /** In the home. It is there if the home has the example, and empty until all of it is stored. */
    private static final String MARK = "example";

    private final ExampleFiles files;
    private final Path mark;
    private final Consumer<String> progress;
    private final boolean wanted;

    /**
     * Decides whether this start is to have it. Call it before the servers' folders are written.
     *
     * @param asked null unless the operator said
     */
    public Example(Path root, @Nullable Boolean asked, Layout layout, ServerProgram shard, Consumer<String> progress)
            throws IOException {
        this.files = new ExampleFiles(root);
        this.mark = layout.root().resolve(MARK);
        this.progress = progress;
        boolean due = asked != null ? asked : Files.exists(mark) || !Files.exists(layout.folder(Role.REDIS.word()));
        Optional<String> obstacle = due ? obstacle(layout, shard) : Optional.empty();
        if (obstacle.isPresent() && asked != null) {
            throw Refusal.refused("the example cannot be installed: " + obstacle.get());
        }
        obstacle.ifPresent(cause -> progress.accept("The example game is left out: " + cause));
        wanted = due && obstacle.isEmpty();
        if (wanted && (asked != null || !Files.exists(mark))) {
            Files.writeString(mark, "");
        }
    }

    /** Its plugin comes first, so that one of the operator's with the same file name takes its place. */
    public Programs addTo(Programs programs) {
        List<Path> plugins = Stream.concat(Stream.of(files.plugin()), programs.shardPlugins().stream())
                .toList();
        return wanted ? new Programs(programs.shard(), plugins, programs.proxy(), programs.proxyPlugins()) : programs;
    }

    /** Once the coordinator runs, and before the shards start. A map or game of the same name is kept. */
    public void store(Client client) throws IOException {
        if (!wanted || Files.size(mark) > 0) {
            return;
        }
        progress.accept("Installing the example game; type /play " + ExampleFiles.NAME + " to try it");
        try (AddonSource source = AddonSource.read(files.addon())) {
            AddonUpload.publish(client, source, ExampleFiles.NAME, ChangeTerms.getDefaultInstance());
        }
        if (lacksMap(client)) {
            TemplateUpload.push(() -> client, ExampleFiles.NAME, files.map(), bytes -> sent -> {});
        }
        if (lacksGame(client)) {
            ApplyGamesRequest game = ApplyGamesRequest.newBuilder()
                    .addAllFiles(GameFiles.at(List.of(files.game())))
                    .build();
            client.call(channel -> GameServiceGrpc.newBlockingStub(channel).applyGames(game));
        }
        Files.writeString(mark, ExampleFiles.NAME + "\n");
    }

    private Optional<String> obstacle(Layout layout, ServerProgram shard) throws IOException {
        // With no palette, one custom block would have every client draw the wrong blocks.
        if (shard.engine() == Engine.NUKKIT_MOT
                && NetworkSetup.palettesBeside(shard.jar()).isEmpty()
                && NetworkSetup.palettesBeside(
                                layout.folder(Role.SHARD.numbered(1)).resolve("bin"))
                        .isEmpty()) {
            return Optional.of("its block needs Nukkit-MOT's palette files (see docs/local-network.md)");
        }
        return files.all().stream().filter(Files::notExists).findFirst().map(file -> file + " is missing");
    }

    private static boolean lacksMap(Client client) {
        return client
                .call(channel -> TemplateServiceGrpc.newBlockingStub(channel)
                        .listTemplates(ListTemplatesRequest.getDefaultInstance()))
                .getTemplatesList()
                .stream()
                .noneMatch(template -> template.getName().equalsIgnoreCase(ExampleFiles.NAME));
    }

    private static boolean lacksGame(Client client) {
        return client
                .call(channel ->
                        GameServiceGrpc.newBlockingStub(channel).listGames(ListGamesRequest.getDefaultInstance()))
                .getGamesList()
                .stream()
                .noneMatch(status -> status.getGame().getName().equalsIgnoreCase(ExampleFiles.NAME));
    }
}
