package dev.atoll.coordinator.local.servers;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The server programs that a local network can run. */
public enum Engine {
    NUKKIT_MOT("nukkit-mot", "Nukkit-MOT", "cn.nukkit.Nukkit", "cn/nukkit/GameVersion.class"),
    POWERNUKKITX("powernukkitx", "PowerNukkitX", "cn.nukkit.Nukkit", "cn/nukkit/api/PowerNukkitXOnly.class"),
    WATERDOG(
            "waterdogpe",
            "WaterdogPE",
            "dev.waterdog.waterdogpe.WaterdogPE",
            "dev/waterdog/waterdogpe/ProxyServer.class");

    private final String id;
    private final String title;
    private final String mainClass;
    private final String telltale;

    Engine(String id, String title, String mainClass, String telltale) {
        this.id = id;
        this.title = title;
        this.mainClass = mainClass;
        this.telltale = telltale;
    }

    /** Reads the value of --engine. */
    public static Engine ofOption(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "mot", "nukkit-mot" -> NUKKIT_MOT;
            case "pnx", "powernukkitx" -> POWERNUKKITX;
            default -> throw Refusal.badInput("--engine is mot or pnx, not '" + word + "'");
        };
    }

    /** The engine whose classes are in the jar, or in those that its manifest puts on the class path. */
    static Optional<Engine> inside(Path jar) throws IOException {
        try (URLClassLoader contents = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            return Arrays.stream(values())
                    .filter(engine -> contents.findResource(engine.telltale) != null)
                    .findFirst();
        }
    }

    /** As a shard reports it. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String mainClass() {
        return mainClass;
    }
}
