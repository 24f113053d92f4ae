package dev.atoll.testbed.bot;

import java.util.List;

/**
 * Who a bot is.
 *
 * @param version the game version that it plays
 * @param recorded the packets that it keeps from its first byte on, by their names in bedrock-protocol
 * @param light whether it wears a skin of 16 KB rather than 300, and skips large packets that a walk does not need
 */
public record BotProfile(String name, String version, List<String> recorded, boolean light) {
    /** The one version that every engine takes. */
    public static final String COMMON_VERSION = "1.20.40";

    /** The newest version that is tested on Nukkit-MOT and WaterdogPE. */
    public static final String NEWEST_VERSION = "1.26.30";

    public static BotProfile named(String name) {
        return new BotProfile(name, COMMON_VERSION, List.of(), false);
    }

    public BotProfile playing(String gameVersion) {
        return new BotProfile(name, gameVersion, recorded, light);
    }

    public BotProfile recording(String... packets) {
        return new BotProfile(name, version, List.of(packets), light);
    }

    /** For a crowd on Linux: it has a small skin, skips the largest packets, and needs no threads of its own. */
    public BotProfile lightweight() {
        return new BotProfile(name, version, recorded, true);
    }
}
