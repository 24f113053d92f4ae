package dev.atoll.testbed.faults;

import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.network.LocalNetwork;

/** The bots that play through every fault: one stays on the first shard, and one is sent from world to world. */
final class Residents implements AutoCloseable {
    private final LocalNetwork network;
    private Bot anchor;
    private Bot rover;

    Residents(LocalNetwork network) {
        this.network = network;
    }

    Bot anchor() {
        return anchor;
    }

    Bot rover() {
        return rover;
    }

    /** Joins those that are not there, which after a fault also shows that they are not locked out. */
    void gather() {
        String first = network.shardNames().get(0);
        anchor = present(anchor, "Anchor", first);
        rover = present(rover, "Rover", first);
        network.cli().json("player", "send", anchor.name(), first);
    }

    /** Returns once they are no longer listed, as the next test may count the players. */
    @Override
    public void close() {
        leave(anchor, "Anchor");
        leave(rover, "Rover");
    }

    private Bot present(Bot bot, String name, String shard) {
        if (bot != null && bot.isSpawned()) {
            return bot;
        }
        leave(bot, name);
        return network.join(BotProfile.named(name), shard);
    }

    private void leave(Bot bot, String name) {
        if (bot != null) {
            bot.close();
        }
        Patience.await(name + "'s last login to go")
                .until(() -> network.player(name).isEmpty());
    }
}
