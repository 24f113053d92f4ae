package dev.atoll.shard.enchantments;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.potion.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Potion effects that last as long as an item is held or worn. Each is short and renewed, so that one saved just before
 * a crash runs out. An effect from elsewhere is never taken away, and gets back the time that it has left.
 */
final class LastingPotions {
    private static final int TICKS = 600;
    /** Night vision flickers in its last 200 ticks. */
    private static final int RENEW_BELOW = 300;

    private record Key(long player, int effect) {}

    private final Server server;
    private final Map<Key, Grant> grants = new HashMap<>();

    LastingPotions(Server server) {
        this.server = server;
    }

    void grant(Player player, int effect, int amplifier) {
        Grant grant = grants.computeIfAbsent(new Key(player.getId(), effect), key -> new Grant(player, effect));
        grant.amplifiers.add(amplifier);
        grant.settle();
    }

    void revoke(Player player, int effect, int amplifier) {
        Key key = new Key(player.getId(), effect);
        Grant grant = grants.get(key);
        if (grant != null) {
            grant.amplifiers.remove(Integer.valueOf(amplifier));
            if (grant.amplifiers.isEmpty()) {
                grants.remove(key);
            }
            grant.settle();
        }
    }

    /** Also brings back what milk took, or what a stronger potion hid until it ran out. */
    void renew() {
        List.copyOf(grants.values()).forEach(Grant::settle);
    }

    /** One effect on one player, which several enchantments may ask for. */
    private final class Grant {
        private final Player player;
        private final int effect;
        private final List<Integer> amplifiers = new ArrayList<>();
        private @Nullable Effect given;
        private @Nullable Effect displaced;
        private long displacedEnds;

        Grant(Player player, int effect) {
            this.player = player;
            this.effect = effect;
        }

        void settle() {
            int wanted = amplifiers.isEmpty() ? -1 : Collections.max(amplifiers);
            Effect current = player.getEffect(effect);
            if (current != null && current.equals(given)) {
                if (current.getAmplifier() == wanted) {
                    prolong(current);
                    return;
                }
                takeBack();
            } else if (current == null) {
                displaced = null;
            }
            if (wanted >= 0) {
                give(wanted);
            }
        }

        private void prolong(Effect ours) {
            if (ours.getDuration() < RENEW_BELOW) {
                ours.setDuration(TICKS).add(player);
            }
        }

        private void takeBack() {
            player.removeEffect(effect);
            if (displaced != null && displacedEnds > server.getTick()) {
                add(displaced.setDuration((int) (displacedEnds - server.getTick())));
            }
            displaced = null;
        }

        private void give(int amplifier) {
            Effect other = player.getEffect(effect);
            if (other != null) {
                if (other.getAmplifier() > amplifier
                        || (other.getAmplifier() == amplifier && other.getDuration() >= RENEW_BELOW)) {
                    return;
                }
                displaced = other;
                displacedEnds = (long) server.getTick() + other.getDuration();
            }
            given = Effect.getEffect(effect)
                    .setAmplifier(amplifier)
                    .setDuration(TICKS)
                    .setVisible(false);
            add(given);
        }

        /** The engines heal whoever gains health boost, which would reward switching items back and forth. */
        private void add(Effect added) {
            float health = player.getHealth();
            player.addEffect(added);
            if (player.getHealth() > health) {
                player.setHealth(health);
            }
        }
    }
}
