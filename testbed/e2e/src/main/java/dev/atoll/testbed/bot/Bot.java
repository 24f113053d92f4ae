package dev.atoll.testbed.bot;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Message.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionTimeoutException;

/**
 * A player. Everything that it reports is what its client has received so far. Actions return once they are sent;
 * the methods named {@code await} wait for their effects.
 */
public final class Bot implements AutoCloseable {
    static final String HOST = "127.0.0.1";

    private final BotHost host;
    private final long key;
    private final String name;
    private boolean closed;

    Bot(BotHost host, long key, String name) {
        this.host = host;
        this.key = key;
        this.name = name;
    }

    public String name() {
        return name;
    }

    public Wire wire() {
        return new Wire(this);
    }

    public boolean isSpawned() {
        return status().path("spawned").asBoolean();
    }

    /** How many connections it has opened. A transfer packet adds one; a transfer by the proxy does not. */
    public int connections() {
        return status().path("connections").asInt();
    }

    /** The port of its latest connection. */
    public int port() {
        return status().path("port").asInt();
    }

    public int dimensionChanges() {
        return status().path("dimensionChanges").asInt();
    }

    /** Why its latest connection ended. Empty while it lasts. */
    public Optional<String> disconnectReason() {
        return Optional.ofNullable(status().path("disconnectReason").textValue());
    }

    public Position position() {
        return BotHost.JSON.convertValue(status().path("position"), Position.class);
    }

    /** As in {@code player list}: survival, creative, adventure or spectator. */
    public String gameMode() {
        return status().path("gameMode").asText();
    }

    /** Every text that it was shown, over all its connections. */
    public List<Message> messages() {
        return askForList(Message.class, "messages", Map.of());
    }

    /** The {@linkplain Message#plain plain} texts that it was shown in some places. */
    public List<String> texts(Place... places) {
        return messages().stream()
                .filter(message -> List.of(places).contains(message.place()))
                .map(Message::plain)
                .toList();
    }

    /** The chat window, which also shows the output of commands. */
    public List<String> chat() {
        return texts(Place.CHAT, Place.COMMAND_OUTPUT);
    }

    /** How many lines of its chat contain the text. */
    public long linesWith(String text) {
        return chat().stream().filter(line -> line.contains(text)).count();
    }

    /** The forms that it has not answered, oldest first. */
    public List<Form> forms() {
        return askForList(Form.class, "forms", Map.of());
    }

    public List<Stack> inventory() {
        return window("inventory");
    }

    /** The filled slots of a window: inventory, armor, offhand, ... */
    public List<Stack> window(String window) {
        return askForList(Stack.class, "inventory", Map.of("window", window));
    }

    public List<OfferedCommand> commands() {
        return askForList(OfferedCommand.class, "commands", Map.of());
    }

    /** The fields of its StartGame packet, without the two tables. */
    public JsonNode startGame() {
        return ask("startGame", Map.of());
    }

    /** An object from each item's name to its id. */
    public JsonNode itemTable() {
        return ask("itemTable", Map.of());
    }

    /** An object from each custom block's name to its definition. */
    public JsonNode customBlocks() {
        return ask("customBlocks", Map.of());
    }

    /** Empty if the chunk has not arrived. As in a real client, a chunk stays until another replaces it. */
    public Optional<Block> blockAt(int x, int y, int z) {
        return blockAt(x, y, z, 0);
    }

    /** What shares a block's space, such as the water in a fence, as it was when the chunk arrived. */
    public Optional<Block> liquidAt(int x, int y, int z) {
        return blockAt(x, y, z, 1);
    }

    private Optional<Block> blockAt(int x, int y, int z, int layer) {
        JsonNode block = ask("blockAt", Map.of("x", x, "y", y, "z", z, "layer", layer));
        return block.isNull() ? Optional.empty() : Optional.of(BotHost.JSON.convertValue(block, Block.class));
    }

    /** The block that it stands on, or is less than a block above, as where Nukkit-MOT spawns it. Bots do not fall. */
    public Optional<Block> floor() {
        Position feet = position();
        return IntStream.of((int) Math.floor(feet.y() - 0.01), feet.blockY() - 1)
                .distinct()
                .mapToObj(y -> blockAt(feet.blockX(), y, feet.blockZ()))
                .flatMap(Optional::stream)
                .filter(block -> !block.isAir())
                .findFirst();
    }

    public void say(String text) {
        ask("say", Map.of("text", text));
    }

    /** Types a command. The slash is optional. */
    public void run(String command) {
        ask("run", Map.of("command", command.startsWith("/") ? command : "/" + command));
    }

    /** Sets off in a straight line at walking pace. A teleport ends the walk. */
    public void walkTo(double x, double y, double z) {
        ask("walkTo", Map.of("x", x, "y", y, "z", z));
    }

    public void look(double yaw, double pitch) {
        ask("look", Map.of("yaw", yaw, "pitch", pitch));
    }

    /** Presses the button on the death screen. */
    public void respawn() {
        ask("respawn", Map.of());
    }

    /** Presses the first button whose label contains the text. */
    public void press(Form form, String label) {
        answer(form, form.answerFor(label));
    }

    /** Answers with any JSON value, such as the list of a custom form's inputs. */
    public void answer(Form form, Object answer) {
        ask("answerForm", Map.of("id", form.id(), "answer", answer));
    }

    public void dismiss(Form form) {
        ask("answerForm", Map.of("id", form.id()));
    }

    /** Forgets its messages, forms and recorded packets, so that what follows can be told from what came before. */
    public void forget() {
        ask("forget", Map.of());
    }

    /** Disconnects. What it has received can still be read. */
    public void leave() {
        ask("leave", Map.of());
    }

    /** Starts a new connection, ending the present one if there is one. */
    public void reconnect(int port) {
        ask("join", Map.of("host", HOST, "port", port));
    }

    public Bot awaitSpawn() {
        await("spawn", this::isSpawned);
        return this;
    }

    /** Returns the first line of its chat that contains the text. */
    public String awaitChat(String text) {
        await("read '" + text + "'", () -> lineWith(text).isPresent());
        return lineWith(text).orElseThrow();
    }

    /** Returns the newest form that it has not answered. */
    public Form awaitForm() {
        await("get a form", () -> !forms().isEmpty());
        List<Form> forms = forms();
        return forms.get(forms.size() - 1);
    }

    public Block awaitFloor() {
        await("stand on a block", () -> isSpawned() && floor().isPresent());
        return floor().orElseThrow();
    }

    /** Waits until it stands on a block of that name. */
    public void awaitFloor(String block) {
        await("stand on " + block, () -> floor().filter(named(block)).isPresent());
    }

    public boolean sees(int x, int y, int z, String block) {
        return blockAt(x, y, z).filter(named(block)).isPresent();
    }

    public Block awaitBlock(int x, int y, int z, String block) {
        await("see " + block + " at " + List.of(x, y, z), () -> sees(x, y, z, block));
        return blockAt(x, y, z).orElseThrow();
    }

    /** Returns the reason. */
    public String awaitDisconnect() {
        await("be disconnected", () -> disconnectReason().isPresent());
        return disconnectReason().orElseThrow();
    }

    /**
     * Waits for a condition, and gives up at once if the bot is disconnected without it.
     *
     * @param what completes "waited for the bot to ..."
     */
    public void await(String what, BooleanSupplier condition) {
        try {
            Patience.await(what)
                    .until(() -> condition.getAsBoolean() || disconnectReason().isPresent());
        } catch (ConditionTimeoutException e) {
            throw waitedInVain(what);
        }
        if (disconnectReason().isPresent() && !condition.getAsBoolean()) {
            throw waitedInVain(what);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            ask("close", Map.of());
        }
    }

    @Override
    public String toString() {
        return name;
    }

    JsonNode status() {
        return ask("status", Map.of());
    }

    JsonNode ask(String operation, Object arguments) {
        JsonNode answer = host.ask(key, operation, arguments);
        if (answer.has("error")) {
            throw new IllegalStateException(name + " failed at '" + operation + "': "
                    + answer.path("error").asText());
        }
        return answer.path("result");
    }

    <T> List<T> askForList(Class<T> type, String operation, Object arguments) {
        return ask(operation, arguments)
                .valueStream()
                .map(element -> BotHost.JSON.convertValue(element, type))
                .toList();
    }

    private static Predicate<Block> named(String name) {
        return block -> block.name().equals(name);
    }

    private Optional<String> lineWith(String text) {
        return chat().stream().filter(line -> line.contains(text)).findFirst();
    }

    private IllegalStateException waitedInVain(String what) {
        return new IllegalStateException(
                "waited in vain for " + name + " to " + what + "; it is " + status() + " and has read " + chat());
    }
}
