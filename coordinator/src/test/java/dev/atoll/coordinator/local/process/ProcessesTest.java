package dev.atoll.coordinator.local.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.files.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on real processes: shells that wait for their input to end. */
class ProcessesTest {
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    private final List<String> said = new ArrayList<>();
    private final List<Child> children = new ArrayList<>();
    private Layout layout;
    private PidFiles pids;

    @BeforeEach
    void makeHome(@TempDir Path folder) {
        assumeTrue(Files.exists(Path.of("/bin/sh")), "needs a POSIX shell");
        layout = new Layout(new Home(folder));
        pids = new PidFiles(layout);
    }

    @AfterEach
    void killChildren() {
        children.forEach(child -> child.process().destroyForcibly().onExit().join());
    }

    private Child start(String name, String script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script));
        command.addAll(List.of(arguments));
        Child child = new Child(new Launch(name, Role.ofName(name).orElseThrow(), 1, command), layout, 0);
        children.add(child);
        return child;
    }

    @Test
    void stopsPlayersFirstAndRedisLast() throws IOException {
        for (String name : List.of("coordinator-1", "proxy-1", "redis", "shard-1")) {
            start(name, "trap 'echo $0 >> ../order; exit' TERM; echo up; while :; do sleep 0.05; done", name);
            await().until(() -> Files.size(layout.log(name)) > 0);
        }
        Stopping.network(layout, name -> false, said::add);
        assertThat(layout.root().resolve("order")).hasContent("proxy-1\nshard-1\ncoordinator-1\nredis");
        assertThat(layout.run()).isEmptyDirectory();
    }

    @Test
    void sparesAStrangerThatHasInheritedAPid() throws IOException {
        Child stranger = start("shard-1", "read line");
        Files.writeString(layout.run().resolve("shard-1.started"), "2020-01-01T00:00:00Z\n");
        assertThat(Stopping.network(layout, name -> false, said::add)).isEmpty();
        assertThat(stranger.process().isAlive()).isTrue();
    }

    @Test
    void knowsItsOwnProcessAfterTheClockWasSet() throws IOException {
        Child own = start("shard-1", "read line", PidFiles.mark(layout, "shard-1"), "more");
        Files.writeString(layout.run().resolve("shard-1.started"), "2020-01-01T00:00:00Z\n");
        await().untilAsserted(() ->
                assertThat(pids.running("shard-1")).contains(own.process().toHandle()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "0", "words", "99999999999999999999999"})
    void takesADamagedPidFileForNoProcess(String text) throws IOException {
        PrivateFiles.write(layout.run().resolve("redis.pid"), text);
        assertThat(pids.running("redis")).isEmpty();
    }

    @Test
    void aServerKeepsItsOwnSettingsInAShellThatIsSetUpForAnotherNetwork() {
        Map<String, String> shell = new HashMap<>(Map.of(
                "ATOLL_COORDINATORS",
                "127.0.0.1:2",
                "ATOLL_NAME",
                "lobby",
                "ATOLL_LINK_TOKEN",
                "theirs-0123456789",
                "ATOLL_REDIS_REPLICAS",
                "1",
                "ATOLL_LOG_FORMAT",
                "json"));

        shell.keySet().removeIf(Child.FOR_OTHER_NETWORKS.asMatchPredicate());
        LinkSettings link = LinkSettings.read(
                YamlFile.parse("config.yml", "{coordinators: '127.0.0.1:1', name: shard-1, token: ours-01234567890}"),
                shell);

        assertThat(link).hasToString("shard-1 to [127.0.0.1:1]");
        assertThat(shell).containsOnlyKeys("ATOLL_LOG_FORMAT");
    }

    @Test
    void restartsMoreSlowlyWhileAProcessKeepsExitingAndQuicklyOnceItHasLasted() throws IOException {
        Child child = start("shard-1", "exit 3");
        long now = 0;
        for (int delay : new int[] {1, 2, 4, 8, 16, 30, 30}) {
            Process dead = child.process().onExit().join();
            child.keepRunning(now, said::add);
            now += delay * SECOND;
            child.keepRunning(now - 1, said::add);
            assertThat(child.process()).isSameAs(dead);
            child.keepRunning(now, said::add);
            assertThat(child.process()).isNotSameAs(dead);
            assertThat(layout.run().resolve("shard-1.pid"))
                    .hasContent(Long.toString(child.process().pid()));
        }
        child.process().onExit().join();
        child.keepRunning(now + 61 * SECOND, said::add);
        assertThat(said)
                .last()
                .isEqualTo("shard-1 exited with code 3; restarting it in 1 s; see " + layout.log("shard-1"));
    }
}
