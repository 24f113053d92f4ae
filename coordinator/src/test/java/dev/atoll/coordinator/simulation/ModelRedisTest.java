package dev.atoll.coordinator.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Database;
import dev.atoll.coordinator.store.Redis;
import dev.atoll.coordinator.store.RedisDatabase;
import dev.atoll.coordinator.testing.TestRedis;
import io.lettuce.core.RedisClient;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ModelRedisTest {
    private final String prefix = "model-" + UUID.randomUUID();
    private final Timeline time = new Timeline(1);
    private final SplittableRandom random = time.random();
    private final ModelRedis modelled = new ModelRedis(time, true);
    private final Database model = modelled.connect();
    private long epoch;

    @Test
    void theModelAnswersRandomClaimsAndWritesAsTheRealScriptsDo() {
        try (Redis redis = new Redis(TestRedis.shared().uri(), prefix);
                RedisClient client = RedisClient.create(TestRedis.shared().uri());
                var direct = client.connect()) {
            Database real = new RedisDatabase(redis);
            claim(real, "one");
            for (int step = 0; step < 600; step++) {
                String candidate = time.pick(List.of("one", "two"));
                switch (random.nextInt(10)) {
                    case 0, 1, 2 -> claim(real, candidate);
                    case 3 -> {
                        direct.sync().del(prefix + ":lease");
                        modelled.lapse();
                    }
                    case 4 -> List.of(real, model).forEach(database -> database.resign(candidate));
                    default -> write(real, candidate);
                }
            }
        }
    }

    private void claim(Database real, String candidate) {
        Database.Claim claim = new Database.Claim(
                candidate,
                Wires.addressOf(candidate),
                Duration.ofHours(1),
                epoch - random.nextInt(2),
                random.nextInt(2),
                epoch + random.nextInt(-1, 2),
                time.chance(0.8));
        Database.Verdict verdict = real.claim(claim);
        assertThat(model.claim(claim)).isEqualTo(verdict);
        if (verdict instanceof Database.Granted granted) {
            epoch = granted.epoch();
        }
    }

    private void write(Database real, String writer) {
        String key = "key" + random.nextInt(4);
        Change put = new Change.Put("table", key, ByteString.copyFromUtf8("value" + random.nextInt()));
        List<Change> changes =
                List.of(time.pick(List.of(put, put, new Change.Delete("table", key), new Change.Drop("table"))));
        long inEpoch = time.chance(0.8) ? epoch : epoch - 1;
        CompletableFuture<Long> answer = model.write(writer, inEpoch, changes);
        time.run(Duration.ofMillis(10));
        assertThat(answer)
                .isCompletedWithValue(real.write(writer, inEpoch, changes).join());
        assertThat(model.load("table")).isEqualTo(real.load("table"));
    }
}
