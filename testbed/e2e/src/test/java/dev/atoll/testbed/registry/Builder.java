package dev.atoll.testbed.registry;

import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.demo.Digging;
import dev.atoll.testbed.network.Testbed;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Places and breaks blocks, in the packets of a 1.20.40 client. */
record Builder(Testbed testbed, Bot bot) {
    static final int TOP = 1;
    static final int NORTH = 2;

    /** A block's position. */
    record Spot(int x, int y, int z) {
        Spot plus(int east, int up, int south) {
            return new Spot(x + east, y + up, z + south);
        }

        Map<String, Integer> wire() {
            return Map.of("x", x, "y", y, "z", z);
        }
    }

    /** The block beside the bot's feet, counted to the east and south. */
    Spot beside(int east, int south) {
        Position feet = bot.position();
        return new Spot(feet.blockX() + east, feet.blockY(), feet.blockZ() + south);
    }

    /** Gives the bot one item, by the engine's own command, and takes it in hand. */
    Stack take(String identifier) {
        testbed.exec("give " + bot.name() + " " + identifier + " 1");
        Stack stack = awaitItem(identifier);
        bot.wire().hold(stack.slot(), stack.wire());
        return stack;
    }

    Stack awaitItem(String identifier) {
        bot.await("have " + identifier, () -> find(identifier).isPresent());
        return find(identifier).orElseThrow();
    }

    Optional<Stack> find(String identifier) {
        return bot.inventory().stream()
                .filter(stack -> stack.name().equals(identifier))
                .findFirst();
    }

    /** Puts the block on the floor beneath the spot. */
    Block place(String identifier, Spot spot) {
        return place(identifier, spot, spot.plus(0, -1, 0), TOP, 1);
    }

    /** Clicks a face of {@code against} at some height, and returns what appears at the spot. */
    Block place(String identifier, Spot spot, Spot against, int face, double height) {
        Stack stack = take(identifier);
        bot.await("place " + identifier, () -> {
            // The engines ignore a click that follows another too closely.
            if (!holds(spot, identifier)) {
                click(against, face, height, stack.slot(), stack.wire());
            }
            return holds(spot, identifier);
        });
        return awaitBlock(spot, identifier);
    }

    void click(Spot block, int face, double height, int slot, Object held) {
        Position feet = bot.position();
        Map<String, ?> use = Map.of(
                "action_type",
                "click_block",
                "block_position",
                block.wire(),
                "face",
                face,
                "hotbar_slot",
                slot,
                "held_item",
                held,
                "player_pos",
                Map.of("x", feet.x(), "y", feet.y(), "z", feet.z()),
                "click_pos",
                Map.of("x", 0.5, "y", height, "z", 0.5),
                "block_runtime_id",
                0);
        bot.wire().transact("item_use", List.of(), use);
    }

    void mine(Spot spot) {
        new Digging(bot, spot.x(), spot.y(), spot.z()).mine();
    }

    Block awaitBlock(Spot spot, String identifier) {
        return bot.awaitBlock(spot.x(), spot.y(), spot.z(), identifier);
    }

    private boolean holds(Spot spot, String identifier) {
        return bot.sees(spot.x(), spot.y(), spot.z(), identifier);
    }
}
