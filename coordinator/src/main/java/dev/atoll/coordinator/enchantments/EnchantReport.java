package dev.atoll.coordinator.enchantments;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.v1.EnchantOutcome;
import dev.atoll.v1.EnchantResult;
import dev.atoll.v1.EnchantResults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one command did on every shard, with a line for each distinct result. */
final class EnchantReport {
    private static final int NAMES_SHOWN = 10;
    private static final Set<EnchantOutcome> ANSWERS =
            EnumSet.range(EnchantOutcome.ENCHANT_OUTCOME_APPLIED, EnchantOutcome.ENCHANT_OUTCOME_LACKS);

    private final Messenger messenger;
    private final Map<EnchantResult, SortedSet<String>> playersByResult = new LinkedHashMap<>();
    private final Map<String, SortedSet<String>> playersByRefusal = new TreeMap<>();

    EnchantReport(Messenger messenger) {
        this.messenger = messenger;
    }

    EnchantReport add(EnchantResults answer) {
        for (EnchantResult result : answer.getResultsList()) {
            SortedSet<String> alike = ANSWERS.contains(result.getOutcome())
                    ? playersByResult.computeIfAbsent(
                            result.toBuilder().clearPlayer().build(), key -> new TreeSet<>())
                    : refusedWith(word(messenger, result, ""));
            alike.add(result.getPlayer());
        }
        return this;
    }

    EnchantReport unanswered(List<String> players, Refusal refusal) {
        refusedWith(messenger.format(EnchantText.NO_ANSWER, "reason", refusal.getMessage()))
                .addAll(players);
        return this;
    }

    /** The command fails if it was refused for everyone. */
    void tell(Invocation invocation) {
        playersByResult.forEach((result, players) -> invocation.replyAsIs(word(messenger, result, names(players))));
        List<Object[]> refusals = new ArrayList<>();
        playersByRefusal.forEach(
                (reason, players) -> refusals.add(new Object[] {"players", names(players), "reason", reason}));
        for (int i = 0; i < refusals.size(); i++) {
            if (playersByResult.isEmpty() && i == refusals.size() - 1) {
                throw invocation.refusal(EnchantText.REFUSED_FOR, refusals.get(i));
            }
            invocation.reply(EnchantText.REFUSED_FOR, refusals.get(i));
        }
    }

    static String word(Messenger messenger, EnchantResult result, String players) {
        EnchantText text = switch (result.getOutcome()) {
            case ENCHANT_OUTCOME_APPLIED -> EnchantText.APPLIED;
            case ENCHANT_OUTCOME_REMOVED -> EnchantText.REMOVED;
            case ENCHANT_OUTCOME_HAS -> EnchantText.HAS;
            case ENCHANT_OUTCOME_LISTED -> result.getEnchantmentsCount() == 0 ? EnchantText.PLAIN : EnchantText.LISTED;
            case ENCHANT_OUTCOME_GIVEN -> EnchantText.GIVEN;
            case ENCHANT_OUTCOME_COMBINED -> EnchantText.COMBINED;
            case ENCHANT_OUTCOME_LACKS -> EnchantText.LACKS;
            case ENCHANT_OUTCOME_UNKNOWN -> EnchantText.UNKNOWN;
            case ENCHANT_OUTCOME_AMBIGUOUS -> EnchantText.AMBIGUOUS;
            case ENCHANT_OUTCOME_BAD_LEVEL -> EnchantText.BAD_LEVEL;
            case ENCHANT_OUTCOME_EMPTY_HAND -> EnchantText.EMPTY_HAND;
            case ENCHANT_OUTCOME_WRONG_ITEM -> EnchantText.WRONG_ITEM;
            case ENCHANT_OUTCOME_INCOMPATIBLE -> EnchantText.INCOMPATIBLE;
            case ENCHANT_OUTCOME_NOTHING_TO_GAIN -> EnchantText.NOTHING_TO_GAIN;
            case ENCHANT_OUTCOME_CANNOT_AFFORD -> EnchantText.CANNOT_AFFORD;
            case ENCHANT_OUTCOME_TOO_EXPENSIVE -> EnchantText.TOO_EXPENSIVE;
            case ENCHANT_OUTCOME_NOT_ACCEPTED -> EnchantText.NOT_ACCEPTED;
            case ENCHANT_OUTCOME_LEFT -> EnchantText.LEFT;
            case ENCHANT_OUTCOME_UNSPECIFIED, UNRECOGNIZED -> EnchantText.NO_ANSWER;
        };
        return messenger.format(
                text,
                "players",
                players,
                "enchantment",
                String.join(", ", result.getEnchantmentsList()),
                "conflict",
                result.getConflict(),
                "number",
                result.getNumber(),
                "reason",
                "its plugin is newer than the coordinator");
    }

    private SortedSet<String> refusedWith(String reason) {
        return playersByRefusal.computeIfAbsent(reason, key -> new TreeSet<>());
    }

    private static String names(Collection<String> players) {
        String shown = String.join(", ", players.stream().limit(NAMES_SHOWN).toList());
        return players.size() > NAMES_SHOWN ? shown + " (+" + (players.size() - NAMES_SHOWN) + ")" : shown;
    }
}
