package dev.atoll.testbed.demo;

import dev.atoll.testbed.bot.Block;
import dev.atoll.testbed.bot.Bot;
import java.util.List;
import java.util.Map;

/** Breaks blocks, in the packets of a 1.20.40 client. */
public record Digging(Bot bot, int x, int y, int z) {
    private static final int TOP = 1;

    /** Returns once the bot sees that the block is gone. */
    public void mine() {
        send("start_break");
        bot.await("break the block", () -> {
            send("predict_break");
            return bot.blockAt(x, y, z).filter(Block::isAir).isPresent();
        });
    }

    /** One step of it: {@code start_break} or {@code predict_break}. */
    public void send(String action) {
        Map<String, Integer> position = Map.of("x", x, "y", y, "z", z);
        bot.wire()
                .input(Map.of(
                        "input_data", Map.of("block_action", true),
                        "block_action", List.of(Map.of("action", action, "position", position, "face", TOP))));
    }
}
