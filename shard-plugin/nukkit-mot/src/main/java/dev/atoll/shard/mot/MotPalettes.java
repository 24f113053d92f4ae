package dev.atoll.shard.mot;

import cn.nukkit.GameVersion;
import cn.nukkit.Server;
import cn.nukkit.level.GlobalBlockPalette;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files from which the engine rebuilds each game version's palette once there is a custom block. */
final class MotPalettes {
    /** 1.16.100. Older clients get no custom blocks at all. */
    private static final int FIRST_PROTOCOL = 419;

    private MotPalettes() {}

    static Map<String, List<String>> missing(Server server) {
        // The engine carries the palette that it stores worlds in.
        int builtIn = paletteOf(GameVersion.getFeatureVersion()).getProtocol();
        Map<String, List<String>> missing = new LinkedHashMap<>();
        for (GameVersion version : GameVersion.getValues()) {
            if (admits(server, version) && paletteOf(version).getProtocol() != builtIn) {
                GameVersion palette = paletteOf(version);
                String file = "bin/vanilla_palette_" + (palette.isNetEase() ? "netease_" : "") + palette.getProtocol()
                        + ".nbt";
                if (!Files.exists(Path.of(server.getDataPath(), file))) {
                    missing.computeIfAbsent(file, key -> new ArrayList<>()).add(version.toString());
                }
            }
        }
        return missing;
    }

    private static boolean admits(Server server, GameVersion version) {
        int protocol = version.getProtocol();
        return protocol >= FIRST_PROTOCOL
                && MotEngine.admits(server, protocol)
                && (server.netEaseMode || !version.isNetEase());
    }

    private static GameVersion paletteOf(GameVersion version) {
        return GlobalBlockPalette.getPaletteByProtocol(version).getGameVersion();
    }
}
