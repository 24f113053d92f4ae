package dev.atoll.coordinator.local.servers;

import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.Ports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;

/** What each engine is told: listen on loopback, report to nobody, and keep the lobby cheap. */
public final class EngineSettings {
    private static final int MAX_PLAYERS = 100;

    private EngineSettings() {}

    public static void writeShard(Engine engine, Path folder, int port, boolean proxied, boolean offlineAuth)
            throws IOException {
        // Behind a proxy it is the proxy that checks who a player is.
        boolean authenticate = !offlineAuth && !proxied;
        Settings properties = new Settings()
                .always("server-ip", Ports.HOST)
                .always("server-port", port)
                .always("xbox-auth", authenticate ? "on" : "off")
                .initially("motd", "Atoll")
                .initially("sub-motd", folder.getFileName())
                .initially("max-players", MAX_PLAYERS)
                .initially("level-type", "flat")
                .initially("view-distance", 4)
                .initially("spawn-protection", 0)
                .initially("spawn-animals", "off")
                .initially("spawn-mobs", "off")
                .initially("enable-query", "off")
                .initially("enable-rcon", "off");
        if (engine == Engine.NUKKIT_MOT) {
            properties.always("server-ipv6-port", -1);
            nukkitMot(proxied).writeYaml(folder.resolve("nukkit-mot.yml"));
        } else {
            properties
                    .always("check-login-time", authenticate ? "on" : "off")
                    .initially("allow-nether", "off")
                    .initially("allow-the_end", "off")
                    .initially("disable-auto-bug-report", "on");
            powerNukkitX(proxied).writeYaml(folder.resolve("nukkit.yml"));
            new Settings().initially("enabled", false).writeYaml(folder.resolve("plugins/bStats/config.yml"));
        }
        properties.writeLines(folder.resolve("server.properties"), '=');
    }

    private static Settings nukkitMot(boolean proxied) {
        return new Settings()
                .always("network-settings.use-waterdog", proxied)
                .initially("debug-settings.automatic-bug-report", false)
                .initially("debug-settings.update-notifications", false)
                .initially("debug-settings.bstats-metrics", false)
                .initially("custom-block-settings.auto-download-vanilla-palette", false)
                // 1.20.40. With custom blocks, every version that is admitted costs a palette at each start.
                .initially("game-feature-settings.multiversion-min-protocol", 622)
                .initially("performance-settings.enable-spark", false)
                .initially("world-settings.nether", false)
                .initially("world-settings.end", false)
                .initially("entity-settings.auto-spawn-task", false)
                .initially("chunk-settings.sending-per-tick", 8)
                .initially("chunk-settings.spawn-threshold", 16);
    }

    private static Settings powerNukkitX(boolean proxied) {
        return new Settings()
                .always("settings.waterdogpe", proxied)
                .initially("settings.language", "eng")
                .initially("settings.download-spark", false)
                // The value in the file that PowerNukkitX ships. Where the key is absent it takes the other.
                .initially("network.async-compression", false)
                .initially("chunk-sending.per-tick", 8)
                .initially("chunk-sending.spawn-threshold", 16);
    }

    public static void writeProxy(Path folder, int port, int shards, boolean offlineAuth) throws IOException {
        new Settings()
                .always("listener.host", Ports.address(port).toString())
                .always("online_mode", !offlineAuth)
                .always("use_login_extras", true)
                .initially("listener.motd", "Atoll")
                .initially("listener.max_players", MAX_PLAYERS * shards)
                .initially("listener.priorities", new ArrayList<String>())
                .initially("servers", new HashMap<String, String>())
                // Without this key WaterdogPE grants permissions to two of its developers.
                .initially("permissions", new HashMap<String, String>())
                .initially("enable_query", false)
                .initially("enable_statistics", false)
                .initially("enable_error_reporting", false)
                // The throttles count by address, and every player here comes from the same one.
                .initially("network_settings.connection_throttle", 1_000)
                .initially("network_settings.login_throttle", 1_000)
                .writeYaml(folder.resolve("config.yml"));
    }
}
