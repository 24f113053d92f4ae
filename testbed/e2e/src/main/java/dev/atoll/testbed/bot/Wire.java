package dev.atoll.testbed.bot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** A bot's packets, for behaviour that {@link Bot} lacks. Names and fields are those of bedrock-protocol. */
public final class Wire {
    /** The name under which every bot records the packets that it could not read. Their one field is {@code error}. */
    public static final String UNDECODABLE = "undecodable";

    private final Bot bot;

    Wire(Bot bot) {
        this.bot = bot;
    }

    /**
     * A packet that was received.
     *
     * @param fields with 64-bit integers as decimal strings and byte arrays in Base64
     * @param bytes the whole packet in Base64, starting with its id
     */
    public record Packet(JsonNode fields, String bytes) {}

    /** A field of a packet to send that must be a 64-bit integer. */
    public static Object int64(long value) {
        return Map.of("$long", Long.toString(value));
    }

    /** Keeps the last 10,000 packets of each name from now on. {@link BotProfile#recording} covers the login too. */
    public void record(String... names) {
        bot.ask("record", Map.of("names", List.of(names)));
    }

    public List<Packet> received(String name) {
        return bot.askForList(Packet.class, "packets", Map.of("name", name));
    }

    /** The fields of each. */
    public List<JsonNode> fields(String name) {
        return received(name).stream().map(Packet::fields).toList();
    }

    public void send(String name, Map<String, ?> fields) {
        bot.ask("send", Map.of("name", name, "fields", fields));
    }

    /** Sends an encoded packet, starting with its id. */
    public void send(byte[] packet) {
        bot.ask("sendBytes", Map.of("bytes", packet));
    }

    /** Sends {@code player_auth_input} from where the bot stands, with these fields added, such as block actions. */
    public void input(Map<String, ?> fields) {
        bot.ask("input", fields);
    }

    /** Takes a slot of the hotbar in hand, as a 1.20.40 client does. */
    public void hold(int slot, JsonNode item) {
        send(
                "mob_equipment",
                Map.of(
                        "runtime_entity_id",
                        int64(entityId()),
                        "item",
                        item,
                        "slot",
                        slot,
                        "selected_slot",
                        slot,
                        "window_id",
                        "inventory"));
    }

    /** Sends {@code inventory_transaction}, as a 1.20.40 client does. */
    public void transact(String type, List<?> actions, Map<String, ?> data) {
        Map<String, ?> transaction = Map.of(
                "legacy",
                Map.of("legacy_request_id", 0),
                "transaction_type",
                type,
                "actions",
                actions,
                "transaction_data",
                data);
        send("inventory_transaction", Map.of("transaction", transaction));
    }

    /** The runtime id of the bot's own entity. */
    public long entityId() {
        return bot.status().path("entityId").asLong();
    }
}
