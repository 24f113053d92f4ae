package dev.atoll.coordinator.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.common.lifecycle.Pulse;
import dev.atoll.common.lifecycle.Pulse.State;
import dev.atoll.coordinator.container.Health.Level;
import dev.atoll.coordinator.local.files.PrivateFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine is a shell that exits with 0 on its stop command, and with 3 on any other. The test is its plugin. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the images are Linux")
class WatchTest {
    private static final ConditionFactory AWAIT = await().atMost(Duration.ofSeconds(30));

    @TempDir
    Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();
    private volatile Instant now = Instant.EPOCH;
    private volatile boolean terminated;
    private Process engine;
    private FutureTask<Integer> exit;

    private void start(String status) throws IOException {
        engine = new ProcessBuilder("sh", "-c", "read line; [ \"$line\" = stop ] || exit 3").start();
        if (!status.isEmpty()) {
            say(status);
        }
        Watch watch = new Watch(ServerKind.SHARD, engine, new LifecycleFolder(folder), () -> true, () -> now, log::add);
        exit = new FutureTask<>(() -> watch.run(() -> terminated, Duration.ofSeconds(60)));
        new Thread(exit).start();
    }

    @AfterEach
    void endTheEngine() {
        if (engine != null) {
            engine.destroyForcibly();
        }
    }

    private void say(String status) throws IOException {
        PrivateFiles.write(folder.resolve("status"), status);
    }

    private void awaitHealth(String health) {
        AWAIT.untilAsserted(() -> assertThat(folder.resolve("health")).content().contains(" " + health));
    }

    private void awaitExit(int code) throws Exception {
        AWAIT.until(exit::isDone);
        assertThat(exit.get()).isEqualTo(code);
        assertThat(engine.isAlive()).isFalse();
    }

    @Test
    void sigtermReachesTheEngineOnlyOnceItHasDrained() throws Exception {
        start("linked 1");

        terminated = true;

        AWAIT.untilAsserted(() -> assertThat(folder.resolve("drain")).exists());
        say("draining 2 waiting for 1 player");
        AWAIT.until(() -> log.contains("Draining: waiting for 1 player"));
        assertThat(engine.isAlive()).isTrue();
        say("drained 3");
        awaitExit(0);
    }

    @Test
    void aDrainEndsAtItsLimitWithASave() throws Exception {
        terminated = true;
        start("draining 1 waiting for 1 player");
        AWAIT.until(() -> log.contains("Draining: waiting for 1 player"));

        now = now.plusSeconds(61);

        awaitExit(0);
        assertThat(log).anyMatch(line -> line.contains("the drain has not finished"));
    }

    @Test
    void aServerThatFallsSilentFailsItsChecksAndIsThenEnded() throws Exception {
        start("linked 1");
        awaitHealth("ready");

        now = now.plusSeconds(16);
        awaitHealth("hung its game thread has not ticked for 16 s");
        assertThat(engine.isAlive()).isTrue();
        now = now.plusSeconds(75);

        awaitExit(1);
    }

    @Test
    void aServerThatHasNotStartedIsNotWaitedFor() throws Exception {
        terminated = true;
        start("");

        awaitExit(0);
        assertThat(folder.resolve("drain")).doesNotExist();
    }

    @Test
    void theContainerEndsWithAnEngineThatEndsByItself() throws Exception {
        start("linked 1");

        engine.getOutputStream().close();

        awaitExit(3);
    }

    @ParameterizedTest
    @CsvSource({"SHARD, UNLINKED, LIVE", "SHARD, DRAINING, LIVE", "PROXY, UNLINKED, READY", "PROXY, DRAINING, READY"})
    void aProxyStaysReadyOnceItHasLinkedAndNobodyDiesOfAnAbsentCoordinator(ServerKind kind, State later, Level level) {
        Vitals vitals = new Vitals(kind, now);
        vitals.heard(new Pulse(1, State.STARTING, ""), now);
        assertThat(vitals.health(now).level()).isEqualTo(Level.LIVE);
        vitals.heard(new Pulse(2, State.LINKED, ""), now);
        Instant tomorrow = now.plus(Duration.ofDays(1));

        vitals.heard(new Pulse(3, later, ""), tomorrow);

        assertThat(vitals.health(tomorrow).level()).isEqualTo(level);
        assertThat(vitals.dead(tomorrow)).isFalse();
    }
}
