package dev.atoll.proxy.packs;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.common.logins.KeyFile;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.common.registry.PackFiles;
import dev.atoll.v1.PackOffer;
import dev.atoll.v1.PackOffers;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Route;
import io.grpc.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Keeps the packs that the coordinator names on disk. Its public methods may be called from any thread. */
public final class PackShelf implements AutoCloseable {
    private static final Duration RETRY = Duration.ofSeconds(3);

    /** Within the minute for which WaterdogPE lets a login wait. */
    private static final Duration LOGIN_WAIT = Duration.ofSeconds(40);

    private final Loop loop;
    private final Link link;
    private final Supplier<? extends Collection<Route>> routes;
    private final PackFiles files;
    private final KeyFile<PackOffers> memory;
    private final Log log;
    private final ThreadLoop disk;
    private final Map<String, List<ResourcePack>> offers = new ConcurrentHashMap<>();
    private final Map<ResourcePack, Path> stocked = new ConcurrentHashMap<>();

    // Owned by the loop.
    private final List<CompletableFuture<Void>> waiting = new ArrayList<>();
    private List<ResourcePack> upcoming = List.of();
    private PackOffers remembered;
    private boolean fetching;
    private boolean tidied;
    private String complaint = "";

    /** To be made before the link starts. */
    public PackShelf(Loop loop, Link link, Supplier<? extends Collection<Route>> routes, Path folder, Log log) {
        this.loop = loop;
        this.link = link;
        this.routes = routes;
        this.files = new PackFiles(folder);
        this.log = log;
        disk = new ThreadLoop("atoll-packs", fault -> log.error("A task failed", fault));
        link.onNotice(PackOffers.class, this::offered);
        // For a start while no coordinator is up.
        memory = new KeyFile<>(folder.resolve("offers"), PackOffers.parser());
        remembered = memory.read(log).orElse(PackOffers.getDefaultInstance());
        remembered.getOffersList().forEach(offer -> offers.put(offer.getFingerprint(), offer.getPacksList()));
        upcoming = remembered.getUpcomingList();
    }

    /** Whether any shard has a pack. If not, it does not matter where a player goes after logging in. */
    public boolean inUse() {
        return offers.values().stream().anyMatch(packs -> !packs.isEmpty());
    }

    /** Completes when the packs of every shard are here, or when a login has waited long enough. */
    public CompletableFuture<Void> ready() {
        CompletableFuture<Void> ready = new CompletableFuture<>();
        loop.execute(() -> {
            waiting.add(ready);
            loop.after(LOGIN_WAIT, () -> {
                ready.complete(null);
                waiting.removeIf(CompletableFuture::isDone);
            });
            advance();
        });
        return ready;
    }

    /** Empty if one of them has not arrived. */
    public Optional<List<Path>> filesFor(String fingerprint) {
        List<ResourcePack> packs = offers.getOrDefault(fingerprint, List.of());
        List<Path> found =
                packs.stream().map(stocked::get).filter(Objects::nonNull).toList();
        return found.size() == packs.size() ? Optional.of(found) : Optional.empty();
    }

    @Override
    public void close() {
        disk.closeAndWait(Duration.ZERO);
    }

    private void offered(PackOffers notice) {
        // A new leader knows only the shards that have reconnected, and players are still sent to the others.
        Set<String> live =
                routes.get().stream().map(Route::getFingerprint).collect(Collectors.toCollection(HashSet::new));
        for (PackOffer offer : notice.getOffersList()) {
            offers.put(offer.getFingerprint(), offer.getPacksList());
            live.add(offer.getFingerprint());
        }
        offers.keySet().retainAll(live);
        upcoming = notice.getUpcomingList();
        remember();
        advance();
    }

    private void remember() {
        PackOffers.Builder all = PackOffers.newBuilder().addAllUpcoming(upcoming);
        new TreeMap<>(offers)
                .forEach((fingerprint, packs) -> all.addOffers(
                        PackOffer.newBuilder().setFingerprint(fingerprint).addAllPacks(packs)));
        PackOffers current = all.build();
        if (!current.equals(remembered)) {
            remembered = current;
            disk.execute(() -> {
                try {
                    memory.write(current);
                } catch (IOException e) {
                    log.warn("Could not save the list of resource packs: " + e);
                }
            });
        }
    }

    private void advance() {
        List<ResourcePack> wanted = new ArrayList<>();
        offers.values().forEach(wanted::addAll);
        if (stocked.keySet().containsAll(wanted)) {
            waiting.forEach(ready -> ready.complete(null));
            waiting.clear();
        }
        wanted.addAll(upcoming);
        if (!fetching) {
            wanted.stream()
                    .filter(pack -> !stocked.containsKey(pack))
                    .findFirst()
                    .ifPresent(pack -> fetch(pack, wanted));
        }
    }

    private void fetch(ResourcePack pack, List<ResourcePack> wanted) {
        fetching = true;
        // Only before the first: after that a player may be downloading a pack that no shard has any more.
        boolean tidy = !tidied;
        tidied = true;
        Optional<Channel> channel = link.channel();
        disk.execute(() -> {
            try {
                if (tidy) {
                    files.keepOnly(wanted);
                }
                Optional<Path> present =
                        channel.isPresent() ? Optional.of(files.fetch(channel.get(), pack)) : files.find(pack);
                stocked.put(pack, present.orElseThrow(() -> Refusal.lost("no link to a coordinator")));
                loop.execute(this::resume);
            } catch (IOException | RuntimeException e) {
                loop.execute(
                        () -> failed("Could not fetch the resource pack " + pack.getName() + ": " + e.getMessage()));
            }
        });
    }

    private void failed(String message) {
        if (!message.equals(complaint)) {
            complaint = message;
            log.warn(message + ". Retrying.");
        }
        loop.after(RETRY, this::resume);
    }

    private void resume() {
        fetching = false;
        advance();
    }
}
