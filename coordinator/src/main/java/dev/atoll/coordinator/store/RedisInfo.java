package dev.atoll.coordinator.store;

import dev.atoll.common.Refusal;
import dev.atoll.v1.Storage;
import java.util.HashMap;
import java.util.Map;

/** How a Redis keeps its data, from its {@code INFO}. */
public final class RedisInfo {
    private RedisInfo() {}

    /** Over a connection of its own. It blocks. */
    public static Storage ask(Redis redis) {
        try (var connection = redis.connect()) {
            return parse(connection.sync().info());
        } catch (RuntimeException e) {
            throw Refusal.failed(Redis.describe(e));
        }
    }

    static Storage parse(String text) {
        Map<String, String> info = new HashMap<>();
        text.lines()
                .map(line -> line.split(":", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> info.put(pair[0], pair[1]));
        return Storage.newBuilder()
                .setAppendOnly("1".equals(info.get("aof_enabled")))
                .setEvictionPolicy(info.getOrDefault("maxmemory_policy", ""))
                .setUsedBytes(Long.parseLong(info.getOrDefault("used_memory", "0")))
                .setMaxBytes(Long.parseLong(info.getOrDefault("maxmemory", "0")))
                .build();
    }
}
