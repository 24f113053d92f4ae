package dev.atoll.testbed.enchantments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.atoll.testbed.bot.Bot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An open anvil. A client sends requests if the server keeps its inventory, and otherwise says what it has done. */
final class AnvilScreen implements AutoCloseable {
    private static final int ANVIL_BLOCK = 145;
    private static final int RESULT_SLOT = 50;
    private static final List<String> SLOT_TYPES = List.of("anvil_input", "anvil_material");
    /** The sources -10, -11 and -12, zigzag-encoded. */
    private static final List<Integer> SOURCES = List.of(19, 21, 23);

    private final Subject subject;
    private final Bot bot;
    private final boolean requests;
    private final Map<String, Integer> block;
    private final List<JsonNode> placed = new ArrayList<>();
    private int requestId = -1;

    AnvilScreen(Subject subject) {
        this.subject = subject;
        this.bot = subject.bot();
        this.requests = bot.startGame().path("server_authoritative_inventory").asBoolean();
        bot.wire().record("container_open", "item_stack_response");
        this.block = subject.place(ANVIL_BLOCK, "minecraft:anvil");
        subject.hands().click(block);
        bot.await("the anvil to open", () -> !subject.received("container_open").isEmpty());
    }

    /** Moves an item from the hotbar to the next free slot. */
    void put(int hotbar) {
        JsonNode item = subject.hands().stack(hotbar).orElseThrow().wire();
        int index = placed.size();
        placed.add(item);
        if (requests) {
            request(List.of(move(slot("hotbar", hotbar, item.path("stack_id").asInt()), inAnvil(index))));
        } else {
            transact(List.of(
                    change("inventory", hotbar, item, Hands.NOTHING), change("ui", index + 1, Hands.NOTHING, item)));
        }
    }

    /** What the server last said is in a slot. */
    JsonNode nbt(int index) {
        return bot.window("ui").stream()
                .filter(stack -> stack.slot() == index + 1)
                .map(stack -> stack.nbt())
                .findFirst()
                .orElse(Hands.NOTHING);
    }

    /** Takes what a client would show for a plain, lightly worn tool and a new one: the first, whole again. */
    void takeRepaired(int hotbar) {
        if (requests) {
            request(List.of(
                    Map.of("type_id", "optional", "recipe_network_id", 0, "filtered_string_index", -1),
                    Map.of("type_id", "consume", "count", 1, "source", inAnvil(0)),
                    Map.of("type_id", "consume", "count", 1, "source", inAnvil(1)),
                    move(slot("creative_output", RESULT_SLOT, requestId), slot("hotbar", hotbar, 0))));
            return;
        }
        ObjectNode repaired = placed.get(0).deepCopy();
        repaired.put("metadata", 0);
        repaired.withObject("/extra/nbt/nbt")
                .putObject("value")
                .putObject("RepairCost")
                .put("type", "int")
                .put("value", 1);
        transact(List.of(
                change("ui", 1, placed.get(0), Hands.NOTHING),
                change("ui", 2, placed.get(1), Hands.NOTHING),
                craft(0, Hands.NOTHING, placed.get(0)),
                craft(1, Hands.NOTHING, placed.get(1)),
                craft(2, repaired, Hands.NOTHING),
                change("inventory", hotbar, Hands.NOTHING, repaired)));
    }

    /** Takes the anvil out of the lobby, where other tests put their players. */
    @Override
    public void close() {
        subject.probe("block 0 " + block.get("x") + " " + block.get("y") + " " + block.get("z"));
    }

    private void transact(List<Map<String, ?>> actions) {
        bot.wire().transact("normal", actions, Map.of());
    }

    private void request(List<Map<String, ?>> actions) {
        int answered = subject.received("item_stack_response").size();
        Map<String, ?> request =
                Map.of("request_id", requestId, "actions", actions, "custom_names", List.of(), "cause", "anvil_text");
        bot.wire().send("item_stack_request", Map.of("requests", List.of(request)));
        requestId -= 2;
        bot.await(
                "the server's response",
                () -> subject.received("item_stack_response").size() > answered);
    }

    private Map<String, ?> inAnvil(int index) {
        int stackId = 0;
        for (JsonNode response : subject.received("item_stack_response")) {
            for (JsonNode container : response.path("responses").path(0).path("containers")) {
                if (container.path("slot_type").asText().equals(SLOT_TYPES.get(index))) {
                    stackId = container
                            .path("slots")
                            .path(0)
                            .path("item_stack_id")
                            .asInt();
                }
            }
        }
        return slot(SLOT_TYPES.get(index), index + 1, stackId);
    }

    private static Map<String, ?> slot(String type, int slot, int stackId) {
        return Map.of("slot_type", type, "slot", slot, "stack_id", stackId);
    }

    private static Map<String, ?> move(Map<String, ?> source, Map<String, ?> destination) {
        return Map.of("type_id", "place", "count", 1, "source", source, "destination", destination);
    }

    private static Map<String, ?> change(String window, int slot, JsonNode before, JsonNode after) {
        return Map.of(
                "source_type",
                "container",
                "inventory_id",
                window,
                "slot",
                slot,
                "old_item",
                before,
                "new_item",
                after);
    }

    private static Map<String, ?> craft(int slot, JsonNode before, JsonNode after) {
        return Map.of(
                "source_type",
                "craft",
                "action",
                SOURCES.get(slot),
                "slot",
                slot,
                "old_item",
                before,
                "new_item",
                after);
    }
}
