package dev.atoll.testbed.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.LocalNetwork;
import dev.atoll.testbed.network.ServerLogs;
import dev.atoll.testbed.network.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's build opens what each release left in Redis and on a shard. The recorded worlds are PowerNukkitX's. */
class UpgradeIT {
    static final Path RELEASES = Checkout.root().resolve("testbed/releases");

    static final Path PROBE = Checkout.root().resolve("testbed/probe/target/atoll-probe.jar");

    private static final Path HOME = Checkout.root().resolve("testbed/e2e/target/upgrade");

    private LocalNetwork network;

    /** Oldest first. */
    private static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.filter(Files::isDirectory)
                    .sorted(Comparator.comparingLong(
                            folder -> Long.parseLong(folder.getFileName().toString())))
                    .toList();
        }
    }

    static List<Path> earlierReleases() throws IOException {
        return releases().subList(0, releases().size() - 1);
    }

    @AfterEach
    void stop() {
        network.close();
    }

    @Test
    void theLatestReleasesNetworkComesUpWhole() throws IOException {
        comesUpWhole(releases().get(releases().size() - 1));
    }

    @Thorough
    @ParameterizedTest
    @MethodSource("earlierReleases")
    void anEarlierReleasesNetworkComesUpWhole(Path release) throws IOException {
        comesUpWhole(release);
    }

    private void comesUpWhole(Path release) throws IOException {
        unpack(release);
        JsonNode answers =
                new ObjectMapper().readTree(release.resolve("answers.json").toFile());
        Path cachedMap = cachedMap(answers);
        Object cachedAs =
                Files.readAttributes(cachedMap, BasicFileAttributes.class).fileKey();

        network.start(line -> {}, "--shards", "1", "--shard-plugin", PROBE.toString());
        Bot keeper = network.join(BotProfile.named("Keeper"));

        keeper.await("hold what it had", () -> keeper.inventory().size() >= 2);
        assertThat(keeper.inventory())
                .extracting(Stack::name, Stack::count)
                .containsExactly(tuple("example:tide_lamp", 5), tuple("minecraft:diamond_pickaxe", 1));
        keeper.await(
                "be found by its tag and score",
                () -> network.cli()
                                .json("select", "@a[tag=veteran,scores={wins=7}]")
                                .size()
                        == 1);
        answers.properties().forEach(recorded -> {
            if (recorded.getKey().equals(Answers.TYPED)) {
                keeper.run("api " + Answers.TYPED);
                keeper.awaitChat(recorded.getValue().asText());
            } else {
                awaitAnswer(recorded.getKey(), recorded.getValue());
            }
        });

        standOnTheCustomFloor(keeper, "kept");
        network.cli().json("world", "create", "--name", "fresh", "--template", "kept");
        standOnTheCustomFloor(keeper, "fresh");
        assertThat(Files.readAttributes(cachedMap, BasicFileAttributes.class).fileKey())
                .as("the same file, not a new download")
                .isEqualTo(cachedAs);
        assertThat(new ServerLogs(network.logFolder()).newErrors()).isEmpty();
        assertThat(Files.readAllLines(network.logFolder().resolve("shard-1.log")))
                .noneMatch(line -> line.contains("WARN") && line.contains("Atoll") && !line.contains("No link"));
    }

    @Test
    @Thorough
    void aShardStopsRatherThanOpenDataOfALaterRelease() throws IOException {
        unpack(releases().get(0));
        Files.writeString(HOME.resolve("shard-1/plugins/Atoll/format"), "999\n");
        Path marker = HOME.resolve("shard-1/worlds/kept/atoll-placement.bin");
        byte[] before = Files.readAllBytes(marker);

        assertThatThrownBy(() -> network.start(line -> {}, "--shards", "1"))
                .hasMessageContaining("shard-1 exited with code 1");

        assertThat(network.logFolder().resolve("shard-1.log"))
                .content()
                .contains("has format 999, but this release reads format 1");
        assertThat(marker).hasBinaryContent(before);
    }

    private void unpack(Path release) throws IOException {
        network = new LocalNetwork(HOME, new Engines(null, null, null));
        network.clear();
        HomeArchive.unpack(release.resolve("home.zip"), HOME);
    }

    private void awaitAnswer(String command, JsonNode recorded) {
        Patience.await("atoll " + command).untilAsserted(() -> {
            JsonNode now = network.cli().json(command.split(" "));
            assertThat(Answers.keeps(now, recorded, Answers.DURABLE.contains(command)))
                    .as("%s%nkeeps%n%s", now, recorded)
                    .isTrue();
        });
    }

    private void standOnTheCustomFloor(Bot bot, String world) {
        network.cli().json("player", "send", bot.name(), world);
        bot.awaitFloor("example:coral_bricks");
        network.cli().json("player", "send", bot.name(), "shard-1");
        bot.await(
                "be back in the lobby",
                () -> bot.floor()
                        .filter(block -> block.name().startsWith("minecraft:"))
                        .isPresent());
    }

    private static Path cachedMap(JsonNode answers) {
        JsonNode kept = answers.path("template list")
                .valueStream()
                .filter(row -> row.path("name").asText().equals("kept"))
                .findFirst()
                .orElseThrow();
        return HOME.resolve(
                "shard-1/plugins/Atoll/template-cache/" + kept.path("sha256").asText() + ".zip");
    }
}
