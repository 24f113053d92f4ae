package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.AdoptLoginKeys;
import dev.atoll.v1.LoginIdentity;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.VoucherDemand;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LoginsTest {
    private static final LoginIdentity ALICE =
            LoginIdentity.newBuilder().setName("Alice").build();

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private final Map<String, LoginPolicy> policies = new ConcurrentHashMap<>();
    private final List<List<ByteString>> proxyKeys = new CopyOnWriteArrayList<>();

    @Test
    void vouchersAreWaivedWhileAProxyIsOutdatedAndThenRequiredAndTheKeyCanBeReplaced() {
        shard("one");
        shard("two");
        assertThat(network.cli("logins", "status").out()).contains("not required yet");

        proxy("new", true);
        AutoCloseable old = proxy("old", false);
        await().until(() -> demand() == VoucherDemand.VOUCHER_DEMAND_WAIVED);
        assertThat(network.cli("logins", "status").out()).contains("Upgrade old.");

        assertThatCode(old::close).doesNotThrowAnyException();
        proxy("old", true);
        await().until(() -> demand() == VoucherDemand.VOUCHER_DEMAND_REQUIRED);
        String first = voucherFor("one");
        assertThat(Vouchers.open(policies.get("one").getKeysList(), first)).isPresent();
        assertThat(Vouchers.open(policies.get("two").getKeysList(), first)).isEmpty();

        network.json("logins", "rotate-key");
        await().until(() ->
                Vouchers.open(policies.get("one").getKeysList(), first).isEmpty()
                        && proxyKeys.get(proxyKeys.size() - 1).size() == 1);
        assertThat(proxyKeys).as("an overlap").anyMatch(keys -> keys.size() == 2);
        String second = voucherFor("one");

        policies.clear();
        network.restartCoordinator();
        await().until(() -> policies.containsKey("one"));
        assertThat(demand()).isEqualTo(VoucherDemand.VOUCHER_DEMAND_REQUIRED);
        assertThat(Vouchers.open(policies.get("one").getKeysList(), second)).isPresent();
    }

    private VoucherDemand demand() {
        return policies.getOrDefault("one", LoginPolicy.getDefaultInstance()).getDemand();
    }

    private String voucherFor(String shard) {
        return Vouchers.issue(Vouchers.keysOf(shard, proxyKeys.get(proxyKeys.size() - 1)), ALICE, Instant.now());
    }

    private void shard(String name) {
        network.shard(name, shard -> shard.link().onNotice(LoginPolicy.class, policy -> policies.put(name, policy)));
    }

    private AutoCloseable proxy(String name, boolean vouches) {
        return network.closeAfterTest(new BareProxy(network, name, link -> {
            if (vouches) {
                link.onOrder(AdoptLoginKeys.class, order -> proxyKeys.add(order.getKeysList()));
            }
        }));
    }
}
