package dev.atoll.common.maps;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.atoll.common.Refusal;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a template package in one pass, trusting it no more than any other zip. */
final class PackageReader {
    private interface Destination {
        OutputStream create(String path) throws IOException;
    }

    private PackageReader() {}

    static TemplatePackage inspect(Path file, ArchiveLimits limits) {
        try {
            return read(Content.of(file), limits, path -> OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Content.unreadable(file.toString(), e);
        }
    }

    static TemplatePackage unpack(Path file, Path folder, ArchiveLimits limits) {
        try {
            boolean existed = Files.exists(folder);
            Path root = Files.createDirectories(folder).toRealPath();
            try (Stream<Path> present = Files.list(root)) {
                if (present.findAny().isPresent()) {
                    throw Refusal.badInput(folder + ": is not empty, so no template is unpacked into it");
                }
            }
            try {
                TemplatePackage unpacked = read(Content.of(file), limits, path -> create(root, path));
                Optional<String> chunks = unpacked.format().chunkFolder();
                if (chunks.isPresent()) {
                    Files.createDirectories(root.resolve(chunks.get()));
                }
                return unpacked;
            } catch (IOException | RuntimeException e) {
                if (existed) {
                    MoreFiles.deleteDirectoryContents(root, RecursiveDeleteOption.ALLOW_INSECURE);
                } else {
                    MoreFiles.deleteRecursively(root, RecursiveDeleteOption.ALLOW_INSECURE);
                }
                throw e;
            }
        } catch (IOException | InvalidPathException e) {
            throw Refusal.failed(folder + ": cannot be written (" + e + ")");
        }
    }

    private static TemplatePackage read(Content file, ArchiveLimits limits, Destination destination)
            throws IOException {
        MessageDigest digest = PackageManifest.newDigest();
        Listing listing = new Listing(file.name(), new Allowance(limits));
        try (InputStream raw = new BufferedInputStream(new DigestInputStream(file.open(), digest));
                ZipInputStream zip = new ZipInputStream(raw)) {
            Content.Opener current = () -> new KeptOpen(zip);
            ZipEntry first = next(file, zip);
            if (first == null || !first.getName().equals(PackageManifest.PATH)) {
                throw Refusal.badInput(file.name() + ": is not a template package");
            }
            Content text = new Content(file.name(), first.getSize(), first.getCrc(), current);
            PackageManifest manifest = PackageManifest.parse(file.name(), text.read(PackageManifest.MAX_BYTES));
            for (ZipEntry entry = next(file, zip); entry != null; entry = next(file, zip)) {
                String name = entry.getName();
                Optional<String> path = listing.addFile(name, entry.getSize(), entry.getCrc(), current);
                if (!path.equals(Optional.of(name))) {
                    throw listing.refuse(name, "does not belong in a template package");
                }
                try (OutputStream out = destination.create(name)) {
                    new Content(file.name() + "/" + name, entry.getSize(), entry.getCrc(), current).copyTo(out);
                }
            }
            String required = manifest.format() == MapFormat.STRUCTURE ? TemplatePackage.STRUCTURE_FILE : "level.dat";
            if (listing.files().size() != manifest.files() || !listing.files().containsKey(required)) {
                throw Refusal.badInput(file.name() + ": is truncated or damaged: its files do not match its manifest");
            }
            raw.transferTo(OutputStream.nullOutputStream());
            String hash = HexFormat.of().formatHex(digest.digest());
            long contentBytes = TemplatePackage.sizeOf(listing.files());
            return new TemplatePackage(manifest.format(), hash, file.size(), manifest.files(), contentBytes);
        }
    }

    private static @Nullable ZipEntry next(Content file, ZipInputStream zip) {
        ZipEntry entry;
        try {
            entry = zip.getNextEntry();
        } catch (IOException | IllegalArgumentException e) {
            throw Content.unreadable(file.name(), e);
        }
        if (entry != null && entry.getMethod() != ZipEntry.STORED) {
            throw Refusal.badInput(file.name() + ": is not a template package, whose files are never compressed");
        }
        return entry;
    }

    private static OutputStream create(Path root, String name) throws IOException {
        Path path = root.resolve(name).normalize();
        // Windows reads more names as absolute than a listing knows of.
        if (!path.startsWith(root)) {
            throw Refusal.badInput("'" + name + "' escapes " + root);
        }
        Files.createDirectories(path.getParent());
        return Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
    }

    /** One entry of the zip, whose closing leaves the rest readable. */
    private static final class KeptOpen extends FilterInputStream {
        KeptOpen(InputStream in) {
            super(in);
        }

        @Override
        public void close() {}
    }
}
