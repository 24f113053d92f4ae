package dev.atoll.common.operations;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.YamlFile;
import dev.atoll.v1.ProxySettings;
import java.nio.file.Path;
import java.util.List;

/** Reads what matters to Atoll from WaterdogPE's own {@code config.yml}. */
public final class WaterdogConfig {
    private WaterdogConfig() {}

    public static ProxySettings read(Path file) {
        Section config = YamlFile.read(file);
        return ProxySettings.newBuilder()
                .setUseLoginExtras(
                        config.get("use-login-extras").map(Value::flag).orElse(false))
                .setOnlineMode(config.get("online-mode").map(Value::flag).orElse(true))
                .setEnablePacks(config.get("enable-packs").map(Value::flag).orElse(true))
                .addAllPrivilegedPlayers(keysUnder(config, "permissions"))
                .addAllFixedServers(keysUnder(config, "servers"))
                .build();
    }

    private static List<String> keysUnder(Section config, String key) {
        return config.get(key).filter(Value::isSection).stream()
                .flatMap(value -> value.section().entries().stream())
                .map(entry -> entry.key().text())
                .toList();
    }
}
