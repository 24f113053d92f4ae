package dev.atoll.coordinator.server;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.chat.ChatSettings;
import dev.atoll.coordinator.commands.RoutingSettings;
import dev.atoll.coordinator.matchmaking.MatchmakingSettings;
import dev.atoll.coordinator.messages.Messages;
import dev.atoll.coordinator.playerdata.PlayerDataSettings;
import dev.atoll.coordinator.rpc.Credentials;
import dev.atoll.coordinator.rpc.ServerTls;
import dev.atoll.coordinator.store.RedisSettings;
import dev.atoll.coordinator.web.HttpSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The coordinator's config file, and the {@code messages.yml} beside it if there is one. */
public record CoordinatorSettings(
        Address listen,
        Optional<Address> advertise,
        RedisSettings redis,
        String keyPrefix,
        Credentials credentials,
        Optional<ServerTls> tls,
        Optional<HttpSettings> http,
        MatchmakingSettings matchmaking,
        RoutingSettings routing,
        ChatSettings chat,
        PlayerDataSettings playerData,
        Messages messages) {
    public static CoordinatorSettings read(Path file) {
        return read(file, Map.of());
    }

    public static CoordinatorSettings read(Path file, Map<String, String> environment) {
        Variables variables = new Variables(environment);
        Section config = YamlFile.read(file)
                .only(
                        "listen",
                        "advertise",
                        "redis",
                        "redis-user",
                        "redis-password",
                        "sentinel-password",
                        "redis-tls",
                        "redis-replicas",
                        "key-prefix",
                        "tokens",
                        "tls",
                        "http",
                        "chat",
                        "matchmaking",
                        "player-data",
                        "routing");
        return new CoordinatorSettings(
                config.get("listen").map(value -> value.as(Address::parse)).orElse(new Address("127.0.0.1", 7420)),
                config.get("advertise").map(value -> value.as(Address::parse)),
                RedisSettings.read(config, variables),
                config.get("key-prefix")
                        .map(value -> value.as(text -> Names.require("prefix", text)))
                        .orElse("atoll"),
                new Credentials(config, variables),
                ServerTls.read(config, variables),
                HttpSettings.read(config.get("http")),
                MatchmakingSettings.read(config.inner("matchmaking")),
                RoutingSettings.read(config.get("routing")),
                ChatSettings.read(config.inner("chat")),
                PlayerDataSettings.read(config.inner("player-data")),
                Wording.read(Optional.of(file.resolveSibling("messages.yml")).filter(Files::exists)));
    }
}
