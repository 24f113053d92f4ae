package dev.atoll.testbed.enchantments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.Testbed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A bot in survival mode, with the probe plugin at its call, and what it has been sent about items and effects. */
record Subject(Bot bot, Hands hands) {
    static final int IRON_PICKAXE = 257;
    static final int WOODEN_SWORD = 268;

    private static final String PREFIX = "probe: ";

    static Subject on(Testbed testbed, String shard) {
        Bot bot = testbed.joinOn(shard);
        bot.awaitFloor();
        bot.wire().record("mob_effect", "add_item_entity", "update_attributes");
        Subject subject = new Subject(bot, new Hands(bot));
        subject.probe("survival");
        return subject;
    }

    /** Runs the lines in turn, and returns what the probe said meanwhile. */
    List<String> probe(String... lines) {
        int before = heard().size();
        for (String line : lines) {
            long done = answers(line);
            bot.run("/probe " + line);
            bot.await("the probe to finish '" + line + "'", () -> answers(line) > done);
        }
        List<String> heard = heard();
        return heard.subList(before, heard.size());
    }

    /** All that the probe has said, other than that it is done. */
    List<String> heard() {
        return bot.chat().stream()
                .filter(line -> line.startsWith(PREFIX) && !line.startsWith(PREFIX + "done "))
                .map(line -> line.substring(PREFIX.length()))
                .toList();
    }

    void awaitHeard(String line) {
        bot.await("the probe to say '" + line + "'", () -> heard().contains(line));
    }

    /** Puts a block on the ground, within reach. */
    Map<String, Integer> place(int id, String name) {
        Position feet = bot.position();
        Map<String, Integer> at = Map.of("x", feet.blockX(), "y", feet.blockY(), "z", feet.blockZ() + 2);
        probe("block " + id + " " + at.get("x") + " " + at.get("y") + " " + at.get("z"));
        bot.awaitBlock(at.get("x"), at.get("y"), at.get("z"), name);
        return at;
    }

    JsonNode nbt(int slot) {
        return hands.stack(slot).map(Stack::nbt).orElse(Hands.NOTHING);
    }

    List<String> lore(int slot) {
        return lore(nbt(slot));
    }

    static List<String> lore(JsonNode nbt) {
        List<String> lines = new ArrayList<>();
        nbt.path("display").path("Lore").forEach(line -> lines.add(line.asText()));
        return lines;
    }

    void awaitLore(int slot, String... lines) {
        bot.await("the lore " + List.of(lines), () -> lore(slot).equals(List.of(lines)));
    }

    /** The last packet about an effect; a missing node if there was none. */
    JsonNode effect(int id) {
        return received("mob_effect").stream()
                .filter(packet -> packet.path("effect_id").asInt() == id)
                .reduce((earlier, later) -> later)
                .orElse(Hands.NOTHING.path("missing"));
    }

    /** A strength of 0 is the effect's absence. */
    void awaitEffect(int id, int strength) {
        bot.await("effect " + id + " at strength " + strength, () -> {
            JsonNode last = effect(id);
            boolean absent =
                    last.isMissingNode() || last.path("event_id").asText().equals("remove");
            return (absent ? 0 : last.path("amplifier").asInt() + 1) == strength;
        });
    }

    /** Each value of one of its own attributes that it was sent. */
    List<Double> attribute(String name) {
        List<Double> values = new ArrayList<>();
        received("update_attributes")
                .forEach(packet -> packet.path("attributes").forEach(attribute -> {
                    if (attribute.path("name").asText().equals(name)) {
                        values.add(attribute.path("current").asDouble());
                    }
                }));
        return values;
    }

    List<JsonNode> received(String packet) {
        return bot.wire().fields(packet);
    }

    private long answers(String line) {
        return bot.chat().stream().filter((PREFIX + "done " + line)::equals).count();
    }
}
