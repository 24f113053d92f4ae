package dev.atoll.coordinator.maintenance;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.chat.PlainText;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Turns;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.ShardListener;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.ChangeMaintenanceRequest;
import dev.atoll.v1.ChangeMaintenanceResponse;
import dev.atoll.v1.GetMaintenanceRequest;
import dev.atoll.v1.Maintenance;
import dev.atoll.v1.MaintenanceServiceGrpc;
import dev.atoll.v1.RestrictLogins;
import dev.atoll.v1.ShardSnapshot;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the setting, and every shard and proxy in step with it. They enforce it, so it holds with no coordinator. */
public final class MaintenanceMode extends MaintenanceServiceGrpc.MaintenanceServiceImplBase {
    public static final String TABLE = "maintenance";
    public static final String ROW = "current";

    private static final Logger LOG = LoggerFactory.getLogger(MaintenanceMode.class);
    private static final Duration LIMIT = Duration.ofSeconds(10);
    private static final int MAX_MESSAGE = 500;
    private static final int MAX_NAME = 64;
    private static final int MAX_ALLOWED = 1000;

    private final Shards shards;
    private final Proxies proxies;
    private final Messenger messenger;
    private final Eviction eviction;
    private final Table<Maintenance> table;
    private final List<Consumer<Maintenance>> listeners = new ArrayList<>();
    private final Turns turns = new Turns();

    public MaintenanceMode(Term term, Shards shards, Proxies proxies, Players players, Messenger messenger) {
        this.shards = shards;
        this.proxies = proxies;
        this.messenger = messenger;
        this.table = new Table<>(term.store(), TABLE, Maintenance.parser());
        this.eviction = new Eviction(term.loop(), shards, proxies, players);
        proxies.onConnect(proxy -> greet(proxy.name(), proxy.peer()));
        shards.addListener(new ShardListener() {
            @Override
            public void connected(LiveShard shard, ShardSnapshot snapshot) {
                greet(shard.name(), shard.peer());
            }
        });
    }

    public Maintenance current() {
        return table.get(ROW).orElse(Maintenance.getDefaultInstance());
    }

    public void onChange(Consumer<Maintenance> listener) {
        listeners.add(listener);
    }

    @Override
    public void getMaintenance(GetMaintenanceRequest request, StreamObserver<Maintenance> response) {
        Rpc.answerNow(response, this::current);
    }

    @Override
    public void changeMaintenance(
            ChangeMaintenanceRequest request, StreamObserver<ChangeMaintenanceResponse> response) {
        Rpc.answer(
                response, () -> turns.take(() -> store(request)).thenCompose(now -> enforce(now, request.getKick())));
    }

    private CompletableFuture<Maintenance> store(ChangeMaintenanceRequest request) {
        Maintenance before = current();
        Maintenance after = changed(before, request);
        return table.put(ROW, after).thenApply(done -> {
            if (!after.equals(before)) {
                LOG.info("Maintenance is {}", after.getEnabled() ? "on" : "off");
                listeners.forEach(listener -> listener.accept(after));
            }
            return after;
        });
    }

    private CompletableFuture<ChangeMaintenanceResponse> enforce(Maintenance now, boolean kick) {
        List<CompletableFuture<Optional<String>>> told = new ArrayList<>();
        proxies.all().forEach(proxy -> told.add(tell(proxy.name(), proxy.peer())));
        shards.all().forEach(shard -> told.add(tell(shard.name(), shard.peer())));
        return Futures.all(told)
                .thenCombine(
                        eviction.apply(kick ? restriction() : RestrictLogins.getDefaultInstance()),
                        (warnings, evicted) -> evicted.setMaintenance(now)
                                .addAllWarnings(warnings.stream()
                                        .flatMap(Optional::stream)
                                        .toList())
                                .build());
    }

    private void greet(String name, Peer peer) {
        tell(name, peer)
                .thenAccept(warning ->
                        warning.filter(text -> current().getEnabled()).ifPresent(LOG::warn));
    }

    private CompletableFuture<Optional<String>> tell(String name, Peer peer) {
        return peer.call(restriction(), Empty.class, LIMIT)
                .handle((done, failure) -> Optional.ofNullable(failure)
                        .map(cause -> name + " did not confirm the maintenance setting: "
                                + Refusal.from(cause).getMessage()));
    }

    private RestrictLogins restriction() {
        Maintenance now = current();
        if (!now.getEnabled()) {
            return RestrictLogins.getDefaultInstance();
        }
        String message =
                now.getMessage().isEmpty() ? messenger.format(MaintenanceText.DEFAULT_MESSAGE) : now.getMessage();
        return RestrictLogins.newBuilder()
                .setRestricted(true)
                .setText(messenger.format(MaintenanceText.SCREEN, "message", message))
                .addAllAllowed(now.getAllowedList().stream().map(Names::key).toList())
                .build();
    }

    private static Maintenance changed(Maintenance before, ChangeMaintenanceRequest request) {
        Maintenance.Builder after = before.toBuilder();
        if (request.hasEnabled()) {
            after.setEnabled(request.getEnabled());
        }
        if (request.hasMessage()) {
            if (request.getMessage().length() > MAX_MESSAGE) {
                throw Refusal.badInput("the message has more than " + MAX_MESSAGE + " characters");
            }
            after.setMessage(request.getMessage().strip());
        }
        Map<String, String> allowed = new TreeMap<>();
        before.getAllowedList().forEach(name -> allowed.put(Names.key(name), name));
        request.getAllowList().stream()
                .map(MaintenanceMode::playerName)
                .forEach(name -> allowed.put(Names.key(name), name));
        request.getDisallowList().forEach(name -> allowed.remove(Names.key(playerName(name))));
        if (allowed.size() > MAX_ALLOWED) {
            throw Refusal.badInput("at most " + MAX_ALLOWED + " players can be allowed");
        }
        return after.clearAllowed().addAllAllowed(allowed.values()).build();
    }

    private static String playerName(String given) {
        String name = given.strip();
        if (name.isEmpty()
                || name.length() > MAX_NAME
                || !PlainText.oneLine(name).equals(name)) {
            throw Refusal.badInput(
                    "'" + given + "' is not a player's name: use 1 to " + MAX_NAME + " characters on one line");
        }
        return name;
    }
}
