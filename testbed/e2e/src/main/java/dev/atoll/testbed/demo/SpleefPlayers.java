package dev.atoll.testbed.demo;

import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Message;
import dev.atoll.testbed.bot.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * How bots play the example game.
 *
 * @param digger the one who digs, and so wins
 * @param others those who stand and wait for it
 */
public record SpleefPlayers(Bot digger, List<Bot> others) {
    private static final double REACH = 3;
    private static final double DROP = 6;

    public List<Bot> all() {
        return Stream.concat(Stream.of(digger), others.stream()).toList();
    }

    /** Queues them as a party, so that no match starts without the last. Returns once they may dig. */
    public void enter() {
        for (Bot other : others) {
            digger.run("party invite " + other.name());
            other.awaitChat("/party accept");
            other.run("party accept");
            digger.awaitChat(other.name() + " joined");
        }
        digger.run("play spleef");
        all().forEach(bot -> awaitTitle(bot, "Dig!"));
        all().forEach(bot -> bot.awaitFloor("spleef:floe"));
    }

    /** The digger walks up and digs the block under the victim, who falls. Returns once the game has noticed. */
    public void dropInto(Bot victim) {
        Position from = digger.position();
        Position at = victim.position();
        double share = 1 - REACH / from.distanceTo(at.x(), from.y(), at.z());
        double x = from.x() + (at.x() - from.x()) * share;
        double z = from.z() + (at.z() - from.z()) * share;
        digger.walkTo(x, from.y(), z);
        digger.await("reach " + victim, () -> digger.position().distanceTo(x, from.y(), z) < 0.1);
        new Digging(digger, at.blockX(), at.blockY() - 1, at.blockZ()).mine();

        // Bots have no gravity of their own.
        victim.await("lose its footing", () -> victim.floor().isEmpty());
        victim.walkTo(at.x(), at.y() - DROP, at.z());
        digger.awaitChat(victim.name() + " fell.");
    }

    public static void awaitTitle(Bot bot, String title) {
        bot.await("see the title " + title, () -> bot.texts(Message.Place.TITLE).contains(title));
    }
}
