package dev.atoll.coordinator.maps;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.Structure;
import dev.atoll.common.maps.TemplatePackage;
import dev.atoll.common.maps.WorldFiles;
import dev.atoll.coordinator.archive.FileTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the one map in a folder, a zip or a {@code .mcstructure}, however it is wrapped, and packs it. */
public final class MapImport {
    private static final String LEVEL_DAT = "level.dat";
    private static final String STRUCTURE = ".mcstructure";
    private static final byte[] NAMELESS_COMPOUND = {10, 0, 0};

    private MapImport() {}

    /** Writes the package to {@code target}, or refuses and leaves {@code target} as it was. */
    public static ImportedMap pack(Path source, Path target) {

        if (Files.isRegularFile(source)) {
            Content file = Content.of(source);
            if (source.endsWith(LEVEL_DAT)) {
                throw Refusal.badInput(source + ": is only a part of a world; give the folder that holds it");
            }
            if (isStructure(file)) {
                return packStructure(file, target);
            }
        }
        try (FileTree tree = FileTree.open(source)) {
            return packTree(tree, target);
        }
    }

    private static boolean isStructure(Content file) {
        byte[] head = file.head(3);
        boolean zip = head.length > 0 && head[0] == 'P';
        return Arrays.equals(head, NAMELESS_COMPOUND) || (!zip && hasExtension(file.name(), STRUCTURE, ".nbt"));
    }

    private static ImportedMap packTree(FileTree tree, Path target) {
        List<String> worlds = worldsIn(tree);
        List<String> archives = withExtension(tree, ".mcworld", ".mctemplate");
        if (!worlds.isEmpty()) {
            return packWorld(tree, only(tree, "worlds", worlds), target);
        }
        if (!archives.isEmpty()) {
            return packTree(tree.nested(only(tree, "worlds", archives)), target);
        }
        List<String> structures = withExtension(tree, STRUCTURE);
        // A world that has lost its level.dat may still hold structures, in its behaviour packs.
        Optional<String> chunks = tree.files().keySet().stream()
                .filter(path -> ("/" + path).endsWith("/db/CURRENT") || path.endsWith(".mca"))
                .findFirst();
        if (chunks.isPresent()) {
            throw Refusal.badInput(tree.name() + ": has chunks (" + chunks.get() + ") but no level.dat; give the whole"
                    + " world folder, or restore level.dat from level.dat_old");
        }
        if (!structures.isEmpty()) {
            return packStructure(tree.file(only(tree, "structures", structures)), target);
        }
        List<String> zips = withExtension(tree, ".zip");
        if (zips.size() == 1) {
            return packTree(tree.nested(zips.get(0)), target);
        }
        throw Refusal.badInput(tree.name() + ": holds no world (a folder with level.dat) and no .mcstructure");
    }

    /** The prefixes of the folders that have a level.dat. A copy of that file alone is no rival to a whole world. */
    private static List<String> worldsIn(FileTree tree) {
        List<String> all = tree.files().keySet().stream()
                .filter(path -> ("/" + path).endsWith("/" + LEVEL_DAT))
                .map(path -> path.substring(0, path.length() - LEVEL_DAT.length()))
                .toList();
        List<String> whole = all.stream()
                .filter(prefix ->
                        tree.folders().contains(prefix + "db") || tree.folders().contains(prefix + "region"))
                .toList();
        return whole.isEmpty() ? all : whole;
    }

    private static ImportedMap packWorld(FileTree tree, String prefix, Path target) {
        WorldFiles world = WorldFiles.of(tree.name(), tree.files(), tree.folders(), prefix);

        List<String> warnings = MapWarnings.ofWorld(world, tree, prefix);
        return new ImportedMap(TemplatePackage.packWorld(world, target), warnings);
    }

    private static ImportedMap packStructure(Content file, Path target) {
        Structure structure = Structure.read(file);
        return new ImportedMap(TemplatePackage.packStructure(file, target), MapWarnings.ofStructure(structure));
    }

    private static String only(FileTree tree, String what, List<String> found) {
        if (found.size() > 1) {
            Stream<String> names = found.stream().map(path -> path.isEmpty() ? "./" : path);
            throw Refusal.badInput(tree.name() + ": holds " + found.size() + " " + what + " ("
                    + MapWarnings.some(names.toList()) + "); give one at a time");
        }
        return found.get(0);
    }

    private static List<String> withExtension(FileTree tree, String... extensions) {
        return tree.files().keySet().stream()
                .filter(path -> hasExtension(path, extensions))
                .toList();
    }

    private static boolean hasExtension(String name, String... extensions) {
        return Arrays.stream(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }
}
