package dev.atoll.testbed.enchantments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.bot.Wire;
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
        bot.wire()
                .send(
                        "mob_equipment",
                        Map.of(
                                "runtime_entity_id",
                                Wire.int64(bot.wire().entityId()),
                                "item",
                                held(),
                                "slot",
                                index,
                                "selected_slot",
                                index,
                                "window_id",
                                "inventory"));
    }

    /** Digs until the server lets the block go. */
    void mine(Map<String, Integer> block) {
        dig("start_break", block);
        bot.await("the block to break", () -> {
            dig("predict_break", block);
            return bot.blockAt(block.get("x"), block.get("y"), block.get("z"))
                    .filter(found -> found.isAir())
                    .isPresent();
        });
    }

    void click(Map<String, Integer> block) {
        useItem("click_block", block);
    }

    void use() {
        useItem("click_air", ORIGIN);
    }

    void release() {
        transact("item_release", List.of(), withHeld(Map.of("action_type", "release", "head_pos", here())));
    }

    void strike(long entity) {
        transact(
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

    void transact(String type, List<?> actions, Map<String, ?> data) {
        Map<String, ?> transaction = Map.of(
                "legacy", Map.of("legacy_request_id", 0),
                "transaction_type", type,
                "actions", actions,
                "transaction_data", data);
        bot.wire().send("inventory_transaction", Map.of("transaction", transaction));
    }

    private void dig(String action, Map<String, Integer> block) {
        bot.wire()
                .input(Map.of(
                        "input_data", Map.of("block_action", true),
                        "block_action", List.of(Map.of("action", action, "position", block, "face", TOP))));
    }

    private void useItem(String action, Map<String, Integer> block) {
        transact(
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
