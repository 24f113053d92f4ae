package dev.atoll.coordinator.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.atoll.common.Address;
import dev.atoll.coordinator.testing.TestRedis;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LeaseTest {
    private static final Address FIRST = new Address("first", 1);
    private static final Address SECOND = new Address("second", 2);
    private static final Duration LONG = Duration.ofMinutes(5);

    private final String prefix = "lease-" + UUID.randomUUID();
    private final Redis redis = new Redis(TestRedis.shared().uri(), prefix);
    private final Lease first = new Lease(redis, FIRST, LONG);
    private final Lease second = new Lease(redis, SECOND, LONG);

    @AfterEach
    void close() {
        redis.close();
    }

    @Test
    void oneLeadsAndTheOtherIsPointedToIt() {
        assertThat(first.claim()).isEqualTo(new Lease.Leader(1));
        assertThat(second.claim()).isEqualTo(new Lease.Standby(FIRST));
        assertThat(first.claim()).isEqualTo(new Lease.Leader(1));
    }

    @Test
    void aDeposedLeaderCanWriteNothing() {
        Store old = lead(first);
        old.write(put("kept")).join();
        expireLease();
        Store current = lead(second);

        assertThatThrownBy(() -> old.write(List.of(put("late"), new Change.Delete("table", "kept")))
                        .join())
                .hasMessageContaining("no longer leads");
        assertThat(current.load("table")).containsOnlyKeys("kept");
        assertThat(first.claim()).isEqualTo(new Lease.Standby(SECOND));
    }

    @Test
    void aLeadersEarlierTermStaysFencedWhenItLeadsAgain() {
        Store earlier = lead(first);
        expireLease();
        lead(second);
        second.resign();

        assertThat(first.claim()).isEqualTo(new Lease.Leader(3));
        assertThatThrownBy(() -> earlier.write(put("late")).join()).hasMessageContaining("no longer leads");
    }

    @Test
    void aLapseThatNobodyTookAdvantageOfKeepsTheTerm() {
        Store store = lead(first);
        expireLease();

        assertThat(first.claim()).isEqualTo(new Lease.Leader(1));
        store.write(put("key")).join();
        assertThat(store.read("table", "key").join()).isPresent();
    }

    @Test
    void aStandbyThatResignsLeavesTheLeaderAlone() {
        first.claim();
        second.resign();

        assertThat(second.claim()).isEqualTo(new Lease.Standby(FIRST));
    }

    @Test
    void dataOfANewerFormatIsRefusedAndLeftAsItIs() {
        TestRedis.shared().query(commands -> commands.set(prefix + ":format", "2"));

        assertThatThrownBy(first::claim).hasMessageContaining("format 2");
        List<String> keys = TestRedis.shared().query(commands -> commands.keys(prefix + ":*"));
        assertThat(keys).containsExactly(prefix + ":format");
    }

    @Test
    void aLogKeepsItsNewestEntries() {
        Store store = lead(first);
        for (String entry : List.of("a", "b", "c")) {
            store.write(new Change.Append("log", ByteString.copyFromUtf8(entry), 2));
        }

        assertThat(store.tail("log", 10).join())
                .extracting(ByteString::toStringUtf8)
                .containsExactly("c", "b");
    }

    private static Store lead(Lease lease) {
        return lease.store((Lease.Leader) lease.claim(), Runnable::run);
    }

    private static Change put(String key) {
        return new Change.Put("table", key, ByteString.copyFrom(new byte[] {0, -1, 10}));
    }

    private void expireLease() {
        TestRedis.shared().query(commands -> commands.del(prefix + ":lease"));
    }
}
