package dev.atoll.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.Thorough;
import io.lettuce.core.RedisURI;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each test ends under a coordinator that has only Redis to go by, so that what Redis has lost is missed. */
@Thorough
@ExtendWith(Faults.class)
class RedisFaultsIT {
    @Test
    void aRestartLosesNothing(Trial trial, FaultNetwork faults) {
        Stopwatch watch = new Stopwatch();
        trial.network.process("redis").kill();
        awaitStoring(trial);
        watch.record("Redis killed, and restarted after 1 s", "A world is made");

        replaceLeader(trial, faults);
    }

    @Test
    void playGoesOnThroughAMinuteWithoutIt(Trial trial, FaultNetwork faults) throws IOException {
        Bot player = trial.joinMatch();
        Trial.Thaw thaw = trial.holdDown("redis");
        trial.awaitStatus(
                "the outage to show", status -> !status.path("redisReachable").asBoolean());

        CliResult refused = trial.cli.run("world", "create");
        assertThat(refused.exit()).isOne();
        assertThat(refused.err()).contains("Redis is not available");
        Bot newcomer = trial.joinOn(trial.second);
        trial.cli.json("player", "send", newcomer.name(), trial.first);
        String match = trial.matches().get(0).path("name").asText();
        trial.cli.run("match", "end", match);
        player.awaitChat("match is over");
        Patience.await("a minute of play")
                .atMost(Patience.BOUND.plusMinutes(1))
                .during(Duration.ofMinutes(1))
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> player.isSpawned() && newcomer.isSpawned());
        trial.awaitPlay();

        Stopwatch watch = new Stopwatch();
        thaw.run();
        awaitStoring(trial);
        watch.record("Redis away for a minute", "From its return until a world is made");

        replaceLeader(trial, faults);
        // The match ended while that could not be stored.
        assertThat(trial.matches()).isEmpty();
        assertThat(player.chat()).noneMatch(line -> line.contains("was lost"));
    }

    @Test
    void aFailoverUnderSentinelLosesNothing(Trial trial, FaultNetwork faults) throws IOException {
        String plain = faults.setting(faults.leader(), "redis");
        Sentinels sentinels = new Sentinels(
                faults.work().resolve("sentinel"),
                trial.network.process("redis").running().orElseThrow(),
                RedisURI.create(plain));
        trial.afterwards(() -> {
            sentinels.close();
            restartOn(plain, trial, faults);
        });
        sentinels.start();
        restartOn(sentinels.uri(), trial, faults);
        trial.awaitChurn();

        // Worse than a crash: its connections stay open, and it comes back believing that it is the master.
        Trial.Thaw thaw = trial.freeze("redis");
        Stopwatch watch = new Stopwatch();
        sentinels.awaitPromotion();
        awaitStoring(trial);
        watch.record("Redis master frozen under Sentinel", "A world is made");
        trial.awaitChurn();
        thaw.run();
        sentinels.awaitDemotion();

        replaceLeader(trial, faults);
    }

    private static void restartOn(String redis, Trial trial, FaultNetwork faults) throws IOException {
        for (String coordinator : FaultNetwork.COORDINATORS) {
            faults.configure(coordinator, "redis", redis);
            trial.network.process(coordinator).stop();
        }
        faults.awaitWhole();
    }

    private static void awaitStoring(Trial trial) {
        String world = trial.unique("probe-");
        Patience.await("a world to be stored")
                .until(() -> trial.cli
                                .run("world", "create", "--name", world, "--key", world)
                                .exit()
                        == 0);
        trial.afterwards(() -> trial.cli.json("world", "delete", world));
    }

    private static void replaceLeader(Trial trial, FaultNetwork faults) {
        faults.awaitWhole();
        long epoch = faults.epoch();
        trial.network.process(faults.leader()).stop();
        trial.awaitStatus("a new leader", status -> status.path("epoch").asLong() > epoch);
        trial.network.awaitWhole();
        trial.awaitChurn();
    }
}
