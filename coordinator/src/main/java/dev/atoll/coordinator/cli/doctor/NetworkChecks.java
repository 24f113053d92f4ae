package dev.atoll.coordinator.cli.doctor;

import com.google.common.collect.Iterables;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.coordinator.cli.support.Settling;
import dev.atoll.coordinator.status.Release;
import dev.atoll.v1.DiagnosisServiceGrpc;
import dev.atoll.v1.GetLoginsRequest;
import dev.atoll.v1.GetLoginsResponse;
import dev.atoll.v1.GetRegistryStatusRequest;
import dev.atoll.v1.GetStorageRequest;
import dev.atoll.v1.LoginServiceGrpc;
import dev.atoll.v1.Overview;
import dev.atoll.v1.RegistryGroup;
import dev.atoll.v1.RolloutServiceGrpc;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.ShardOverview;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.StorageServiceGrpc;
import dev.atoll.v1.SurveyServersRequest;
import dev.atoll.v1.SurveyServersResponse;
import dev.atoll.v1.SurveyedServer;
import dev.atoll.v1.VoucherDemand;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What only a leader can tell. */
record NetworkChecks(Findings findings, Client client) {
    private static final Duration LIMIT = Duration.ofSeconds(30);

    void run() {
        Overview overview = client.call(LIMIT, Settling::over);
        redis(overview);
        shards(overview);
        SurveyServersResponse survey = client.call(
                LIMIT,
                channel -> DiagnosisServiceGrpc.newBlockingStub(channel)
                        .surveyServers(SurveyServersRequest.getDefaultInstance()));
        if (survey.getShardsCount() > 0) {
            new AddressChecks(findings, client).run(survey);
            palettes(overview);
            registry(overview);
        }
        versions(overview, survey);
        proxies(survey);
        logins();
        if (overview.getMaintenance().getEnabled()) {
            findings.warn(
                    "maintenance", "logins are refused for maintenance", "run 'atoll maintenance off' when it is over");
        }
    }

    private void redis(Overview overview) {
        if (!overview.getStatus().getRedisReachable()) {
            findings.error(
                    "redis", "the leader cannot reach Redis, so nothing durable can change", FileChecks.REDIS_FIX);
            return;
        }
        try {
            new Advice(findings)
                    .onRedis(client.call(
                            LIMIT,
                            channel -> StorageServiceGrpc.newBlockingStub(channel)
                                    .getStorage(GetStorageRequest.getDefaultInstance())));
        } catch (Refusal e) {
            findings.warn(
                    "redis",
                    "Redis's settings cannot be read: " + e.getMessage(),
                    "let the coordinator's Redis user run INFO");
        }
    }

    private void shards(Overview overview) {
        List<ShardOverview> all = overview.getShardsList();
        findings.okUnless("shards", Words.count(all.size(), "shard") + " ready", () -> {
            if (all.isEmpty()) {
                findings.error(
                        "shards",
                        "no shard is connected",
                        "start one, and run 'atoll doctor --server' with its folder");
            } else if (all.stream()
                    .noneMatch(shard -> shard.getLobby() && shard.getStatus() == ShardStatus.SHARD_STATUS_READY)) {
                findings.error(
                        "shards",
                        "no lobby is ready, so nobody can join",
                        "start or undrain a shard that has 'lobby: true'");
            }
            named(all, ShardStatus.SHARD_STATUS_UNRESPONSIVE)
                    .ifPresent(names -> findings.error(
                            "shards", "not responding: " + names, "take a thread dump with jstack, and restart them"));
            named(all, ShardStatus.SHARD_STATUS_OFFLINE)
                    .ifPresent(names -> findings.warn(
                            "shards",
                            "offline: " + names,
                            "start them, or run 'atoll shard forget' for one that will not return"));
            named(all, ShardStatus.SHARD_STATUS_DRAINING)
                    .ifPresent(names -> findings.warn(
                            "shards",
                            "draining: " + names,
                            "run 'atoll shard undrain', unless they are being replaced"));
        });
    }

    private void palettes(Overview overview) {
        Map<String, List<String>> byShards = new LinkedHashMap<>();
        problems(
                overview,
                true,
                (problem, shards) -> byShards.computeIfAbsent(shards, first -> new ArrayList<>())
                        .add(problem));
        findings.okUnless(
                "palettes",
                "no shard lacks a block palette that it needs",
                () -> byShards.forEach((shards, missing) -> findings.warn(
                        "palettes",
                        shards + ": " + missing.get(0)
                                + (missing.size() == 1
                                        ? ""
                                        : "; 'atoll registry status' lists " + (missing.size() - 1) + " more"),
                        "copy each file from github.com/MemoriesOfTime/Bin_Data into the shard's folder"
                                + " and restart it, or stop admitting those game versions")));
    }

    private void registry(Overview overview) {
        findings.okUnless(
                "registry",
                "every shard runs revision " + overview.getNewestRevision() + ", with one fingerprint",
                () -> {
                    for (RegistryGroup group : overview.getRegistryList()) {
                        String shards = Findings.some(group.getShardsList());
                        if (!group.getNewest()) {
                            findings.warn(
                                    "registry",
                                    "not on the newest revision: " + shards,
                                    "run 'atoll registry rollout'");
                        }
                        if (!group.getDifference().isEmpty()) {
                            findings.warn(
                                    "registry",
                                    "unlike the other shards in " + group.getDifference() + ": " + shards,
                                    "give all shards the same plugins and settings;"
                                            + " 'atoll registry status' has the details");
                        }
                    }
                    problems(
                            overview,
                            false,
                            (problem, shards) -> findings.error(
                                    "registry", shards + ": " + problem, "put that right, and restart the shard"));
                    if (overview.getRollout().getState() == RolloutState.ROLLOUT_STATE_STOPPED) {
                        findings.warn(
                                "registry",
                                "the last rollout stopped: "
                                        + overview.getRollout().getCause(),
                                "put that right, and run 'atoll registry rollout' again");
                    }
                });
    }

    private void versions(Overview overview, SurveyServersResponse survey) {
        String release = overview.getVersion();
        findings.okUnless("versions", "this CLI, the leader and every plugin are Atoll " + release, () -> {
            if (!release.equals(Release.version())) {
                findings.warn(
                        "versions",
                        "this CLI is Atoll " + Release.version() + ", and the leader " + release,
                        "use the same release for both");
            }
            grouped(Iterables.concat(survey.getShardsList(), survey.getProxiesList()), server -> {
                        if (server.hasFailure()) {
                            return "did not answer";
                        }
                        return server.hasReport()
                                ? "run Atoll " + server.getReport().getVersion()
                                : "run an earlier Atoll";
                    })
                    .forEach((fact, servers) -> {
                        if (fact.equals("did not answer")) {
                            findings.warn(
                                    "versions",
                                    "these did not say how they are set up: " + Findings.some(servers),
                                    "read their logs, and restart them if they hang");
                        } else if (!fact.equals("run Atoll " + release)) {
                            findings.warn(
                                    "versions",
                                    "the leader is " + release + ", but these " + fact + ": " + Findings.some(servers),
                                    "install this release's plugin jar on them, and restart them");
                        }
                    });
            Map<String, List<String>> ranges = grouped(
                    survey.getShardsList(),
                    shard -> shard.getProfile().getMinGameVersion() + " to "
                            + shard.getProfile().getMaxGameVersion());
            if (ranges.size() > 1) {
                findings.warn(
                        "versions",
                        "shards admit different game versions: "
                                + ranges.entrySet().stream()
                                        .map(range -> range.getKey() + " on " + Findings.some(range.getValue()))
                                        .collect(Collectors.joining("; ")),
                        "run one build of one engine everywhere, with the same multiversion settings");
            }
        });
    }

    private void proxies(SurveyServersResponse survey) {
        Advice advice = new Advice(findings);
        Function<Predicate<SurveyedServer>, List<String>> shards = wanted -> survey.getShardsList().stream()
                .filter(wanted)
                .map(SurveyedServer::getName)
                .toList();
        for (SurveyedServer proxy : survey.getProxiesList()) {
            if (proxy.getReport().hasProxy()) {
                advice.onProxy(proxy.getName(), proxy.getReport().getProxy(), shards.apply(shard -> true));
            } else if (proxy.hasReport()) {
                findings.warn(
                        "proxy",
                        proxy.getName() + " could not read WaterdogPE's config.yml",
                        "run 'atoll doctor --server' with its folder");
            }
        }
        advice.onShards(
                survey.getProxiesCount() > 0,
                shards.apply(shard -> !shard.getProfile().getBehindProxy()),
                shards.apply(shard -> shard.getProfile().getBehindProxy()),
                shards.apply(shard ->
                        shard.getProfile().getBehindProxy() && shard.getReport().getXboxAuth()));
    }

    private void logins() {
        GetLoginsResponse logins = client.call(
                LIMIT,
                channel -> LoginServiceGrpc.newBlockingStub(channel).getLogins(GetLoginsRequest.getDefaultInstance()));
        if (logins.getDemand() == VoucherDemand.VOUCHER_DEMAND_WAIVED) {
            findings.warn(
                    "proxy",
                    "shards admit logins that no proxy has vouched for, for the sake of "
                            + Findings.some(logins.getOutdatedProxiesList()),
                    "install this release's plugin jar on those proxies");
        }
    }

    /** A group has its shards' problems together, so this asks which of them has each. */
    private void problems(Overview overview, boolean ofPalettes, BiConsumer<String, String> report) {
        Predicate<String> wanted = problem -> problem.contains("palette file") == ofPalettes;
        if (overview.getRegistryList().stream()
                .flatMap(group -> group.getProblemsList().stream())
                .noneMatch(wanted)) {
            return;
        }
        Map<String, List<String>> shards = new LinkedHashMap<>();
        client.call(
                        LIMIT,
                        channel -> RolloutServiceGrpc.newBlockingStub(channel)
                                .getRegistryStatus(GetRegistryStatusRequest.getDefaultInstance()))
                .getShardsList()
                .forEach(shard -> shard.getRegistry().getProblemsList().stream()
                        .filter(wanted)
                        .forEach(problem -> shards.computeIfAbsent(problem, first -> new ArrayList<>())
                                .add(shard.getShard())));
        shards.forEach((problem, names) -> report.accept(problem, Findings.some(names)));
    }

    private static Map<String, List<String>> grouped(
            Iterable<SurveyedServer> servers, Function<SurveyedServer, String> by) {
        Map<String, List<String>> groups = new TreeMap<>();
        servers.forEach(server -> groups.computeIfAbsent(by.apply(server), first -> new ArrayList<>())
                .add(server.getName()));
        return groups;
    }

    private static Optional<String> named(List<ShardOverview> shards, ShardStatus status) {
        return Optional.of(shards.stream()
                        .filter(shard -> shard.getStatus() == status)
                        .map(ShardOverview::getName)
                        .toList())
                .filter(names -> !names.isEmpty())
                .map(Findings::some);
    }
}
