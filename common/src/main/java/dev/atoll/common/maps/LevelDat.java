package dev.atoll.common.maps;

import dev.atoll.common.Refusal;
import dev.atoll.common.nbt.NbtReader;
import dev.atoll.common.nbt.NbtWriter;
import dev.atoll.common.nbt.Tag;
import dev.atoll.common.nbt.Tag.CompoundTag;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A world's {@code level.dat}, which also tells its format.
 *
 * @param settings the root compound of a LevelDB world, or the {@code Data} compound of an Anvil one
 */
public record LevelDat(MapFormat format, CompoundTag settings) {
    public static final int MAX_BYTES = 4 << 20;

    private static final String GENERATOR = "generatorName";
    private static final int BEDROCK_HEADER_BYTES = 8;
    private static final int NUKKIT_VERSION = 19133;
    private static final int POWERNUKKITX_VERSION = 19134;
    /** From this Java Edition data version on (1.13), chunks name their blocks, and the engines see only air. */
    private static final int JAVA_FLATTENING = 1451;
    /** The height that the game saves to mean "wherever the ground is". */
    private static final int ON_THE_GROUND = 32767;

    /** Refuses one that is damaged, or that is of a world that no engine reads. */
    public static LevelDat read(Content file) {
        byte[] bytes = file.read(MAX_BYTES);
        if (isGzip(bytes)) {
            return anvil(file.name(), bytes);
        }
        byte[] body = Arrays.copyOfRange(bytes, Math.min(BEDROCK_HEADER_BYTES, bytes.length), bytes.length);
        return new LevelDat(MapFormat.LEVELDB, NbtReader.read(file.name(), body, ByteOrder.LITTLE_ENDIAN));
    }

    /** Empty if the world does not say. See {@link #spawnsOnGround} before using its height. */
    public Optional<BlockPos> spawn() {
        if (settings.integer("SpawnX").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new BlockPos(
                settings.integer("SpawnX").orElse(0),
                settings.integer("SpawnY").orElse(ON_THE_GROUND),
                settings.integer("SpawnZ").orElse(0)));
    }

    /** Whether the spawn has no real height, so that the ground at its column must be looked for. */
    public boolean spawnsOnGround() {
        return settings.integer("SpawnY").orElse(ON_THE_GROUND) >= ON_THE_GROUND;
    }

    /** Whether Java Edition has saved this world. Before 1.9 it left no mark. */
    public boolean fromJavaEdition() {
        return format == MapFormat.ANVIL && settings.integer("DataVersion").isPresent();
    }

    /** The name of a Nukkit generator. Empty for a world that the game itself made. */
    public Optional<String> generator() {
        return settings.string(GENERATOR);
    }

    public LevelDat withGenerator(String name) {
        return new LevelDat(format, settings.with(GENERATOR, new Tag.StringTag(name)));
    }

    public LevelDat withSpawn(BlockPos spawn) {
        return new LevelDat(
                format,
                settings.with("SpawnX", new Tag.IntTag(spawn.x()))
                        .with("SpawnY", new Tag.IntTag(spawn.y()))
                        .with("SpawnZ", new Tag.IntTag(spawn.z())));
    }

    public void write(Path file) throws IOException {
        if (format != MapFormat.LEVELDB) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                out.write(NbtWriter.write(CompoundTag.EMPTY.with("Data", settings), ByteOrder.BIG_ENDIAN));
            }
            return;
        }
        byte[] body = NbtWriter.write(settings, ByteOrder.LITTLE_ENDIAN);
        ByteBuffer bytes = ByteBuffer.allocate(BEDROCK_HEADER_BYTES + body.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(settings.integer("StorageVersion").orElse(0))
                .putInt(body.length)
                .put(body);
        Files.write(file, bytes.array());
    }

    static boolean isGzip(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private static LevelDat anvil(String name, byte[] gzipped) {
        CompoundTag data = NbtReader.read(name, gunzip(name, gzipped), ByteOrder.BIG_ENDIAN)
                .compound("Data")
                .orElseThrow(() -> Refusal.badInput(name + ": is damaged: it has no Data compound"));
        if (data.integer("DataVersion").orElse(0) >= JAVA_FLATTENING) {
            throw Refusal.badInput(name + ": this is a Java Edition world (1.13 or later), which no engine reads;"
                    + " convert it to Bedrock Edition first");
        }
        int version = data.integer("version").orElse(NUKKIT_VERSION);
        return switch (version) {
            case NUKKIT_VERSION -> new LevelDat(MapFormat.ANVIL, data);
            case POWERNUKKITX_VERSION -> new LevelDat(MapFormat.ANVIL_PNX, data);
            default ->
                throw Refusal.badInput(name + ": has version " + version + ", which is not Anvil (19133 or 19134);"
                        + " convert the world to Bedrock Edition first");
        };
    }

    private static byte[] gunzip(String name, byte[] gzipped) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw Refusal.badInput(name + ": expands past the limit of " + ArchiveLimits.describe(MAX_BYTES));
            }
            return bytes;
        } catch (IOException e) {
            throw Refusal.badInput(name + ": is damaged (" + e + ")");
        }
    }
}
