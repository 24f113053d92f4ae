package dev.atoll.coordinator.local.supervisor;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.addons.AddonUpload;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.local.example.Example;
import dev.atoll.coordinator.local.process.Child;
import dev.atoll.coordinator.local.process.Launch;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.PidFiles;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.local.process.Stopping;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import dev.atoll.coordinator.local.servers.NetworkSetup;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.PublishedEngines;
import dev.atoll.coordinator.local.servers.Secrets;
import dev.atoll.v1.ChangeTerms;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.ShardStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The life of one network, from its first process to its last. All of it happens on one thread. */
final class Supervisor {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration START_LIMIT = Duration.ofSeconds(90);
    private static final Duration START_LIMIT_EACH = Duration.ofSeconds(30);
    private static final Duration LINK_LIMIT = Duration.ofSeconds(150);
    private static final String NAME = Role.SUPERVISOR.word();

    private final NetworkRequest request;
    private final Layout layout;
    private final Map<String, String> environment;
    private final CountDownLatch stopAsked;
    private final Consumer<Report> reports;
    private final PidFiles pids;
    private final Map<String, Child> children = new LinkedHashMap<>();
    private final Map<String, Shard> shards = new LinkedHashMap<>();

    Supervisor(
            NetworkRequest request,
            Layout layout,
            Map<String, String> environment,
            CountDownLatch stopAsked,
            Consumer<Report> reports) {
        this.request = request;
        this.layout = layout;
        this.environment = environment;
        this.stopAsked = stopAsked;
        this.reports = reports;
        this.pids = new PidFiles(layout);
    }

    /** Returns or throws only when everything that it started has stopped. The caller holds the home's lock. */
    void run() throws IOException {
        List<String> left = pids.names().stream()
                .filter(name -> !name.equals(NAME) && pids.running(name).isPresent())
                .toList();
        if (!left.isEmpty()) {
            throw Refusal.refused("a network is already running in " + layout.root() + " with no supervisor ("
                    + String.join(", ", left) + "): stop it with 'atoll down'");
        }
        pids.record(NAME, ProcessHandle.current());
        try {
            reports.accept(new Report(Report.Kind.READY, "Players can join", start()));
            while (!pause()) {
                children.values().forEach(child -> child.keepRunning(System.nanoTime(), this::progress));
            }
        } catch (CancellationException stoppedWhileStarting) {
            progress("Asked to stop before the network was ready");
        } finally {
            Stopping.network(layout, this::typeStop, this::progress);
            pids.forget(NAME);
        }
    }

    private RunningNetwork start() throws IOException {
        Ports ports = new Ports();
        ports.claim(request.port());
        Programs programs = Programs.find(
                request, layout, new PublishedEngines(layout, environment, this::runToEnd, this::progress));
        Example example = new Example(request.root(), request.example(), layout, programs.shard(), this::progress);
        Secrets secrets = Secrets.of(layout);
        List<Launch> launches =
                new NetworkSetup(request, layout, secrets, environment).prepare(example.addTo(programs), ports);
        Readiness readiness = new Readiness(launches, secrets);
        for (Set<Role> stage : List.of(Set.of(Role.REDIS), Set.of(Role.COORDINATOR), Set.of(Role.SHARD, Role.PROXY))) {
            startTogether(
                    launches.stream()
                            .filter(launch -> stage.contains(launch.role()))
                            .toList(),
                    readiness);
            if (stage.contains(Role.COORDINATOR)) {
                request.addons().forEach(addon -> publish(addon, readiness.client()));
                example.store(readiness.client());
            }
        }
        String spare = Role.SHARD.numbered(request.shards() + 1);
        if (Files.isDirectory(layout.folder(spare))) {
            progress(spare + " is not started this time; its folder is kept");
        }
        return describe();
    }

    private void publish(Path addon, Client client) {
        progress("Publishing " + addon);
        try (AddonSource source = AddonSource.read(addon)) {
            source.warnings().forEach(warning -> progress("  warning: " + warning));
            AddonUpload.publish(client, source, "", ChangeTerms.getDefaultInstance());
        }
    }

    private void startTogether(List<Launch> launches, Readiness readiness) throws IOException {
        progress("Starting " + launches.stream().map(Launch::name).collect(Collectors.joining(", ")));
        long began = System.nanoTime();
        for (Launch launch : launches) {
            children.put(launch.name(), new Child(launch, layout, began));
        }
        long deadline = began
                + START_LIMIT
                        .plus(START_LIMIT_EACH.multipliedBy(launches.size()))
                        .toNanos();
        Map<Launch, Long> deadlines = new LinkedHashMap<>();
        launches.forEach(launch -> deadlines.put(launch, deadline));
        while (!deadlines.isEmpty()) {
            pauseOrCancel();
            requireAllAlive();
            for (Launch launch : List.copyOf(deadlines.keySet())) {
                Optional<String> lack = readiness.lack(launch, shard -> shards.put(shard.getName(), shard));
                long now = System.nanoTime();
                if (lack.isEmpty()) {
                    deadlines.remove(launch);
                    announce(launch);
                } else if (now > requireNonNull(deadlines.get(launch))) {
                    throw Refusal.timedOut(launch.name() + " was not ready after "
                            + Duration.ofNanos(now - began).toSeconds() + " s: " + lack.get() + "; see "
                            + layout.log(launch.name()));
                } else if (lack.get().equals(Readiness.UNLINKED)) {
                    // It answers pings, so only custom blocks are left to load before its plugin must report.
                    deadlines.merge(launch, now + LINK_LIMIT.toNanos(), Math::min);
                }
            }
        }
        requireAllAlive();
    }

    private void announce(Launch launch) {
        Shard shard = shards.get(launch.name());
        boolean draining = shard != null && shard.getStatus() == ShardStatus.SHARD_STATUS_DRAINING;
        progress("  " + launch.name() + (draining ? " is up, but still draining," : " is ready") + " on port "
                + launch.port());
    }

    private void requireAllAlive() {
        children.forEach((name, child) -> {
            if (!child.process().isAlive()) {
                throw Refusal.failed(name + " exited with code "
                        + child.process().exitValue() + " while the network was starting; see " + layout.log(name));
            }
        });
    }

    private RunningNetwork describe() {
        ShardProfile profile =
                requireNonNull(shards.get(Role.SHARD.numbered(1))).getProfile();
        GameVersions versions = new GameVersions(profile.getMinGameVersion(), profile.getMaxGameVersion());
        if (request.proxied()) {
            versions =
                    versions.throughProxy(RakNetPing.gameVersion(request.port()).orElse(""));
        }
        List<RunningNetwork.Member> members = new ArrayList<>();
        members.add(new RunningNetwork.Member(
                NAME,
                NAME,
                ProcessHandle.current().pid(),
                0,
                layout.root().toString(),
                layout.log(NAME).toString()));
        children.forEach((name, child) -> members.add(new RunningNetwork.Member(
                name,
                child.launch().role().word(),
                child.process().pid(),
                child.launch().port(),
                layout.folder(name).toString(),
                layout.log(name).toString())));
        return new RunningNetwork(
                layout.root().toString(),
                Ports.HOST,
                request.port(),
                profile.getEngine(),
                profile.getEngineVersion(),
                request.proxied(),
                request.offlineAuth(),
                versions.min(),
                versions.max(),
                TextFile.read(layout.home().statusPageFile()).strip(),
                members);
    }

    /** On its console a shard stops from its game thread, which is the safest way to save. It must be up to hear. */
    private boolean typeStop(String name) {
        Child child = children.get(name);
        return child != null
                && shards.containsKey(name)
                && RakNetPing.gameVersion(child.launch().port()).isPresent()
                && child.type("stop");
    }

    private int runToEnd(ProcessBuilder command) throws IOException {
        Process process = command.start();
        try {
            while (process.isAlive()) {
                pauseOrCancel();
            }
            return process.exitValue();
        } finally {
            process.destroy();
        }
    }

    private void pauseOrCancel() {
        if (pause()) {
            throw new CancellationException();
        }
    }

    /** Returns whether it is time to stop. */
    private boolean pause() {
        try {
            return stopAsked.await(POLL.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            return true;
        }
    }

    private void progress(String line) {
        reports.accept(new Report(Report.Kind.PROGRESS, line, null));
    }
}
