package dev.atoll.common.maps;

import dev.atoll.v1.Blob;
import dev.atoll.v1.TemplateContent;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The one form in which templates are stored and sent: a zip of a manifest, then either a world's files or a structure.
 * The same content always gives the same bytes. Every method streams, and blocks on the disk; bad content is refused as
 * bad input, and a disk that cannot be written as a failure. One that fails leaves nothing behind.
 *
 * @param sha256 of the package, in lower-case hex
 * @param packageBytes the size of the package
 * @param contentBytes the size of its files, unpacked
 */
public record TemplatePackage(MapFormat format, String sha256, long packageBytes, int files, long contentBytes) {
    /** The only file of an unpacked structure package. */
    public static final String STRUCTURE_FILE = "structure.mcstructure";

    /** Packs a world folder, which nothing may write to meanwhile. */
    public static TemplatePackage packWorld(Path world, Path target) {
        return packWorld(WorldFiles.ofFolder(world, ArchiveLimits.DEFAULT), target);
    }

    public static TemplatePackage packWorld(WorldFiles world, Path target) {
        return PackageWriter.write(world.levelDat().format(), world.files(), target);
    }

    /** Packs a file that {@link Structure#read} has accepted. */
    public static TemplatePackage packStructure(Content structure, Path target) {
        SortedMap<String, Content> files = new TreeMap<>(Map.of(STRUCTURE_FILE, structure));
        return PackageWriter.write(MapFormat.STRUCTURE, files, target);
    }

    /** Reads a package to its end, with every check of {@link #unpack}, and writes nothing. */
    public static TemplatePackage inspect(Path file, ArchiveLimits limits) {
        return PackageReader.inspect(file, limits);
    }

    /** Makes {@code folder}, which must be absent or empty, the world's folder, or that of {@link #STRUCTURE_FILE}. */
    public static TemplatePackage unpack(Path file, Path folder, ArchiveLimits limits) {
        return PackageReader.unpack(file, folder, limits);
    }

    /** How the protocol refers to this package. */
    public TemplateContent content() {
        return TemplateContent.newBuilder()
                .setBlob(Blob.newBuilder().setSha256(sha256).setSize(packageBytes))
                .setFormat(format.id())
                .build();
    }

    static long sizeOf(Map<String, Content> files) {
        return files.values().stream().mapToLong(Content::size).sum();
    }
}
