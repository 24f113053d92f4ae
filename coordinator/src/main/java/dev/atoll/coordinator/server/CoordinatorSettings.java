package dev.atoll.coordinator.server;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.YamlFile;
import dev.atoll.common.link.Tokens;
import dev.atoll.coordinator.chat.ChatSettings;
import dev.atoll.coordinator.commands.RoutingSettings;
import dev.atoll.coordinator.matchmaking.MatchmakingSettings;
import dev.atoll.coordinator.messages.Messages;
import dev.atoll.coordinator.rpc.Credentials;
import dev.atoll.v1.Role;
import io.lettuce.core.RedisURI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The coordinator's config file, and the {@code messages.yml} beside it if there is one. */
public record CoordinatorSettings(
        Address listen,
        Optional<Address> advertise,
        RedisURI redis,
        String keyPrefix,
        Credentials credentials,
        MatchmakingSettings matchmaking,
        RoutingSettings routing,
        ChatSettings chat,
        Messages messages) {
    public static CoordinatorSettings read(Path file) {
        Section config = YamlFile.read(file)
                .only("listen", "advertise", "redis", "key-prefix", "tokens", "chat", "matchmaking", "routing");
        return new CoordinatorSettings(
                config.get("listen").map(value -> value.as(Address::parse)).orElse(new Address("127.0.0.1", 7420)),
                config.get("advertise").map(value -> value.as(Address::parse)),
                config.require("redis").as(CoordinatorSettings::redisUri),
                config.get("key-prefix")
                        .map(value -> value.as(text -> Names.require("prefix", text)))
                        .orElse("atoll"),
                credentials(config.require("tokens").section().only("admin", "shard", "proxy")),
                MatchmakingSettings.read(config.get("matchmaking")),
                RoutingSettings.read(config.get("routing")),
                ChatSettings.read(config.get("chat")),
                Wording.read(Optional.of(file.resolveSibling("messages.yml")).filter(Files::exists)));
    }

    private static Credentials credentials(Section section) {
        Map<Role, String> tokens = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.ROLE_ADMIN, Role.ROLE_SHARD, Role.ROLE_PROXY)) {
            Value value = section.require(Words.of(role));
            String token = value.as(Tokens::require);
            if (tokens.containsValue(token)) {
                throw value.error("each role needs a token of its own");
            }
            tokens.put(role, token);
        }
        return new Credentials(tokens);
    }

    private static RedisURI redisUri(String text) {
        try {
            return RedisURI.create(text);
        } catch (IllegalArgumentException | IllegalStateException e) {
            // Lettuce's message repeats the URI, password and all.
            throw Refusal.badInput("expected a URI such as redis://:password@127.0.0.1:6379");
        }
    }
}
