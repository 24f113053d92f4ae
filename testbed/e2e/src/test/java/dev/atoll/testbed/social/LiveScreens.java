package dev.atoll.testbed.social;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a bot's client would show of data-driven screens. It reads and writes their packets itself, because
 * bedrock-protocol takes their variable-length tags for 32-bit ones.
 */
final class LiveScreens {
    private static final String STORE = "clientbound_data_store";
    private static final String SHOW = "clientbound_data_driven_ui_show_screen";
    private static final String CLOSE = "clientbound_data_driven_ui_close_screen";
    private static final int CLIENTBOUND_STORE = 330;
    private static final int SERVERBOUND_STORE = 332;
    private static final int SCREEN_CLOSED = 343;
    private static final Pattern BUTTON = Pattern.compile("(layout\\[\\d+]|button[12])\\.label");

    private final Bot bot;

    LiveScreens(Bot bot) {
        this.bot = bot;
        bot.wire().record(STORE, SHOW, CLOSE);
    }

    int shown() {
        return bot.wire().received(SHOW).size();
    }

    /** Whether the newest screen is there and the server has not closed it, by its id or with all others. */
    boolean isOpen() {
        return shown() > 0
                && bot.wire().received(CLOSE).stream()
                        .map(packet -> packet.fields().path("form_id"))
                        .noneMatch(id -> !id.isNumber() || id.asInt() == formId());
    }

    String kind() {
        return newest().path("screen_id").asText();
    }

    /** The title, texts and visible buttons of the newest screen. */
    List<String> texts() {
        Map<String, Object> values = values();
        return values.keySet().stream()
                .filter(path -> values.get(path) instanceof String && visible(values, path))
                .map(path -> values.get(path).toString())
                .toList();
    }

    void await(String text) {
        bot.await("see '" + text + "'", () -> isOpen() && texts().stream().anyMatch(each -> each.contains(text)));
    }

    void press(String label) {
        Map<String, Object> values = values();
        String path = values.keySet().stream()
                .filter(each -> BUTTON.matcher(each).matches() && visible(values, each))
                .filter(each -> values.get(each).toString().contains(label))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no button '" + label + "' among " + texts()));
        ByteBuffer packet = packet(SERVERBOUND_STORE);
        Stream.of("minecraft", property(), path.replace(".label", ".onClick")).forEach(text -> put(packet, text));
        send(packet.put((byte) 0).putDouble(1).putInt(1).putInt(1));
    }

    /** As the player does with the escape key. */
    void dismiss() {
        send(put(packet(SCREEN_CLOSED).putInt(formId()), "clientcanceled"));
    }

    /** How many packets have filled or changed a screen. */
    int changes() {
        return stores().size();
    }

    private JsonNode newest() {
        List<Wire.Packet> shown = bot.wire().received(SHOW);
        return shown.get(shown.size() - 1).fields();
    }

    private int formId() {
        return newest().path("form_id").asInt();
    }

    private String property() {
        return kind().replace("minecraft:", "") + "_data_" + formId();
    }

    private static boolean visible(Map<String, Object> values, String path) {
        return !Boolean.FALSE.equals(values.get(path.replaceFirst("\\.\\w+$", ".visible")));
    }

    private List<ByteBuffer> stores() {
        return Stream.of(STORE, Wire.UNDECODABLE)
                .flatMap(name -> bot.wire().received(name).stream())
                .map(packet -> ByteBuffer.wrap(Base64.getDecoder().decode(packet.bytes()))
                        .order(ByteOrder.LITTLE_ENDIAN))
                .filter(packet -> varint(packet) == CLIENTBOUND_STORE)
                .toList();
    }

    /** The newest screen's values, by path. */
    private Map<String, Object> values() {
        String property = property();
        Map<String, Object> values = new LinkedHashMap<>();
        for (ByteBuffer in : stores()) {
            for (int left = varint(in); left > 0; left--) {
                boolean whole = varint(in) == 1;
                string(in);
                Map<String, Object> into = string(in).equals(property) ? values : new HashMap<>();
                if (whole) {
                    in.getInt();
                    readTree(in, "", into);
                } else {
                    readUpdate(in, into);
                }
            }
        }
        return values;
    }

    private static void readUpdate(ByteBuffer in, Map<String, Object> into) {
        String path = string(in);
        switch (varint(in)) {
            case 1 -> into.put(path, in.get() != 0);
            case 2 -> into.put(path, string(in));
            default -> into.put(path, in.getDouble());
        }
        // The two update counts.
        in.getLong();
    }

    private static void readTree(ByteBuffer in, String path, Map<String, Object> into) {
        switch (in.getInt()) {
            case 1 -> into.put(path, in.get() != 0);
            case 2 -> into.put(path, in.getLong());
            case 4 -> into.put(path, string(in));
            case 6 -> {
                for (int left = varint(in); left > 0; left--) {
                    String key = string(in);
                    String step = key.matches("\\d+") ? "[" + key + "]" : "." + key;
                    readTree(in, path.isEmpty() ? key : path + step, into);
                }
            }
            default -> {}
        }
    }

    private static int varint(ByteBuffer in) {
        int next = in.get();
        return next >= 0 ? next : (next & 0x7f) | (varint(in) << 7);
    }

    private static String string(ByteBuffer in) {
        byte[] bytes = new byte[varint(in)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static ByteBuffer packet(int id) {
        return ByteBuffer.allocate(256)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) (id | 0x80))
                .put((byte) (id >> 7));
    }

    /** For ASCII text that is short enough for a length of one byte. */
    private static ByteBuffer put(ByteBuffer out, String text) {
        return out.put((byte) text.length()).put(text.getBytes(UTF_8));
    }

    private void send(ByteBuffer packet) {
        bot.wire().send(Arrays.copyOf(packet.array(), packet.position()));
    }
}
