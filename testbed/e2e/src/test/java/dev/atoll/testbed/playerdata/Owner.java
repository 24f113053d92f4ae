package dev.atoll.testbed.playerdata;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.LocalNetwork;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A bot, and a ledger of what its inventory should hold. */
final class Owner {
    /** With the number that the engines give it. */
    enum Ware {
        COAL(263),
        DIAMOND(264),
        EMERALD(388),
        STICK(280);

        final int id;

        Ware(int id) {
            this.id = id;
        }

        String identifier() {
            return "minecraft:" + name().toLowerCase(Locale.ROOT);
        }
    }

    final Map<String, Integer> ledger = new TreeMap<>();
    private final LocalNetwork network;
    private Bot bot;
    private int asked;

    Owner(LocalNetwork network, Bot bot) {
        this.network = network;
        this.bot = bot;
    }

    Bot bot() {
        return bot;
    }

    String name() {
        return bot.name();
    }

    /** The same player on another client. */
    void become(Bot other) {
        bot = other;
    }

    void probe(String... lines) {
        for (String line : lines) {
            // The probe ignores the last word, which tells this answer from earlier ones.
            String marked = line + " n" + ++asked + "x";
            bot.run("/probe " + marked);
            bot.awaitChat("probe: done " + marked);
        }
    }

    void gain(Ware ware, int count) {
        probe("gain " + ware.id + " " + count);
        ledger.merge(ware.identifier(), count, Integer::sum);
    }

    void spend(Ware ware, int count) {
        probe("spend " + ware.id + " " + count);
        ledger.merge(ware.identifier(), -count, (had, change) -> had + change == 0 ? null : had + change);
    }

    /** What the client is sent now. Behind a proxy it would otherwise still show what the last shard sent. */
    Map<String, Integer> recount() {
        probe("recount");
        return bot.inventory().stream().collect(Collectors.toMap(Stack::name, Stack::count, Integer::sum));
    }

    /** As of the last {@link #recount}. */
    String enderChest() {
        return bot.chat().stream()
                .filter(line -> line.startsWith("probe: ender"))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .substring("probe: ender".length());
    }

    /** The first thing that the player holds on a shard. Before that they hold nothing. */
    Map<String, Integer> awaitItems() {
        Map<String, Integer> items = Patience.await(name() + "'s items").until(this::recount, held -> !held.isEmpty());
        // They may have come between the probe's answer and the look at the inventory.
        assertThat(recount()).isEqualTo(items);
        return items;
    }

    void assertHoldsLedger() {
        assertThat(awaitItems()).as("the inventory of %s", name()).isEqualTo(ledger);
    }

    JsonNode row() {
        return network.awaitListed(bot);
    }

    String shard() {
        return row().path("shard").asText();
    }

    /** The engines ignore the commands of the dead. */
    void respawn() {
        Patience.await(name() + " to die").until(() -> !row().path("alive").asBoolean());
        bot.respawn();
        Patience.await(name() + " to respawn").until(() -> row().path("alive").asBoolean());
    }

    void sendTo(String place) {
        network.cli().json("player", "send", name(), place);
        bot.awaitSpawn();
    }

    /** Drops the connection and at once makes another, to this shard if there is no proxy to choose. */
    void reconnect(String shard) {
        bot.reconnect(portFor(shard));
        bot.awaitSpawn();
    }

    int portFor(String shard) {
        return network.engines().hasProxy()
                ? network.port()
                : network.shard(shard).orElseThrow().path("port").asInt();
    }

    JsonNode history() {
        return network.cli().json("player", "history", name());
    }

    /** The items that the coordinator has for the inventory. */
    Map<String, Integer> stored() {
        return history()
                .at("/current/groups/main/items")
                .valueStream()
                .filter(item -> item.path("place").asText().equals("inventory"))
                .collect(Collectors.toMap(
                        item -> item.path("identifier").asText(),
                        item -> item.path("count").asInt(),
                        Integer::sum));
    }

    /** The last value of one of its attributes that it was sent. Needs update_attributes to be recorded. */
    Optional<Double> attribute(String name) {
        return received("update_attributes").stream()
                .filter(packet ->
                        packet.path("runtime_entity_id").asLong() == bot.wire().entityId())
                .flatMap(packet -> packet.path("attributes").valueStream())
                .filter(attribute -> attribute.path("name").asText().equals(name))
                .map(attribute -> attribute.path("current").asDouble())
                .reduce((earlier, later) -> later);
    }

    /** Needs mob_effect to be recorded. */
    boolean hasEffect(int id) {
        return received("mob_effect").stream()
                .filter(packet -> packet.path("effect_id").asInt() == id)
                .reduce((earlier, later) -> later)
                .filter(last -> !last.path("event_id").asText().equals("remove"))
                .isPresent();
    }

    List<JsonNode> received(String packet) {
        return bot.wire().fields(packet);
    }
}
