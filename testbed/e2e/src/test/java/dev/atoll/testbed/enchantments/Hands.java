package dev.atoll.testbed.enchantments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.bot.Wire;
import dev.atoll.testbed.demo.Digging;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a player does with the item in hand, in the packets of a 1.20.40 client. */
final class Hands {
    static final JsonNode NOTHING = JsonNodeFactory.instance.objectNode().put("network_id", 0);

    private static final int TOP = 1;
    private static final Map<String, Integer> ORIGIN = Map.of("x", 0, "y", 0, "z", 0);

    private final Bot bot;
    private int slot;

    Hands(Bot bot) {
        this.bot = bot;
    }

    Optional<Stack> stack(int index) {
        return bot.inventory().stream().filter(stack -> stack.slot() == index).findFirst();
    }

    void select(int index) {
        slot = index;
        bot.wire().hold(index, held());
    }

    /** Digs until the server lets the block go. */
    void mine(Map<String, Integer> block) {
        new Digging(bot, block.get("x"), block.get("y"), block.get("z")).mine();
    }

    void click(Map<String, Integer> block) {
        useItem("click_block", block);
    }

    void use() {
        useItem("click_air", ORIGIN);
    }

    void release() {
        bot.wire().transact("item_release", List.of(), withHeld(Map.of("action_type", "release", "head_pos", here())));
    }

    void strike(long entity) {
        bot.wire()
                .transact(
                        "item_use_on_entity",
                        List.of(),
                        withHeld(Map.of(
                                "entity_runtime_id",
                                Wire.int64(entity),
                                "action_type",
                                "attack",
                                "player_pos",
                                here(),
                                "click_pos",
                                ORIGIN)));
    }

    private void useItem(String action, Map<String, Integer> block) {
        bot.wire()
                .transact(
                        "item_use",
                        List.of(),
                        withHeld(Map.of(
                                "action_type", action,
                                "block_position", block,
                                "face", TOP,
                                "player_pos", here(),
                                "click_pos", ORIGIN,
                                "block_runtime_id", 0)));
    }

    private Map<String, Object> withHeld(Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put("hotbar_slot", slot);
        all.put("held_item", held());
        return all;
    }

    private JsonNode held() {
        return stack(slot).map(Stack::wire).orElse(NOTHING);
    }

    private Map<String, Double> here() {
        Position feet = bot.position();
        return Map.of("x", feet.x(), "y", feet.y(), "z", feet.z());
    }
}
