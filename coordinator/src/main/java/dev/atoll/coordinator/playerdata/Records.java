package dev.atoll.coordinator.playerdata;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.Turns;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.v1.PlayerRecord;
import dev.atoll.v1.PlayerVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Players' records in the store, read by key. Changes to one take turns, each starting from what is stored. */
final class Records {
    static final int FORMAT = 1;

    private static final String TABLE = "player-data";
    private static final String IDS = "player-ids";
    private static final String HISTORY = "player-history:";
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private final Loop loop;
    private final Store store;
    private final int history;
    private final Turns turns = new Turns();

    Records(Loop loop, Store store, int history) {
        this.loop = loop;
        this.store = store;
        this.history = history;
    }

    /** Completes with what {@code change} returns, once what it did to the draft is stored. */
    <T> CompletableFuture<T> change(String id, Function<Draft, T> change) {
        if (!ID.matcher(id).matches()) {
            throw Refusal.badInput("a player's id is a UUID in lower case");
        }
        return turns.take(
                id,
                () -> read(id).thenCompose(stored -> {
                    Draft draft = new Draft(stored, loop.now().toEpochMilli());
                    T result = change.apply(draft);
                    return draft.record().equals(stored)
                            ? completedFuture(result)
                            : store.write(writes(id, stored, draft)).thenApply(done -> result);
                }));
    }

    /** A player who has no record has an empty one, whose token is 0. */
    CompletableFuture<PlayerRecord> read(String id) {
        return store.read(TABLE, id)
                .thenApply(stored -> stored.map(
                                bytes -> parse(id, bytes, PlayerRecord.parser(), PlayerRecord::getFormat))
                        .orElse(PlayerRecord.newBuilder().setFormat(FORMAT).build()));
    }

    /** Newest first. */
    CompletableFuture<List<PlayerVersion>> history(String id) {
        return store.tail(HISTORY + id, history)
                .thenApply(entries -> entries.stream()
                        .map(bytes -> parse(id, bytes, PlayerVersion.parser(), PlayerVersion::getFormat))
                        .toList());
    }

    /** The id of whoever last played under a name. An id stands for itself. */
    CompletableFuture<String> idOf(String player) {
        String key = Names.key(player);
        boolean isId = ID.matcher(key).matches();
        return store.read(isId ? TABLE : IDS, key)
                .thenApply(found -> found.map(bytes -> isId ? key : bytes.toStringUtf8())
                        .orElseThrow(() -> Refusal.notFound("no data is stored for a player named " + player)));
    }

    private List<Change> writes(String id, PlayerRecord stored, Draft draft) {
        PlayerRecord record = draft.record();
        List<Change> changes = new ArrayList<>(List.of(new Change.Put(TABLE, id, record.toByteString())));
        if (record.getOwned() && record.getToken() != stored.getToken()) {
            changes.add(new Change.Put(IDS, Names.key(record.getPlayer()), ByteString.copyFromUtf8(id)));
        }
        draft.versions()
                .forEach(version -> changes.add(new Change.Append(HISTORY + id, version.toByteString(), history)));
        return changes;
    }

    private static <T> T parse(String id, ByteString bytes, Parser<T> parser, ToIntFunction<T> formatOf) {
        T parsed;
        try {
            parsed = parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw Refusal.failed("the stored data of player " + id + " is damaged: " + e.getMessage());
        }
        int format = formatOf.applyAsInt(parsed);
        if (format != FORMAT) {
            throw Refusal.refused("the stored data of player " + id + " has format " + format
                    + ", but this release reads format " + FORMAT);
        }
        return parsed;
    }
}
