package dev.atoll.coordinator.logins;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.proxies.Proxies.LiveProxy;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.AdoptLoginKeys;
import dev.atoll.v1.AskLoginPolicy;
import dev.atoll.v1.GetLoginsRequest;
import dev.atoll.v1.GetLoginsResponse;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.LoginRecord;
import dev.atoll.v1.LoginServiceGrpc;
import dev.atoll.v1.RotateLoginKeyRequest;
import dev.atoll.v1.RotateLoginKeyResponse;
import dev.atoll.v1.ShardSnapshot;
import dev.atoll.v1.VoucherDemand;
import io.grpc.BindableService;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The network's login keys, and whether every proxy can vouch. */
public final class Logins implements ShardListener {
    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);
    private static final String ROW = "network";
    private static final int KEY_BYTES = 32;
    private static final Duration REVIEW = Duration.ofMillis(500);
    /** Time for every proxy to find a new leader, for new keys to arrive, and for logins under way to finish. */
    private static final Duration SETTLING = Duration.ofSeconds(5);
    /** An outdated proxy whose link has dropped may have players still. */
    private static final Duration ABSENCE = Duration.ofSeconds(30);

    private final Loop loop;
    private final Shards shards;
    private final Proxies proxies;
    private final Table<LoginRecord> table;
    private final Instant settled;
    /** When each proxy that cannot vouch was last connected. */
    private final Map<String, Instant> outdated = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private List<ByteString> keys;
    private VoucherDemand demand;
    private boolean anyVouches;
    private boolean storing;
    private Instant oldKeyLapses;
    private @Nullable CompletableFuture<Empty> rotation;

    /** Made before the routes are, so that a proxy has the keys before it has anywhere to send players. */
    public Logins(Loop loop, Store store, Shards shards, Proxies proxies) {
        this.loop = loop;
        this.shards = shards;
        this.proxies = proxies;
        table = new Table<>(store, "logins", LoginRecord.parser());
        keys = stored().getKeysList();
        demand = stored().getDemand();
        settled = loop.now().plus(SETTLING);
        oldKeyLapses = settled;
        shards.addListener(this);
        shards.handlers().onCall(AskLoginPolicy.class, (shard, ask) -> completedFuture(policyFor(shard)));
        proxies.onConnect(this::offerKeys);
        loop.every(REVIEW, this::review);
    }

    public BindableService service() {
        return new LoginServiceGrpc.LoginServiceImplBase() {
            @Override
            public void getLogins(GetLoginsRequest request, StreamObserver<GetLoginsResponse> response) {
                Rpc.answerNow(
                        response,
                        () -> GetLoginsResponse.newBuilder()
                                .setDemand(demand)
                                .addAllOutdatedProxies(outdated.keySet())
                                .build());
            }

            @Override
            public void rotateLoginKey(RotateLoginKeyRequest request, StreamObserver<RotateLoginKeyResponse> response) {
                Rpc.answer(response, () -> rotate().thenApply(done -> RotateLoginKeyResponse.getDefaultInstance()));
            }
        };
    }

    @Override
    public void connected(LiveShard shard, ShardSnapshot snapshot) {
        shard.peer().notice(policyFor(shard));
    }

    private LoginPolicy policyFor(LiveShard shard) {
        return LoginPolicy.newBuilder()
                .setShard(shard.name())
                .addAllKeys(Vouchers.keysOf(shard.name(), keys))
                .setDemand(demand)
                .build();
    }

    private void offerKeys(LiveProxy proxy) {
        if (keys.isEmpty()) {
            // They are made for the first proxy, so that a network with none stores nothing.
            review();
            return;
        }
        proxy.peer()
                .call(AdoptLoginKeys.newBuilder().addAllKeys(keys).build(), Empty.class, ABSENCE)
                .whenComplete((done, failure) -> {
                    if (failure == null) {
                        anyVouches = true;
                        outdated.remove(proxy.name());
                    } else if (Bodies.wasUnknown(Refusal.from(failure))) {
                        outdated.put(proxy.name(), loop.now());
                    }
                    review();
                });
    }

    private CompletableFuture<Empty> rotate() {
        if (rotation != null) {
            return rotation;
        }
        if (storing || keys.size() > 1) {
            throw Refusal.refused("the login key is being changed; try again in a moment");
        }
        if (keys.isEmpty()) {
            throw Refusal.refused("there is no login key, because no proxy has ever connected");
        }
        return store(List.of(Vouchers.randomBytes(KEY_BYTES), keys.get(0))).thenCompose(stored -> {
            rotation = new CompletableFuture<>();
            return rotation;
        });
    }

    private void review() {
        Instant now = loop.now();
        proxies.all().forEach(proxy -> outdated.replace(proxy.name(), now));
        outdated.values().removeIf(seen -> seen.plus(ABSENCE).isBefore(now));
        if (!outdated.isEmpty()) {
            demand(VoucherDemand.VOUCHER_DEMAND_WAIVED);
        } else if (anyVouches && now.isAfter(settled)) {
            demand(VoucherDemand.VOUCHER_DEMAND_REQUIRED);
        }
        if (storing) {
            return;
        }
        if (keys.isEmpty() && !proxies.all().isEmpty()) {
            storeOrRetry(List.of(Vouchers.randomBytes(KEY_BYTES)));
        } else if (keys.size() > 1 && now.isAfter(oldKeyLapses)) {
            storeOrRetry(List.of(keys.get(0)));
        } else if (demand != stored().getDemand()) {
            storeOrRetry(keys);
        }
    }

    /** Takes effect before it is stored: an outdated proxy's players must get in even while Redis is away. */
    private void demand(VoucherDemand decided) {
        if (decided == demand) {
            return;
        }
        demand = decided;
        if (decided == VoucherDemand.VOUCHER_DEMAND_WAIVED) {
            LOG.warn("Shards admit logins without a voucher until Atoll is upgraded on {}", outdated.keySet());
        } else {
            LOG.info("Every proxy vouches for its logins, and shards behind them now admit no others");
        }
        tellShards();
    }

    private void storeOrRetry(List<ByteString> next) {
        Futures.onFailure(store(next), refusal -> LOG.debug("Login keys not stored: {}", refusal.getMessage()));
    }

    /** A key is handed out only once it is stored, so that the next leader hands out the same. */
    private CompletableFuture<Empty> store(List<ByteString> next) {
        storing = true;
        return table.put(
                        ROW,
                        LoginRecord.newBuilder()
                                .addAllKeys(next)
                                .setDemand(demand)
                                .build())
                .whenComplete((done, failure) -> {
                    storing = false;
                    if (failure == null && !next.equals(keys)) {
                        adopt(next);
                    }
                });
    }

    private void adopt(List<ByteString> next) {
        keys = next;
        oldKeyLapses = loop.now().plus(SETTLING);
        tellShards();
        proxies.all().forEach(this::offerKeys);
        if (rotation != null && keys.size() == 1) {
            rotation.complete(Empty.getDefaultInstance());
            rotation = null;
        }
    }

    private void tellShards() {
        shards.all().forEach(shard -> shard.peer().notice(policyFor(shard)));
    }

    private LoginRecord stored() {
        return table.get(ROW).orElse(LoginRecord.getDefaultInstance());
    }
}
