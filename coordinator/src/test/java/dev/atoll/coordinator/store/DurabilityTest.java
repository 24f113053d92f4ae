package dev.atoll.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Address;
import dev.atoll.coordinator.testing.TestRedis;
import io.lettuce.core.KillArgs;
import io.lettuce.core.SslOptions;
import io.lettuce.core.api.sync.RedisCommands;
import io.lettuce.core.codec.StringCodec;
import io.lettuce.core.output.StatusOutput;
import io.lettuce.core.protocol.CommandArgs;
import io.lettuce.core.protocol.CommandType;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What becomes of writes when a real Redis fails them. */
class DurabilityTest {
    private static final Address ADDRESS = new Address("first", 1);
    private static final Duration LONG = Duration.ofMinutes(5);

    private final TestRedis server = new TestRedis();
    private Redis redis = new Redis(server.uri(), "atoll");
    private Lease lease = new Lease(redis, ADDRESS, LONG);

    @AfterEach
    void close() throws IOException {
        redis.close();
        server.close();
    }

    @Test
    void aWriteThatNoReplicaHasIsNotAcknowledgedAndEndsTheTerm() throws IOException {
        try (TestRedis replica =
                new TestRedis("replicaof 127.0.0.1 " + server.uri().getPort())) {
            redis.close();
            redis = new Redis(new RedisSettings(server.uri(), SslOptions.create(), 1), "atoll");
            lease = new Lease(redis, ADDRESS, LONG);
            Store store = lead();
            store.write(put("copied")).join();
            assertThat(replica.<Boolean>query(commands -> commands.hexists("atoll:table:table", "copied")))
                    .isTrue();

            replica.query(commands -> commands.replicaofNoOne());

            assertThatThrownBy(store.write(put("unsafe"))::join).hasMessageContaining("may or may not have stored");
            assertThatThrownBy(store.write(put("later"))::join).hasMessageContaining("an earlier write");
        }
    }

    @Test
    void aWriteWhoseAnswerIsLostIsFencedByANewTerm() {
        Store store = lead();
        CompletableFuture<Empty> write = server.query(commands -> {
            client(commands, "PAUSE", "60000", "WRITE");
            CompletableFuture<Empty> held = store.write(put("unknown"));
            await().atMost(LONG).until(() -> commands.info("clients").contains("blocked_clients:1"));
            commands.clientKill(KillArgs.Builder.typeNormal().skipme());
            client(commands, "UNPAUSE");
            return held;
        });

        assertThatThrownBy(write::join).hasMessageContaining("may or may not have stored");
        assertThat(awaitLeading().epoch()).isEqualTo(2);
    }

    @Test
    void aWriteThatRedisTurnsDownIsMadeLaterIfItIsOwedAndTheTermGoesOn() {
        Store store = lead();
        server.query(commands -> commands.configSet("min-replicas-to-write", "1"));
        assertThatThrownBy(store.write(put("asked"))::join).hasMessageContaining("NOREPLICAS");
        assertThatThrownBy(store.writeEventually(put("owed"))::join).hasMessageContaining("NOREPLICAS");
        assertThatThrownBy(store.writeEventually(put("overtaken"))::join).hasMessageContaining("NOREPLICAS");

        server.query(commands -> commands.configSet("min-replicas-to-write", "0"));
        assertThat(lease.claim()).isEqualTo(new Lease.Leader(1));
        store.write(new Change.Delete("table", "overtaken")).join();
        lease.catchUp();

        assertThat(store.read("table", "owed").join()).isPresent();
        assertThat(store.load("table")).containsOnlyKeys("owed");
    }

    @Test
    void aRedisThatHasGoneBackBeginsANewTerm() {
        Store store = lead();
        store.write(put("lost")).join();

        server.query(commands -> commands.hset("atoll:fence", "writes", "0"));

        assertThat(lease.claim()).isEqualTo(new Lease.Leader(2));
    }

    @Test
    void theEpochRisesEvenIfRedisForgetsEverything() {
        Store store = lead();

        server.query(commands -> commands.flushall());

        assertThat(lease.claim()).isEqualTo(new Lease.Leader(2));
        assertThatThrownBy(store.write(put("late"))::join).hasMessageContaining("no longer leads");
    }

    private Store lead() {
        return lease.store(awaitLeading(), Runnable::run);
    }

    private Lease.Leader awaitLeading() {
        return (Lease.Leader) await().atMost(LONG)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(lease::claim, Lease.Leader.class::isInstance);
    }

    private static void client(RedisCommands<String, String> commands, String... arguments) {
        commands.dispatch(
                CommandType.CLIENT,
                new StatusOutput<>(StringCodec.UTF8),
                new CommandArgs<>(StringCodec.UTF8).addValues(arguments));
    }

    private static Change put(String key) {
        return new Change.Put("table", key, ByteString.copyFromUtf8(key));
    }
}
