package dev.atoll.spleef;

import cn.nukkit.Player;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.Listener;
import cn.nukkit.event.block.BlockBreakEvent;
import cn.nukkit.event.block.BlockPlaceEvent;
import cn.nukkit.event.entity.EntityDamageEvent;
import cn.nukkit.event.player.PlayerDropItemEvent;
import cn.nukkit.item.Item;
import cn.nukkit.item.ItemID;
import cn.nukkit.level.Position;
import dev.atoll.api.Atoll;
import dev.atoll.api.annotation.GameHandler;
import dev.atoll.api.enchantment.Outcome;
import dev.atoll.api.match.Game;
import dev.atoll.api.match.Match;

/** One match. Its listeners hear only its own world, and they and its timers stop when it ends. */
@GameHandler("spleef")
final class Spleef implements Game, Listener {
    private static final int SECOND = 20;
    private static final int COUNTDOWN = 3;

    /** How far below the spawn a player is out. */
    private static final int FALL = 3;

    private final Match match;
    private final Atoll atoll;
    private boolean digging;
    private boolean decided;

    Spleef(Match match, Atoll atoll) {
        this.match = match;
        this.atoll = atoll;
    }

    @Override
    public void start() {
        match.players().forEach(player -> player.getInventory().addItem(shovel()));
        countDown(COUNTDOWN);
        match.every(2, this::referee);
    }

    @EventHandler
    void onBreak(BlockBreakEvent event) {
        if (digging && match.players().contains(event.getPlayer())) {
            event.setDrops(new Item[0]);
        } else {
            event.setCancelled(true);
        }
    }

    @EventHandler
    void onPlace(BlockPlaceEvent event) {
        event.setCancelled(true);
    }

    @EventHandler
    void onDrop(PlayerDropItemEvent event) {
        event.setCancelled(true);
    }

    @EventHandler
    void onDamage(EntityDamageEvent event) {
        event.setCancelled(true);
    }

    /** A plain one on a shard that has yet to get the add-on. */
    private Item shovel() {
        Item plain = Item.get(ItemID.IRON_SHOVEL);
        return atoll.enchantments()
                .find(Shatter.ENCHANTMENT)
                .map(shatter -> atoll.enchantments().apply(plain, shatter, 1))
                .map(outcome -> outcome instanceof Outcome.Enchanted enchanted ? enchanted.item() : plain)
                .orElse(plain);
    }

    private void countDown(int seconds) {
        if (decided) {
            return;
        }
        digging = seconds == 0;
        match.title(digging ? "§aDig!" : "§e" + seconds, "");
        match.sound(digging ? "random.levelup" : "note.pling");
        if (!digging) {
            match.after(SECOND, () -> countDown(seconds - 1));
        }
    }

    /** Those who quit are no longer among the players, so this also notices a win by default. */
    private void referee() {
        Position spawn = match.world().getSpawnLocation();
        for (Player player : match.players()) {
            if (player.getY() < spawn.getY() - FALL) {
                player.teleport(spawn.add(0, 4, 0));
                if (!decided) {
                    match.eliminate(player);
                    match.tell("§7" + player.getName() + " fell.");
                    match.sound("random.splash");
                }
            }
        }
        if (!decided && match.players().size() <= 1) {
            decided = true;
            digging = false;
            match.players().stream().findFirst().ifPresentOrElse(this::crown, () -> match.title("§7A draw", ""));
            match.after(3 * SECOND, match::end);
        }
    }

    private void crown(Player winner) {
        String name = winner.getName();
        match.title("§6" + name + " wins!", "");
        match.sound("firework.twinkle");
        match.particle("minecraft:huge_explosion_emitter", winner.add(0, 3, 0));
        // With the match's id as the key, this win counts once however often it is sent.
        match.when(
                atoll.leaderboard(SpleefPlugin.WINS).add(name, 1, match.id()),
                total -> total.ifOk(wins -> match.tell("§bWins for " + name + ": " + wins)));
        atoll.channel(SpleefPlugin.NEWS).publish("§b" + name + " has won a game of Spleef.");
    }
}
