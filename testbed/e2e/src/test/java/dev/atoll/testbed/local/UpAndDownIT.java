package dev.atoll.testbed.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.FreePorts;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real servers, started as seldom as will do, because each start takes a while. */
@Thorough
class UpAndDownIT {
    private static final BotProfile PLAYER = BotProfile.named("Keeper");

    private final Engines engines = Engines.fromSystemProperties();
    private final int port = FreePorts.first();
    private TestHome home;
    private LocalNetwork network;

    @BeforeEach
    void makeHome(@TempDir Path folder) {
        home = new TestHome(folder);
        network = new LocalNetwork(home.root(), engines);
    }

    @AfterEach
    void stop() {
        network.close();
    }

    @Test
    void aNetworkIsSupervisedStopsCleanlyAndComesBackWithItsData() throws IOException {
        Process up = foreground("--coordinators", "2");
        JsonNode started = new ObjectMapper().readTree(up.inputReader().readLine());
        describesWhatRuns(started);
        refusesASecondUp("a network is already running");
        restartsRedis();

        Bot bot = network.connect(PLAYER, port).awaitSpawn();
        network.awaitListed(bot);
        home.cli().json("exec", "give Keeper diamond 3");
        bot.await("hold the diamonds", () -> !bot.inventory().isEmpty());
        up.toHandle().destroy();
        up.onExit().join();
        home.assertNothingRuns();
        assertThat(home.cli().run("status").exit()).isEqualTo(3);

        String token = Files.readString(home.root().resolve("token"));
        Path properties = home.root().resolve("shard-1/server.properties");
        Files.writeString(properties, Files.readString(properties).replace("max-players=100", "max-players=7"));
        TestHome.up(home.cli(), options()).orThrow();
        assertThat(home.root().resolve("token")).hasContent(token);
        assertThat(properties).content().contains("max-players=7");
        Bot again = network.connect(PLAYER, port).awaitSpawn();
        again.await(
                "have the diamonds still", () -> again.inventory().toString().contains("diamond"));

        stopsWithoutItsSupervisor();
    }

    @Test
    void aStartThatIsInterruptedStopsWithoutHavingToKill() throws IOException {
        Process up = foreground();
        Patience.await("the shard to begin its start")
                .until(() -> Files.exists(home.log("shard-1"))
                        && Files.readString(home.log("shard-1")).contains("Loading server"));
        up.toHandle().destroy();
        up.onExit().join();
        home.assertNothingRuns();
        assertThat(home.log("supervisor"))
                .content()
                .contains("Stopping shard-1")
                .doesNotContain("killed");
    }

    private Process foreground(String... more) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("up"));
        arguments.addAll(List.of(options()));
        arguments.addAll(List.of(more));
        return home.cli()
                .process(arguments)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private String[] options() {
        List<String> options =
                new ArrayList<>(List.of("--json", "--offline-auth", "--shards", "1", "--port", "" + port));
        if (engines.shardJar() != null) {
            options.addAll(List.of("--shard-jar", engines.shardJar().toString()));
        }
        if (engines.proxyJar() != null) {
            options.addAll(List.of("--proxy-jar", engines.proxyJar().toString()));
        }
        return options.toArray(String[]::new);
    }

    private void describesWhatRuns(JsonNode started) throws IOException {
        assertThat(started.path("port").asInt()).isEqualTo(port);
        assertThat(started.path("maxGameVersion").asText()).matches("[0-9.]+");
        assertThat(started.findValuesAsText("name"))
                .contains("supervisor", "redis", "coordinator-1", "coordinator-2", "shard-1");
        for (JsonNode process : started.path("processes")) {
            assertThat(home.root().resolve("run/" + process.path("name").asText() + ".pid"))
                    .hasContent(process.path("pid").asText());
            assertThat(Path.of(process.path("log").asText())).isNotEmptyFile();
        }
        assertThat(home.commandLines()).hasSameSizeAs(started.path("processes"));
        assertThat(home.commandLines().toString())
                .doesNotContain(Files.readString(home.root().resolve("secrets/redis-password"))
                        .strip());
        assertThat(network.shard("shard-1").orElseThrow().path("state").asText())
                .isEqualTo("ready");
    }

    private void refusesASecondUp(String cause) throws IOException {
        List<String> before = home.commandLines();
        CliResult second = TestHome.up(home.cli(), options());
        assertThat(second.exit()).isEqualTo(1);
        assertThat(second.err()).contains(cause);
        assertThat(home.commandLines()).containsExactlyInAnyOrderElementsOf(before);
    }

    private void restartsRedis() {
        network.process("redis").kill();
        network.process("redis").awaitRestart();
        Patience.await("Redis to load its file")
                .untilAsserted(
                        () -> assertThat(home.log("redis")).content().contains("DB loaded from append only file"));
        Patience.await("the coordinator to reach Redis on its old port").until(() -> {
            CliResult status = home.cli().runJson("status");
            return status.exit() == 0 && status.json().path("redisReachable").asBoolean();
        });
    }

    private void stopsWithoutItsSupervisor() throws IOException {
        network.process("supervisor").running().orElseThrow().destroyForcibly();
        Patience.await("the supervisor to die")
                .until(() -> home.commandLines().stream().noneMatch(line -> line.contains("SupervisorMain")));
        refusesASecondUp("with no supervisor");
        int logged = Files.readAllLines(home.log("shard-1")).size();
        assertThat(home.cli().json("down").path("stopped").toString()).contains("shard-1", "redis");
        home.assertNothingRuns();
        assertThat(Files.readAllLines(home.log("shard-1")).stream().skip(logged))
                .anyMatch(line -> line.contains("Unloading level"));
    }
}
