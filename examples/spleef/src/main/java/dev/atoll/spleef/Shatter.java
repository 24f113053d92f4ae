package dev.atoll.spleef;

import cn.nukkit.block.Block;
import cn.nukkit.block.BlockID;
import cn.nukkit.event.block.BlockBreakEvent;
import dev.atoll.api.Atoll;
import dev.atoll.api.annotation.EnchantmentHandler;
import dev.atoll.api.enchantment.Activation;
import dev.atoll.api.match.Match;
import java.util.List;

/** The shovel's enchantment: half a second after a block is dug, the floes beside it give way. */
final class Shatter {
    static final String ENCHANTMENT = "spleef:shatter";
    private static final String FLOE = "spleef:floe";
    private static final int DELAY = 10;

    private final Atoll atoll;

    Shatter(Atoll atoll) {
        this.atoll = atoll;
    }

    @EnchantmentHandler(enchantment = ENCHANTMENT, on = EnchantmentHandler.On.MINE)
    void onMine(BlockBreakEvent event, Activation activation) {
        Block dug = event.getBlock();
        atoll.matches().in(dug.getLevel()).ifPresent(match -> match.after(DELAY, () -> crack(match, dug)));
    }

    private void crack(Match match, Block dug) {
        match.sound("random.glass", dug, 1, 1.5f);
        for (Block beside : List.of(dug.north(), dug.east(), dug.south(), dug.west())) {
            if (atoll.blocks().identify(beside).filter(FLOE::equals).isPresent()) {
                match.world().setBlock(beside, Block.get(BlockID.AIR));
                match.particle("minecraft:snowflake_particle", beside.add(0.5, 1, 0.5));
            }
        }
    }
}
