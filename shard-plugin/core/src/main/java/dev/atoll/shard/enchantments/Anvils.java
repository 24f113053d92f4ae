package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.entity.EntityInventoryChangeEvent;
import cn.nukkit.event.inventory.InventoryTransactionEvent;
import cn.nukkit.event.inventory.RepairItemEvent;
import cn.nukkit.inventory.AnvilInventory;
import cn.nukkit.inventory.transaction.InventoryTransaction;
import cn.nukkit.item.Item;
import cn.nukkit.level.Sound;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.EnchantOutcome;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Custom enchantments in a real anvil. The client works out the result slot by itself, from vanilla enchantments, and
 * neither engine lets a plugin set it. So a result that the anvil offers is amended as it is taken, and a book for
 * which it offers none is combined in the first slot.
 */
final class Anvils {
    private static final int TARGET = 0;
    private static final int SACRIFICE = 1;
    private static final int TOO_EXPENSIVE = 40;

    private record Amendment(Item offered, Item amended) {}

    private final Host host;
    private final Definitions definitions;
    private final Enchanter enchanter;
    private final Results results;
    private final IdentityHashMap<Player, Amendment> beingTaken = new IdentityHashMap<>();

    Anvils(Host host, Definitions definitions, Enchanter enchanter, Results results) {
        this.host = host;
        this.definitions = definitions;
        this.enchanter = enchanter;
        this.results = results;
    }

    void listen() {
        host.events().on(RepairItemEvent.class, EventPriority.HIGH, this::vet);
        host.events().watch(RepairItemEvent.class, this::prepare);
        host.events().on(EntityInventoryChangeEvent.class, EventPriority.LOWEST, this::amend);
        host.events().watch(InventoryTransactionEvent.class, event -> moved(event.getTransaction()));
    }

    private void vet(RepairItemEvent event) {
        Optional<String> unknown = Combiner.unknown(definitions, material(event));
        Optional<Outcome> refusal = unknown.isPresent()
                ? Optional.of(Outcome.Refused.UNKNOWN_ENCHANTMENT)
                : ItemGuard.gainedConflict(definitions, event.getOldItem(), event.getNewItem());
        refusal.ifPresent(outcome -> {
            event.setCancelled(true);
            results.tell(
                    event.getPlayer(), results.refusal(outcome, unknown.stream().toList()));
        });
    }

    private void prepare(RepairItemEvent event) {
        Player player = event.getPlayer();
        Item offered = event.getNewItem().clone();
        Item amended = new Combiner(definitions, enchanter, offered, material(event)).addCustom();
        if (!amended.equals(offered, true, true)) {
            beingTaken.put(player, new Amendment(offered, amended));
            host.loop().execute(() -> {
                beingTaken.remove(player);
                resend(player);
            });
        }
    }

    private void amend(EntityInventoryChangeEvent event) {
        Amendment amendment = beingTaken.get(event.getEntity());
        if (amendment != null && event.getNewItem().equals(amendment.offered(), true, true)) {
            // A copy of the engine's own, which carries the id by which the client will refer to the stack.
            event.setNewItem(event.getNewItem()
                    .clone()
                    .setCompoundTag(amendment.amended().getCompoundTag()));
        }
    }

    private void moved(InventoryTransaction transaction) {
        Player player = transaction.getSource();
        // The result has been made by now, or the engine has refused it; no look-alike may be amended in its place.
        beingTaken.remove(player);
        if (player.getWindowById(Player.ANVIL_WINDOW_ID) instanceof AnvilInventory anvil) {
            Item target = anvil.getItem(TARGET);
            Item sacrifice = anvil.getItem(SACRIFICE);
            host.loop().execute(() -> {
                boolean open = player.isOnline() && anvil.equals(player.getWindowById(Player.ANVIL_WINDOW_ID));
                if (open
                        && !(anvil.getItem(TARGET).equalsExact(target)
                                && anvil.getItem(SACRIFICE).equalsExact(sacrifice))) {
                    combineBook(player, anvil);
                }
            });
        }
    }

    private void combineBook(Player player, AnvilInventory anvil) {
        Item target = anvil.getItem(TARGET);
        Item book = anvil.getItem(SACRIFICE);
        List<String> offered = EnchantOrders.labels(definitions, book);
        if (target.isNull()
                || !ItemScope.isEnchantedBook(book)
                || offered.isEmpty()
                || !EnchantmentTag.vanilla(book).isEmpty()) {
            return;
        }
        Outcome outcome = new Combiner(definitions, enchanter, target, book).combine();
        if (!(outcome instanceof Outcome.Enchanted combined)) {
            List<String> about =
                    Combiner.unknown(definitions, book).map(List::of).orElse(offered);
            results.tell(player, results.refusal(outcome, about));
            return;
        }
        int cost = player.isCreative() ? 0 : combined.cost();
        EnchantOutcome end;
        if (cost >= TOO_EXPENSIVE) {
            end = EnchantOutcome.ENCHANT_OUTCOME_TOO_EXPENSIVE;
        } else if (cost > player.getExperienceLevel()) {
            end = EnchantOutcome.ENCHANT_OUTCOME_CANNOT_AFFORD;
        } else if (exchange(anvil, book, combined.item())) {
            player.setExperience(player.getExperience(), player.getExperienceLevel() - cost);
            player.getLevel().addSound(player, Sound.RANDOM_ANVIL_USE);
            offered = EnchantOrders.labels(definitions, combined.item());
            end = EnchantOutcome.ENCHANT_OUTCOME_COMBINED;
        } else {
            end = EnchantOutcome.ENCHANT_OUTCOME_NOT_ACCEPTED;
        }
        results.tell(player, Results.of(end, offered).setNumber(cost));
    }

    /** Another plugin can cancel either change. */
    private static boolean exchange(AnvilInventory anvil, Item book, Item result) {
        Item rest = book.clone();
        rest.setCount(book.getCount() - 1);
        if (!anvil.setItem(SACRIFICE, rest, true)) {
            return false;
        }
        if (!anvil.setItem(TARGET, result, true)) {
            anvil.setItem(SACRIFICE, book, true);
            return false;
        }
        return true;
    }

    /** The client still shows the result that it worked out. */
    private static void resend(Player player) {
        if (player.isOnline()) {
            player.getInventory().sendContents(player);
            player.getCursorInventory().sendSlot(0, player);
        }
    }

    private static Item material(RepairItemEvent event) {
        return event.getMaterialItem() == null ? Item.get(0) : event.getMaterialItem();
    }
}
