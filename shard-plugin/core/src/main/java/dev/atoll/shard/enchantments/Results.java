package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.EnchantOutcome;
import dev.atoll.v1.EnchantResult;
import java.util.List;

/** Describes what came of an attempt, for the coordinator to put into words. */
record Results(Host host, Definitions definitions) {
    static EnchantResult.Builder of(EnchantOutcome outcome, List<String> enchantments) {
        return EnchantResult.newBuilder().setOutcome(outcome).addAllEnchantments(enchantments);
    }

    /** For any outcome but success. */
    EnchantResult.Builder refusal(Outcome outcome, List<String> enchantments) {
        if (outcome instanceof Outcome.Incompatible clash) {
            return of(EnchantOutcome.ENCHANT_OUTCOME_INCOMPATIBLE, List.of(definitions.nameOf(clash.enchantment())))
                    .setConflict(definitions.nameOf(clash.conflict()));
        }
        return of(
                switch ((Outcome.Refused) outcome) {
                    case BAD_LEVEL -> EnchantOutcome.ENCHANT_OUTCOME_BAD_LEVEL;
                    case WRONG_ITEM -> EnchantOutcome.ENCHANT_OUTCOME_WRONG_ITEM;
                    case NOTHING_TO_GAIN -> EnchantOutcome.ENCHANT_OUTCOME_NOTHING_TO_GAIN;
                    case UNKNOWN_ENCHANTMENT -> EnchantOutcome.ENCHANT_OUTCOME_UNKNOWN;
                },
                enchantments);
    }

    void tell(Player player, EnchantResult.Builder result) {
        host.link().coordinator().notice(result.setPlayer(player.getName()).build());
    }
}
