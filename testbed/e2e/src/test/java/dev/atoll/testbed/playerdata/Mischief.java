package dev.atoll.testbed.playerdata;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.demo.Digging;
import java.util.List;
import java.util.Map;

/** Two things that a player who is waiting must not get away with, in the packets of a 1.20.40 client. */
final class Mischief {
    private static final int SLIME_BLOCK = 165;
    private static final Map<String, Integer> AIR = Map.of("network_id", 0);

    private final Owner owner;
    private final Bot bot;
    private int requestId = 1;

    Mischief(Owner owner) {
        this.owner = owner;
        this.bot = owner.bot();
    }

    /** Tries to drop a whole stack, and says whether an item fell. */
    boolean drops(String identifier) {
        bot.wire().record("add_item_entity");
        owner.recount();
        int fallen = owner.received("add_item_entity").size();
        Stack stack = bot.inventory().stream()
                .filter(held -> held.name().equals(identifier))
                .findFirst()
                .orElseThrow();
        if (bot.startGame().path("server_authoritative_inventory").asBoolean()) {
            requestDrop(stack);
        } else {
            announceDrop(stack);
        }
        return !owner.recount().containsKey(identifier)
                || owner.received("add_item_entity").size() > fallen;
    }

    /** Has a block that breaks at a touch put within reach, hits it, and says whether it broke. */
    boolean breaksABlock() {
        Position feet = bot.position();
        Map<String, Integer> at = Map.of("x", feet.blockX(), "y", feet.blockY(), "z", feet.blockZ() + 2);
        owner.probe("block %d %d %d %d".formatted(SLIME_BLOCK, at.get("x"), at.get("y"), at.get("z")));
        bot.await("see the block", () -> !isAir(at));
        // Several times over, with a round trip between, since the engines take a few ticks over it.
        for (int tries = 0; tries < 8 && !isAir(at); tries++) {
            for (String action : List.of("start_break", "predict_break")) {
                new Digging(bot, at.get("x"), at.get("y"), at.get("z")).send(action);
                owner.recount();
            }
        }
        return isAir(at);
    }

    private boolean isAir(Map<String, Integer> at) {
        return bot.blockAt(at.get("x"), at.get("y"), at.get("z"))
                .filter(block -> !block.isAir())
                .isEmpty();
    }

    private void requestDrop(Stack stack) {
        Map<String, ?> source = Map.of(
                "slot_type", "hotbar",
                "slot", stack.slot(),
                "stack_id", stack.wire().path("stack_id").asInt());
        Map<String, ?> drop = Map.of("type_id", "drop", "count", stack.count(), "source", source, "randomly", false);
        requestId -= 2;
        Map<String, ?> request = Map.of(
                "request_id", requestId, "actions", List.of(drop), "custom_names", List.of(), "cause", "anvil_text");
        bot.wire().send("item_stack_request", Map.of("requests", List.of(request)));
    }

    private void announceDrop(Stack stack) {
        Map<String, ?> toWorld = Map.of(
                "source_type", "world_interaction", "flags", 0, "slot", 0, "old_item", AIR, "new_item", stack.wire());
        Map<String, ?> fromHand = Map.of(
                "source_type",
                "container",
                "inventory_id",
                "inventory",
                "slot",
                stack.slot(),
                "old_item",
                stack.wire(),
                "new_item",
                AIR);
        bot.wire().transact("normal", List.of(toWorld, fromHand), Map.of());
    }
}
