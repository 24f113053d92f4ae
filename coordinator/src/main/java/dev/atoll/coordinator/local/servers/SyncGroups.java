package dev.atoll.coordinator.local.servers;

import dev.atoll.common.config.Value;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.local.files.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The shards of a new home share inventories. A shard that has run before stays as it is. */
final class SyncGroups {
    private static final String KEY = "sync-group";

    private SyncGroups() {}

    /** Before {@code config} is written. A shard that is added to a home does as the first one does. */
    static Settings addTo(Settings settings, Path config, Path firstShardConfig) {
        if (value(config, "coordinators").isEmpty()) {
            Optional<String> group = config.equals(firstShardConfig)
                    ? Optional.of("main")
                    : value(firstShardConfig, KEY).map(Value::text);
            group.ifPresent(name -> settings.initially(KEY, name));
        }
        return settings;
    }

    private static Optional<Value> value(Path config, String key) {
        return Files.exists(config) ? YamlFile.read(config).get(key) : Optional.empty();
    }
}
