package dev.atoll.shard.registry;

import dev.atoll.common.Address;
import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Channels;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.registry.Revisions;
import dev.atoll.v1.GetRevisionRequest;
import dev.atoll.v1.GetRevisionResponse;
import dev.atoll.v1.RegistryServiceGrpc;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionSource;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Gets the revision that a shard is to run. It blocks, for a bounded time: the server is starting, and has to wait. */
final class RevisionFetch {
    /** How long to go on trying: with a cached copy, enough for a standby to take over. */
    record Patience(Duration withCache, Duration withoutCache) {
        static final Patience DEFAULT = new Patience(Duration.ofSeconds(6), Duration.ofSeconds(30));
    }

    record Result(Revision revision, RevisionSource source, List<String> problems) {}

    private static final Duration CALL_LIMIT = Duration.ofSeconds(15);
    private static final Duration PACKS_LIMIT = Duration.ofMinutes(2);
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final LinkSettings settings;
    private final RevisionCache cache;
    private final boolean withPacks;
    private final Log log;
    private String cause = "";

    RevisionFetch(LinkSettings settings, RevisionCache cache, boolean withPacks, Log log) {
        this.settings = settings;
        this.cache = cache;
        this.withPacks = withPacks;
        this.log = log;
    }

    Result run(Patience patience) {
        Optional<Revision> cached = cached();
        Optional<GetRevisionResponse> newest = ask(cached.isPresent() ? patience.withCache() : patience.withoutCache());
        if (newest.isEmpty()) {
            log.warn("Could not fetch the registry: " + cause);
            return cached.map(revision -> new Result(revision, RevisionSource.REVISION_SOURCE_CACHE, List.of()))
                    .orElseGet(() -> new Result(
                            Revision.getDefaultInstance(),
                            RevisionSource.REVISION_SOURCE_NONE,
                            List.of("it could not fetch the registry and had no cached copy, so it started without"
                                    + " custom content; restart it")));
        }
        // Going by a coordinator that has lost its data would take the blocks out of this shard's worlds.
        if (newest.get().getEntry().getNumber() == 0
                && cached.filter(old -> old.getAddonsCount() > 0).isPresent()) {
            return new Result(
                    cached.orElseThrow(),
                    RevisionSource.REVISION_SOURCE_CACHE,
                    List.of("the coordinator had no registry at all, so it kept its cached copy; publish the add-ons"
                            + " again, or delete " + cache.folder() + ", and restart it"));
        }
        Revision revision = newest.get().getRevision();
        List<String> problems = new ArrayList<>();
        try {
            cache.write(revision);
        } catch (IOException e) {
            problems.add("it could not cache the registry: " + e);
        }
        return new Result(revision, RevisionSource.REVISION_SOURCE_COORDINATOR, problems);
    }

    private Optional<Revision> cached() {
        try {
            return cache.read();
        } catch (IOException e) {
            log.warn("Ignoring the cached registry in " + cache.folder() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Every coordinator is tried at least once. */
    private Optional<GetRevisionResponse> ask(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        do {
            Deque<Address> untried = new ArrayDeque<>(settings.coordinators());
            Set<Address> known = new HashSet<>(untried);
            while (!untried.isEmpty()) {
                Address address = untried.remove();
                try {
                    return Optional.of(askAt(address));
                } catch (StatusRuntimeException e) {
                    cause = address + ": " + Channels.describe(e.getStatus());
                    Status.Code code = e.getStatus().getCode();
                    if (code != Status.Code.UNAVAILABLE && code != Status.Code.DEADLINE_EXCEEDED) {
                        return Optional.empty();
                    }
                    Channels.leaderNamedBy(e).filter(known::add).ifPresent(untried::addFirst);
                } catch (IOException | Refusal e) {
                    cause = "a resource pack: " + e.getMessage();
                    return Optional.empty();
                }
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        } while (System.nanoTime() - deadline < 0);
        return Optional.empty();
    }

    private GetRevisionResponse askAt(Address address) throws IOException {
        ManagedChannel channel = Channels.open(address, settings.access());
        try {
            GetRevisionResponse newest = RegistryServiceGrpc.newBlockingStub(channel)
                    .withDeadlineAfter(CALL_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                    .getRevision(GetRevisionRequest.getDefaultInstance());
            if (withPacks) {
                CompletableFuture.delayedExecutor(PACKS_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                        .execute(channel::shutdownNow);
                for (ResourcePack pack : Revisions.packs(newest.getRevision())) {
                    cache.packs().fetch(channel, pack);
                }
            }
            return newest;
        } finally {
            channel.shutdownNow();
        }
    }
}
