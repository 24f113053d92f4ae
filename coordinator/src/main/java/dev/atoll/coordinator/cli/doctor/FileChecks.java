package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.Variables;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.operations.WaterdogConfig;
import dev.atoll.common.tls.Pem;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.PidFiles;
import dev.atoll.coordinator.local.process.Role;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.store.Redis;
import dev.atoll.coordinator.store.RedisInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be told from the files on this machine, with or without a leader. */
record FileChecks(Findings findings, Map<String, String> environment) {
    static final String REDIS_FIX = "start Redis, or correct 'redis' and its password in the coordinator's config";

    private static final Duration RENEW_WITHIN = Duration.ofDays(14);

    /** The processes of a network that {@code atoll up} runs. */
    void home(Home home) throws IOException {
        Layout layout = new Layout(home);
        PidFiles pids = new PidFiles(layout);
        List<String> names = pids.names();
        List<String> dead =
                names.stream().filter(name -> pids.running(name).isEmpty()).toList();
        if (names.isEmpty() || dead.contains(Role.SUPERVISOR.word())) {
            findings.error(
                    "processes",
                    "the network in " + home.root() + " is not running, or has lost its supervisor",
                    "run 'atoll down', and then 'atoll up'");
        } else if (dead.isEmpty()) {
            findings.ok("processes", "all " + names.size() + " processes in " + home.root() + " run");
        } else {
            dead.forEach(name -> findings.error(
                    "processes",
                    name + " is not running",
                    "read " + layout.log(name) + "; the supervisor tries again by itself"));
        }
    }

    Optional<CoordinatorSettings> coordinator(Path file) {
        CoordinatorSettings settings;
        try {
            settings = CoordinatorSettings.read(file, environment);
        } catch (Refusal e) {
            findings.error("config", e.getMessage(), "correct that; no coordinator starts with this file");
            return Optional.empty();
        }
        findings.okUnless("config", file + " is valid", () -> {
            if (Hosts.wildcard(settings.advertise().orElse(settings.listen()).host())) {
                findings.warn(
                        "addresses", file + " gives no address that a standby could send anyone to", "set 'advertise'");
            }
        });
        new Variables(environment)
                .file("ATOLL_TLS_CERTIFICATE", YamlFile.read(file).inner("tls").get("certificate"))
                .ifPresent(this::certificate);
        try (Redis redis = new Redis(settings.redis(), settings.keyPrefix())) {
            new Advice(findings).onRedis(RedisInfo.ask(redis));
        } catch (Refusal e) {
            findings.error("redis", "the Redis of " + file + " cannot be reached: " + e.getMessage(), REDIS_FIX);
        }
        return Optional.of(settings);
    }

    /** A shard's or proxy's folder. With the coordinator's settings, its token is judged even if none runs. */
    void server(Path folder, Optional<CoordinatorSettings> coordinator) {
        boolean shard = Files.exists(folder.resolve("server.properties"));
        Path file = folder.resolve(shard ? "plugins/Atoll/config.yml" : "plugins/atoll/config.yml");
        if (!Files.exists(file)) {
            findings.error(
                    "config",
                    "there is no " + file,
                    "name a shard's or proxy's folder; its first start with Atoll's plugin writes that file");
            return;
        }
        try {
            LinkSettings link = LinkSettings.read(YamlFile.read(file), environment);
            link(link, shard ? "shard" : "proxy", file, coordinator);
            if (shard) {
                engine(link.name(), folder);
            } else {
                new Advice(findings).onProxy(link.name(), WaterdogConfig.read(folder.resolve("config.yml")), List.of());
            }
        } catch (Refusal e) {
            findings.error("config", e.getMessage(), "correct that, and restart the server");
        }
    }

    private void link(LinkSettings link, String role, Path file, Optional<CoordinatorSettings> coordinator) {
        List<Knock> knocks = Knock.onAll(link.coordinators(), link.access());
        for (Knock knock : knocks) {
            knock.trouble()
                    .ifPresent(trouble -> findings.error(
                            "addresses",
                            "for " + link.name() + ", " + trouble,
                            knock.fix("'coordinators' in " + file)));
        }
        Optional<String> known = coordinator
                .map(settings -> settings.credentials()
                        .roleOf(link.token())
                        .map(Words::of)
                        .orElse(""))
                .or(() -> knocks.stream()
                        .flatMap(knock -> Optional.ofNullable(
                                switch (knock.outcome()) {
                                    case OTHER_ROLE -> knock.detail();
                                    case LEADS -> "admin or viewer";
                                    case WRONG_TOKEN -> "";
                                    default -> null;
                                })
                                .stream())
                        .findFirst());
        known.ifPresent(actual -> {
            if (actual.equals(role)) {
                findings.ok("tokens", link.name() + " has a " + role + " token");
            } else {
                findings.error(
                        "tokens",
                        link.name()
                                + (actual.isEmpty()
                                        ? " has a token that the coordinator does not know"
                                        : " has the " + actual + " token"),
                        "set 'token' in " + file + " to the coordinator's tokens." + role);
            }
        });
    }

    private void engine(String name, Path folder) {
        boolean mot = Files.exists(folder.resolve("nukkit-mot.yml"));
        boolean behindProxy = mot
                ? flag(folder.resolve("nukkit-mot.yml"), "network-settings", "use-waterdog", false)
                : flag(folder.resolve("nukkit.yml"), "settings", "waterdogpe", false);
        boolean xboxAuth = TextFile.read(folder.resolve("server.properties"))
                .lines()
                .noneMatch(line -> line.matches("(?i)\\s*xbox-auth\\s*=\\s*(off|false|no|0)\\s*"));
        new Advice(findings).onShards(true, List.of(), List.of(), behindProxy && xboxAuth ? List.of(name) : List.of());
        String[] palettes = folder.resolve("bin").toFile().list((bin, file) -> file.startsWith("vanilla_palette_"));
        if (mot
                && (palettes == null || palettes.length == 0)
                && !flag(
                        folder.resolve("nukkit-mot.yml"),
                        "custom-block-settings",
                        "auto-download-vanilla-palette",
                        true)) {
            findings.warn(
                    "palettes",
                    name + " has no block palettes and downloads none,"
                            + " so custom blocks would garble its worlds for most players",
                    "copy the vanilla_palette files from github.com/MemoriesOfTime/Bin_Data into "
                            + folder.resolve("bin"));
        }
    }

    private void certificate(Path file) {
        Instant end = Pem.certificates(file).get(0).getNotAfter().toInstant();
        String fix = "renew it; a running coordinator picks the new files up";
        if (end.isBefore(Instant.now())) {
            findings.error("tls", file + " expired at " + end, fix);
        } else if (end.isBefore(Instant.now().plus(RENEW_WITHIN))) {
            findings.warn("tls", file + " expires at " + end, fix);
        } else {
            findings.ok("tls", file + " is good until " + end);
        }
    }

    private static boolean flag(Path file, String section, String key, boolean otherwise) {
        return Files.exists(file)
                ? YamlFile.read(file).inner(section).get(key).map(Value::flag).orElse(otherwise)
                : otherwise;
    }
}
