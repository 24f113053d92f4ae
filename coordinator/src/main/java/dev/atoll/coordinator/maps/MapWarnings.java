package dev.atoll.coordinator.maps;

import dev.atoll.common.Words;
import dev.atoll.common.maps.LevelDat;
import dev.atoll.common.maps.MapFormat;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.maps.WorldFiles;
import dev.atoll.coordinator.archive.FileTree;
import java.util.ArrayList;
import java.util.List;

/** What an operator should know about a map that loads, but may not play as it did where it was made. */
final class MapWarnings {
    private static final int MAX_NAMED = 5;

    private MapWarnings() {}

    static List<String> ofWorld(WorldFiles world, FileTree tree, String prefix) {
        List<String> warnings = new ArrayList<>();
        LevelDat level = world.levelDat();
        boolean levelDb = level.format() == MapFormat.LEVELDB;
        if (level.fromJavaEdition()) {
            warnings.add("This is a Java Edition world from before 1.13. Blocks that Bedrock Edition numbers"
                    + " differently will be wrong, unless the world is converted first.");
        }
        if (level.spawn().isEmpty() || level.spawnsOnGround()) {
            warnings.add("The world fixes no spawn height. Give the game its own spawn points.");
        }
        if (tree.folders().contains(prefix + "db") && tree.folders().contains(prefix + "region")) {
            warnings.add("The folder '" + (levelDb ? "region" : "db") + "' is left out: level.dat says that the format"
                    + " is " + level.format().id() + ".");
        }
        if (!levelDb && !has(world, "region/")) {
            warnings.add("The world has no saved chunks, so all of it will be generated.");
        }
        if (has(world, "behavior_packs/") || has(world, "resource_packs/")) {
            warnings.add("The world's own behaviour and resource packs are not loaded. Publish them to the registry.");
        }
        List<String> outside = tree.files().keySet().stream()
                .filter(path -> !path.startsWith(prefix))
                .toList();
        if (!outside.isEmpty()) {
            warnings.add("Files outside the world's folder are left out: " + some(outside) + ".");
        }
        return warnings;
    }

    static List<String> ofStructure(Structure structure) {
        List<String> warnings = new ArrayList<>();
        List<String> names = structure.palette().stream()
                .map(Structure.BlockState::name)
                .distinct()
                .toList();
        if (names.stream().allMatch("minecraft:air"::equals)) {
            warnings.add("The structure has no blocks to stand on.");
        }
        List<String> custom = names.stream()
                .filter(name -> name.contains(":") && !name.startsWith("minecraft:"))
                .toList();
        if (!custom.isEmpty()) {
            warnings.add("The structure has custom blocks, which the registry must hold: " + some(custom) + ".");
        }
        List<String> entities = structure.entities().stream()
                .map(Structure.Entity::identifier)
                .distinct()
                .toList();
        if (!entities.isEmpty()) {
            warnings.add("The structure holds entities, which are not pasted: " + some(entities) + ".");
        }
        return warnings;
    }

    /** The first few names, and how many more there are. */
    static String some(List<String> names) {
        return Words.some(names, MAX_NAMED);
    }

    private static boolean has(WorldFiles world, String folder) {
        return world.files().keySet().stream().anyMatch(path -> path.startsWith(folder));
    }
}
