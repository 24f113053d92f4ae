package dev.atoll.shard.enchantments;

import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_AMBIGUOUS;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_APPLIED;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_BAD_LEVEL;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_EMPTY_HAND;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_GIVEN;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_HAS;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_LACKS;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_LEFT;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_LISTED;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_NOT_ACCEPTED;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_REMOVED;
import static dev.atoll.v1.EnchantOutcome.ENCHANT_OUTCOME_UNKNOWN;

import cn.nukkit.Player;
import cn.nukkit.item.Item;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Link;
import dev.atoll.shard.players.Roster;
import dev.atoll.v1.EnchantAction;
import dev.atoll.v1.EnchantOutcome;
import dev.atoll.v1.EnchantPlayers;
import dev.atoll.v1.EnchantResult;
import dev.atoll.v1.EnchantResults;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.KnownEnchantments;
import dev.atoll.v1.ListEnchantments;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Carries out the network's enchantment command for the players who are here. */
record EnchantOrders(Roster roster, Definitions definitions, Enchanter enchanter, Results results) {
    void serve(Link link) {
        link.onCall(
                ListEnchantments.class,
                request -> CompletableFuture.completedFuture(KnownEnchantments.newBuilder()
                        .addAllDefinitions(definitions.all())
                        .build()));
        link.onCall(EnchantPlayers.class, order -> {
            EnchantResults.Builder answer = EnchantResults.newBuilder();
            for (String name : order.getPlayersList()) {
                answer.addResults(roster.find(name)
                        .map(player -> carryOut(order, player))
                        .orElseGet(() -> Results.of(ENCHANT_OUTCOME_LEFT, List.of()))
                        .setPlayer(name));
            }
            return CompletableFuture.completedFuture(answer.build());
        });
    }

    /** The labels of all its custom enchantments, known or not. */
    static List<String> labels(Definitions definitions, Item item) {
        return EnchantmentTag.read(item).entrySet().stream()
                .map(entry -> definitions.label(entry.getKey(), entry.getValue().level()))
                .toList();
    }

    private EnchantResult.Builder carryOut(EnchantPlayers order, Player player) {
        Item held = player.getInventory().getItemInHand();
        EnchantAction action = order.getAction();
        if (action == EnchantAction.ENCHANT_ACTION_LIST) {
            return Results.of(ENCHANT_OUTCOME_LISTED, labels(definitions, held));
        }
        boolean adds = action == EnchantAction.ENCHANT_ACTION_APPLY || action == EnchantAction.ENCHANT_ACTION_BOOK;
        String typed = order.getEnchantment();
        // So that one which has left the registry can still be taken off an item.
        if (!adds && EnchantmentTag.read(held).containsKey(typed)) {
            return inspect(action, player, held, typed);
        }
        List<EnchantmentDefinition> matches = definitions.matching(typed);
        if (matches.isEmpty()) {
            return Results.of(ENCHANT_OUTCOME_UNKNOWN, List.of(typed));
        }
        if (matches.size() > 1) {
            return Results.of(
                    ENCHANT_OUTCOME_AMBIGUOUS,
                    matches.stream().map(EnchantmentDefinition::getIdentifier).toList());
        }
        return adds
                ? add(order, player, held, matches.get(0))
                : inspect(action, player, held, matches.get(0).getIdentifier());
    }

    private EnchantResult.Builder add(
            EnchantPlayers order, Player player, Item held, EnchantmentDefinition definition) {
        int level = order.getLevel();
        List<String> name = List.of(definition.getName());
        if (!Definitions.hasLevel(definition, level)) {
            return Results.of(ENCHANT_OUTCOME_BAD_LEVEL, name).setNumber(definition.getMaxLevel());
        }
        List<String> label = List.of(definitions.label(definition.getIdentifier(), level));
        if (order.getAction() == EnchantAction.ENCHANT_ACTION_BOOK) {
            boolean fitted = player.getInventory().addItem(enchanter.book(definition, level)).length == 0;
            return Results.of(fitted ? ENCHANT_OUTCOME_GIVEN : ENCHANT_OUTCOME_NOT_ACCEPTED, label);
        }
        if (held.isNull()) {
            return Results.of(ENCHANT_OUTCOME_EMPTY_HAND, name);
        }
        Outcome outcome = enchanter.apply(held, definition, level);
        return outcome instanceof Outcome.Enchanted enchanted
                ? Results.of(hand(player, enchanted.item(), ENCHANT_OUTCOME_APPLIED), label)
                : results.refusal(outcome, name);
    }

    private EnchantResult.Builder inspect(EnchantAction action, Player player, Item held, String identifier) {
        List<String> name = List.of(definitions.nameOf(identifier));
        EnchantmentTag.Stored stored = EnchantmentTag.read(held).get(identifier);
        if (stored == null) {
            return Results.of(ENCHANT_OUTCOME_LACKS, name);
        }
        return switch (action) {
            case ENCHANT_ACTION_LEVEL -> Results.of(ENCHANT_OUTCOME_HAS, name).setNumber(stored.level());
            case ENCHANT_ACTION_REMOVE ->
                Results.of(hand(player, enchanter.remove(held, identifier), ENCHANT_OUTCOME_REMOVED), name);
            default -> throw Refusal.refused("this shard's Atoll plugin is too old for that");
        };
    }

    private static EnchantOutcome hand(Player player, Item item, EnchantOutcome done) {
        return player.getInventory().setItemInHand(item) ? done : ENCHANT_OUTCOME_NOT_ACCEPTED;
    }
}
