package dev.atoll.coordinator.cli;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.config.TextFile;
import dev.atoll.v1.GameMode;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what {@code atoll player list --json} printed. Fields that it does not know are passed over. */
final class RosterFile {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    private static final Map<String, GameMode> MODES = Stream.of(
                    GameMode.GAME_MODE_SURVIVAL,
                    GameMode.GAME_MODE_CREATIVE,
                    GameMode.GAME_MODE_ADVENTURE,
                    GameMode.GAME_MODE_SPECTATOR)
            .collect(Collectors.toMap(Words::of, mode -> mode));

    private final String place;
    private final JsonNode row;

    private RosterFile(String place, JsonNode row) {
        this.place = place;
        this.row = row;
    }

    static List<Player> read(Path file) {
        Map<String, Player> players = new LinkedHashMap<>();
        try (JsonParser parser = JSON.createParser(TextFile.read(file))) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw Refusal.badInput(file + ": expected a list of players, as 'atoll player list --json' prints");
            }
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                String place = file + ":" + parser.currentTokenLocation().getLineNr();
                Player player =
                        new RosterFile(place + ": player " + (players.size() + 1), JSON.readTree(parser)).read();
                String name = player.getState().getName();
                if (players.put(Names.key(name), player) != null) {
                    throw Refusal.badInput(place + ": " + name + " is listed twice");
                }
            }
            if (parser.nextToken() != null) {
                throw Refusal.badInput(
                        file + ":" + parser.currentTokenLocation().getLineNr() + ": there is more after the list");
            }
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            String cause = e.getOriginalMessage().replaceFirst("( \\(start marker|: enable `).*", "");
            throw Refusal.badInput(file + line + ": not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(players.values());
    }

    private Player read() {
        if (!row.isObject()) {
            throw Refusal.badInput(place + " is not an object");
        }
        PlayerState.Builder state = PlayerState.newBuilder()
                .setName(text("name"))
                .setWorld(text("world"))
                .setPosition(Position.newBuilder()
                        .setX(number("x"))
                        .setY(number("y"))
                        .setZ(number("z"))
                        .setYaw(yaw())
                        .setPitch(number("pitch")))
                .setLevel(whole("level", row.path("level")))
                .setGameMode(mode())
                .setAlive(field("alive", JsonNode::isBoolean, "true or false").asBoolean());
        for (JsonNode tag : optional("tags", JsonNode::isArray, "a list")) {
            state.addTags(checked("tags", tag, JsonNode::isTextual, "text").asText());
        }
        optional("scores", JsonNode::isObject, "an object")
                .forEachEntry((objective, score) -> state.putScores(objective, whole("scores." + objective, score)));
        return Player.newBuilder()
                .setState(state)
                .setShard(text("shard"))
                .setGame(optional("game", JsonNode::isTextual, "text or null").asText(""))
                .build();
    }

    private double yaw() {
        double yaw = number("yaw");
        return Math.abs(yaw) <= 180 ? yaw : Math.IEEEremainder(yaw, 360);
    }

    private GameMode mode() {
        GameMode mode = MODES.get(Names.key(text("gamemode").strip()));
        if (mode == null) {
            throw wrong("gamemode", row.path("gamemode"), "survival, creative, adventure or spectator");
        }
        return mode;
    }

    private String text(String key) {
        return field(key, value -> value.isTextual() && !value.asText().isEmpty(), "text")
                .asText();
    }

    private double number(String key) {
        return field(key, value -> value.isNumber() && Double.isFinite(value.asDouble()), "a number")
                .asDouble();
    }

    private int whole(String key, JsonNode given) {
        return checked(
                        key,
                        given,
                        value -> value.canConvertToExactIntegral() && value.canConvertToInt(),
                        "a whole number")
                .asInt();
    }

    private JsonNode optional(String key, Predicate<JsonNode> valid, String expected) {
        return field(key, valid.or(JsonNode::isNull).or(JsonNode::isMissingNode), expected);
    }

    private JsonNode field(String key, Predicate<JsonNode> valid, String expected) {
        return checked(key, row.path(key), valid, expected);
    }

    private JsonNode checked(String key, JsonNode value, Predicate<JsonNode> valid, String expected) {
        if (!valid.test(value)) {
            throw wrong(key, value, expected);
        }
        return value;
    }

    private Refusal wrong(String key, JsonNode value, String expected) {
        return Refusal.badInput(place + ": '" + key
                + (value.isMissingNode() ? "' is missing" : "' takes " + expected + ", not " + value));
    }
}
