package dev.atoll.coordinator.games;

import com.google.common.collect.Iterables;
import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.coordinator.templates.Templates;
import dev.atoll.v1.AppliedGame;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameChange;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.GameMap;
import dev.atoll.v1.GameRecord;
import dev.atoll.v1.Template;
import dev.atoll.v1.WorldSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The directory of games, which are named in any letter case. */
public final class Games {
    private static final String TABLE = "games";

    private final Store store;
    private final Templates templates;
    private final Map<String, GameRecord> records;
    private final List<Game> beingStored = new ArrayList<>();
    private final List<Consumer<Game>> changeListeners = new ArrayList<>();
    private final List<Consumer<Game>> deleteListeners = new ArrayList<>();

    public Games(Store store, Templates templates) {
        this.store = store;
        this.templates = templates;
        this.records = new TreeMap<>(new Table<>(store, TABLE, GameRecord.parser()).rows());
        templates.onDelete(this::vetoIfPlayed);
    }

    /** Told of a game that is new or has a new definition. */
    public void onChange(Consumer<Game> listener) {
        changeListeners.add(listener);
    }

    public void onDelete(Consumer<Game> listener) {
        deleteListeners.add(listener);
    }

    /** By name. */
    public Collection<Game> all() {
        return records.values().stream().map(GameRecord::getGame).toList();
    }

    public Optional<Game> find(String name) {
        return Optional.ofNullable(records.get(Names.key(name))).map(GameRecord::getGame);
    }

    public Game require(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound("no game named " + name + " exists"));
    }

    /** Changes whenever the definition does. Empty if there is no such game. */
    public String revisionOf(String name) {
        return records.getOrDefault(Names.key(name), GameRecord.getDefaultInstance())
                .getRevision();
    }

    /** The worlds that the game is played in: one for each map, at its present version, or else the generated one. */
    public List<WorldSpec> worldsOf(Game game) {
        WorldSpec common = WorldSpec.newBuilder()
                .setGame(game.getName())
                .putAllGameRules(game.getGameRulesMap())
                .addAllTickingAreas(game.getTickingAreasList())
                .putAllShardLabels(game.getShardLabelsMap())
                .setPolicy(game.getPolicy())
                .build();
        if (game.getMapsCount() == 0) {
            return List.of(common.toBuilder()
                    .setGenerator(game.getGenerator())
                    .addAllSpawns(game.getSpawnsList())
                    .build());
        }
        return game.getMapsList().stream()
                .map(map -> common.toBuilder()
                        .setTemplate(pinned(map.getTemplate()))
                        .addAllSpawns(map.getSpawnsCount() > 0 ? map.getSpawnsList() : game.getSpawnsList())
                        .build())
                .toList();
    }

    /** The references to templates in the game's maps, as they were written. */
    public static List<String> mapsOf(Game game) {
        return game.getMapsList().stream().map(GameMap::getTemplate).toList();
    }

    /** Stores every game in the files, or none. */
    public CompletableFuture<List<AppliedGame>> apply(List<GameFile> files) {
        List<AppliedGame> outcomes = new ArrayList<>();
        Map<String, GameRecord> changed = new TreeMap<>();
        for (Game game : new GameReader(templates::require).read(files)) {
            GameChange change = find(game.getName())
                    .map(old -> old.equals(game) ? GameChange.GAME_CHANGE_UNCHANGED : GameChange.GAME_CHANGE_CHANGED)
                    .orElse(GameChange.GAME_CHANGE_CREATED);
            outcomes.add(AppliedGame.newBuilder()
                    .setName(game.getName())
                    .setChange(change)
                    .build());
            if (change != GameChange.GAME_CHANGE_UNCHANGED) {
                changed.put(
                        Names.key(game.getName()),
                        GameRecord.newBuilder()
                                .setGame(game)
                                .setRevision(UUID.randomUUID().toString())
                                .build());
            }
        }
        List<Change> writes = new ArrayList<>();
        changed.forEach((key, record) -> writes.add(new Change.Put(TABLE, key, record.toByteString())));
        changed.values().forEach(record -> beingStored.add(record.getGame()));
        return store.write(writes)
                .whenComplete(
                        (written, failure) -> changed.values().forEach(record -> beingStored.remove(record.getGame())))
                .thenApply(written -> {
                    records.putAll(changed);
                    changed.values()
                            .forEach(record -> changeListeners.forEach(listener -> listener.accept(record.getGame())));
                    return outcomes;
                });
    }

    public CompletableFuture<Empty> delete(String name) {
        Game game = require(name);
        return store.write(new Change.Delete(TABLE, Names.key(name))).thenApply(written -> {
            records.remove(Names.key(name));
            deleteListeners.forEach(listener -> listener.accept(game));
            return written;
        });
    }

    private String pinned(String reference) {
        Template template = templates.require(reference);
        return template.getName() + "@" + template.getVersion();
    }

    private void vetoIfPlayed(String reference) {
        for (Game game : Iterables.concat(all(), beingStored)) {
            if (mapsOf(game).stream().anyMatch(reference::equalsIgnoreCase)) {
                throw Refusal.refused("the game " + game.getName() + " is played on " + reference
                        + "; change or delete the game first");
            }
        }
    }
}
