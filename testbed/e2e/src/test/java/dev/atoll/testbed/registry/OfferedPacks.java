package dev.atoll.testbed.registry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Bot;
import java.util.ArrayList;
import java.util.List;

/** The resource packs that a bot was told of at login, each as {@code uuid_version}. */
final class OfferedPacks {
    static final String[] PACKETS = {"resource_packs_info", "resource_pack_stack"};

    private OfferedPacks() {}

    /** Those that it may download, after checking that it was told to apply the same ones. */
    static List<String> to(Bot bot) {
        List<String> offered = packs(bot, PACKETS[0], "texture_packs");
        assertThat(packs(bot, PACKETS[1], "resource_packs")).containsExactlyInAnyOrderElementsOf(offered);
        return offered.stream().sorted().toList();
    }

    /** Those in the output of {@code registry show}. */
    static List<String> in(JsonNode revision) {
        List<String> packs = new ArrayList<>();
        revision.findValues("packs").forEach(list -> list.forEach(pack -> packs.add(name(pack))));
        return packs.stream().sorted().toList();
    }

    private static List<String> packs(Bot bot, String packet, String field) {
        List<String> packs = new ArrayList<>();
        bot.wire().received(packet).get(0).fields().path(field).forEach(pack -> packs.add(name(pack)));
        return packs;
    }

    private static String name(JsonNode pack) {
        return pack.path("uuid").asText() + "_" + pack.path("version").asText();
    }
}
