package dev.atoll.coordinator.archive;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Allowance;
import dev.atoll.common.maps.ArchiveLimits;
import dev.atoll.common.maps.Content;
import dev.atoll.common.maps.Listing;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * A folder or a zip, whatever its extension, as a read-only tree. Paths are as {@link Listing} admits them, and every
 * fault in the input is a {@link Refusal} that names the file. For one thread.
 */
public final class FileTree implements AutoCloseable {
    private static final int MAX_NESTING = 3;

    private final Listing listing;
    private final Allowance allowance;
    private final int depth;
    private final List<Closeable> resources;
    private final Map<String, FileTree> nested = new HashMap<>();

    private FileTree(Listing listing, Allowance allowance, int depth, List<Closeable> resources) {
        this.listing = listing;
        this.allowance = allowance;
        this.depth = depth;
        this.resources = resources;
    }

    public static FileTree open(Path source) {
        return open(source, ArchiveLimits.DEFAULT);
    }

    public static FileTree open(Path source, ArchiveLimits limits) {
        Allowance allowance = new Allowance(limits);
        if (Files.isDirectory(source)) {
            return new FileTree(Listing.ofFolder(source, allowance), allowance, 0, new ArrayList<>());
        }
        if (!Files.isRegularFile(source)) {
            throw Refusal.badInput(source + ": no such file or folder");
        }
        try {
            return ofZip(Content.of(source), Files.newByteChannel(source), allowance, 0);
        } catch (IOException e) {
            throw Content.unreadable(source.toString(), e);
        }
    }

    /** How messages refer to this tree. */
    public String name() {
        return listing.source();
    }

    /** Every file, by path. */
    public SortedMap<String, Content> files() {
        return listing.files();
    }

    /** Every folder, empty ones included, without a trailing slash. */
    public SortedSet<String> folders() {
        return listing.folders();
    }

    public Content file(String path) {
        Content content = files().get(path);
        if (content == null) {
            throw listing.refuse(path, "is missing");
        }
        return content;
    }

    /** Opens a zip in this tree. It counts towards this tree's limits, and is closed with it. */
    public FileTree nested(String path) {
        return nested.computeIfAbsent(path, this::openNested);
    }

    private FileTree openNested(String path) {
        Content zip = file(path);
        if (depth == MAX_NESTING) {
            throw Refusal.badInput(zip.name() + ": archives are nested past the limit of " + MAX_NESTING);
        }
        try {
            // A zip is read from its end, so it has to be somewhere seekable, and it may not fit the heap.
            SeekableByteChannel spool = Files.newByteChannel(
                    Files.createTempFile("atoll-", ".zip"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            resources.add(spool);
            zip.copyTo(Channels.newOutputStream(spool));
            FileTree tree = ofZip(zip, spool, allowance, depth + 1);
            resources.add(tree::close);
            return tree;
        } catch (IOException e) {
            throw Refusal.failed(zip.name() + ": cannot be copied to a temporary file (" + e + ")");
        }
    }

    private static FileTree ofZip(Content zip, SeekableByteChannel channel, Allowance allowance, int depth)
            throws IOException {
        List<Closeable> resources = new ArrayList<>(List.of(channel));
        try {
            return new FileTree(ZipListing.read(zip, channel, allowance, resources), allowance, depth, resources);
        } catch (RuntimeException e) {
            closeAll(resources);
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            closeAll(resources);
        } catch (IOException e) {
            throw Refusal.failed(name() + ": cannot be closed (" + e + ")");
        }
    }

    private static void closeAll(List<Closeable> resources) throws IOException {
        while (!resources.isEmpty()) {
            resources.remove(resources.size() - 1).close();
        }
    }
}
