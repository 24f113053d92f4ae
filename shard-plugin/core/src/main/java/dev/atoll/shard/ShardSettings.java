package dev.atoll.shard;

import dev.atoll.common.Address;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.shard.commands.RoutedCommands;
import dev.atoll.shard.logins.VouchedLogins;
import dev.atoll.shard.playerdata.SyncSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The plugin's config file. */
public record ShardSettings(
        LinkSettings link,
        VouchedLogins vouchedLogins,
        Optional<Address> address,
        boolean lobby,
        boolean hostsWorlds,
        Map<String, String> labels,
        int maxWorlds,
        int maxTickingChunks,
        SyncSettings sync,
        List<String> routedCommands,
        long templateCacheBytes) {
    public static ShardSettings read(Section config, Map<String, String> environment) {
        config.only(
                "coordinators",
                "token",
                "tls",
                "vouched-logins",
                "name",
                "address",
                "lobby",
                "hosts-worlds",
                "labels",
                "max-worlds",
                "max-ticking-chunks",
                "sync-group",
                "save-interval",
                "own-inventory-games",
                "routed-commands",
                "template-cache-mb");
        return new ShardSettings(
                LinkSettings.read(config, environment),
                VouchedLogins.read(config, environment),
                config.get("address").map(value -> value.as(Address::parse)),
                config.get("lobby").map(Value::flag).orElse(true),
                config.get("hosts-worlds").map(Value::flag).orElse(true),
                config.get("labels").map(Value::textByKey).orElse(Map.of()),
                config.get("max-worlds").map(value -> value.integer(0, 100_000)).orElse(200),
                config.get("max-ticking-chunks")
                        .map(value -> value.integer(0, 100_000))
                        .orElse(1024),
                SyncSettings.read(config),
                config.get("routed-commands")
                        .map(value -> value.list().stream().map(Value::text).toList())
                        .orElse(RoutedCommands.DEFAULT_ORDINARY),
                (long) config.get("template-cache-mb")
                                .map(value -> value.integer(0, 1_000_000))
                                .orElse(2048)
                        << 20);
    }
}
