package dev.atoll.common.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.atoll.common.Refusal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The files of one world that are its data, checked for what would stop an engine from loading it. */
public final class WorldFiles {
    private static final Pattern NOT_DATA = Pattern.compile("session\\.lock|db/(LOCK|LOG|LOG\\.old)|atoll-[^/]*");
    private static final Pattern MANIFEST = Pattern.compile("MANIFEST-[0-9]+\n");
    private static final int REGION_HEADER_BYTES = 8192;

    private final LevelDat levelDat;
    private final SortedMap<String, Content> files;

    private WorldFiles(LevelDat levelDat, SortedMap<String, Content> files) {
        this.levelDat = levelDat;
        this.files = Collections.unmodifiableSortedMap(files);
    }

    public static WorldFiles ofFolder(Path world, ArchiveLimits limits) {
        Listing listing = Listing.ofFolder(world, new Allowance(limits));
        return of(listing.source(), listing.files(), listing.folders(), "");
    }

    /**
     * Picks a world out of a listing.
     *
     * @param prefix what the paths of the world start with: nothing, or its folder and a slash
     */
    public static WorldFiles of(String source, Map<String, Content> listed, Set<String> folders, String prefix) {
        String world = source + "/" + prefix;
        Content levelFile = listed.get(prefix + "level.dat");
        if (levelFile == null) {
            throw Refusal.badInput(world + "level.dat: is missing");
        }
        LevelDat levelDat = LevelDat.read(levelFile);
        String chunks = levelDat.format().chunkFolder().orElseThrow();
        if (!folders.contains(prefix + chunks)) {
            throw Refusal.badInput(world + chunks + ": is missing; a world in the "
                    + levelDat.format().id() + " format keeps its chunks in this folder");
        }
        // Left beside a converted world, the other format's folder can make an engine choose the wrong reader.
        String stale = prefix + (chunks.equals("db") ? "region/" : "db/");
        SortedMap<String, Content> files = new TreeMap<>();
        listed.forEach((path, content) -> {
            if (path.startsWith(prefix) && !path.startsWith(stale)) {
                files.put(path.substring(prefix.length()), content);
            }
        });
        files.keySet().removeIf(NOT_DATA.asMatchPredicate());
        if (levelDat.format() == MapFormat.LEVELDB) {
            checkDatabase(world, files);
        } else {
            files.forEach(WorldFiles::checkRegion);
        }
        return new WorldFiles(levelDat, files);
    }

    public LevelDat levelDat() {
        return levelDat;
    }

    /** By path from the world's folder. */
    public SortedMap<String, Content> files() {
        return files;
    }

    /** Without CURRENT, LevelDB silently starts an empty database. */
    private static void checkDatabase(String world, Map<String, Content> files) {
        Content current = files.get("db/CURRENT");
        if (current == null) {
            throw Refusal.badInput(world + "db/CURRENT: is missing, so the world's database cannot be opened");
        }
        String manifest = new String(current.head(64), ISO_8859_1);
        if (!MANIFEST.matcher(manifest).matches()) {
            throw Refusal.badInput(
                    current.name() + ": does not name a manifest; the world is damaged, or encrypted by a marketplace");
        }
        Content manifestFile = files.get("db/" + manifest.strip());
        if (manifestFile == null) {
            throw incomplete(world + "db/" + manifest.strip(), "missing");
        }
        for (LevelDbManifest.Table table : LevelDbManifest.tables(manifestFile)) {
            String stem = String.format(Locale.ROOT, "db/%06d", table.number());
            Content file = files.getOrDefault(stem + ".ldb", files.get(stem + ".sst"));
            if (file == null) {
                throw incomplete(world + stem + ".ldb", "missing");
            }
            if (file.size() < table.size()) {
                throw incomplete(file.name(), "truncated");
            }
        }
    }

    private static Refusal incomplete(String file, String state) {
        return Refusal.badInput(file + ": is " + state + "; close the world in the game or server, and copy it again");
    }

    private static void checkRegion(String path, Content file) {
        if (!path.startsWith("region/")) {
            return;
        }
        if (path.endsWith(".mcr") || path.endsWith(".mcapm")) {
            throw Refusal.badInput(file.name() + ": is a McRegion or PocketMine region, which no engine reads;"
                    + " convert the world to Bedrock Edition first");
        }
        if (path.endsWith(".mca") && file.size() > 0 && file.size() < REGION_HEADER_BYTES) {
            throw Refusal.badInput(file.name() + ": is truncated: it is shorter than a region's header");
        }
    }
}
