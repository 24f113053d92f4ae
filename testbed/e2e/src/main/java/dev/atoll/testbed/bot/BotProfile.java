package dev.atoll.testbed.bot;

import java.util.List;

/**
 * Who a bot is.
 *
 * @param version the game version that it plays
 * @param recorded the packets that it keeps from its first byte on, by their names in bedrock-protocol
 */
public record BotProfile(String name, String version, List<String> recorded) {
    /** The one version that every engine takes. */
    public static final String COMMON_VERSION = "1.20.40";

    /** The newest version that is tested on Nukkit-MOT and WaterdogPE. */
    public static final String NEWEST_VERSION = "1.26.30";

    public static BotProfile named(String name) {
        return new BotProfile(name, COMMON_VERSION, List.of());
    }

    public BotProfile playing(String gameVersion) {
        return new BotProfile(name, gameVersion, recorded);
    }

    public BotProfile recording(String... packets) {
        return new BotProfile(name, version, List.of(packets));
    }
}
