package dev.atoll.common.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Refusal;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The files of a folder or an archive, and the one gate that their names and sizes pass. An admitted path is relative,
 * in Unicode NFC with {@code /} between its parts, and differs from every other in more than letter case.
 */
public final class Listing {
    private static final int MAX_PATH_LENGTH = 512;
    private static final int MAX_NAME_BYTES = 255;
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:(?! )");
    private static final Set<String> LITTER =
            Set.of("__macosx", ".ds_store", "icon\r", "thumbs.db", "desktop.ini", ".git");

    private final String source;
    private final Allowance allowance;
    private final SortedMap<String, Content> files = new TreeMap<>();
    private final SortedSet<String> folders = new TreeSet<>();
    private final Map<String, String> filesByFoldedPath = new HashMap<>();
    private final Set<String> foldedFolders = new HashSet<>();

    /** An empty listing of what messages will call {@code source}. */
    public Listing(String source, Allowance allowance) {
        this.source = source;
        this.allowance = allowance;
    }

    /** Lists a folder. It may itself be reached through a link, but may hold none. */
    public static Listing ofFolder(Path folder, Allowance allowance) {
        Listing listing = new Listing(folder.toString(), allowance);
        try {
            Path root = folder.toRealPath();
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                    boolean wanted = path.equals(root)
                            || listing.addFolder(root.relativize(path).toString());
                    return wanted ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                    String name = root.relativize(path).toString();
                    if (attributes.isRegularFile()) {
                        listing.addFile(name, attributes.size(), Content.NO_CRC, () -> Files.newInputStream(path));
                    } else {
                        listing.addLink(name);
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw Content.unreadable(folder.toString(), e);
        }
        return listing;
    }

    public String source() {
        return source;
    }

    public SortedMap<String, Content> files() {
        return Collections.unmodifiableSortedMap(files);
    }

    public SortedSet<String> folders() {
        return Collections.unmodifiableSortedSet(folders);
    }

    /** Returns the admitted path, or nothing for what a file manager left behind, such as {@code .DS_Store}. */
    public Optional<String> addFile(String name, long size, long crc, Content.Opener opener) {
        Optional<String> cleaned = clean(name);
        cleaned.ifPresent(path -> {
            if (path.isEmpty()) {
                throw refuse(name, "is not a file name");
            }
            addFolders(path.substring(0, Math.max(0, path.lastIndexOf('/'))));
            String other = filesByFoldedPath.put(fold(path), path);
            if (other != null || foldedFolders.contains(fold(path))) {
                throw refuse(name, "collides with " + (other == null ? "a folder of that name" : "'" + other + "'"));
            }
            Content content = new Content(source + "/" + path, size, crc, opener);
            allowance.takeEntry(source);
            allowance.takeBytes(content.name(), size);
            files.put(path, content);
        });
        return cleaned;
    }

    /** Returns false for a folder that is left out with all that it holds, such as {@code __MACOSX}. */
    public boolean addFolder(String name) {
        // Some file-sharing sites put an entry for the root itself in their zips.
        Optional<String> cleaned = clean(name.equals("/") ? "" : name);
        cleaned.ifPresent(this::addFolders);
        return cleaned.isPresent();
    }

    /** Refuses a link, a device or the like, unless it lies in what is left out anyway. */
    public void addLink(String name) {
        if (clean(name).isPresent()) {
            throw refuse(name, "is a link or a special file; put a copy of the real file in its place");
        }
    }

    public Refusal refuse(String name, String cause) {
        String shown = name.length() > 200 ? name.substring(0, 200) + "..." : name;
        return Refusal.badInput(source + ": '" + shown.replaceAll("\\p{Cc}", "?") + "' " + cause);
    }

    private void addFolders(String deepest) {
        String path = deepest;
        while (!path.isEmpty() && folders.add(path)) {
            if (filesByFoldedPath.containsKey(fold(path))) {
                throw refuse(path, "collides with a file of that name");
            }
            foldedFolders.add(fold(path));
            allowance.takeEntry(source);
            path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        }
    }

    private Optional<String> clean(String name) {
        if (name.length() > MAX_PATH_LENGTH) {
            throw refuse(name, "is longer than the limit of " + MAX_PATH_LENGTH + " characters");
        }
        String path = Normalizer.normalize(name.replace('\\', '/'), Normalizer.Form.NFC);
        if (ABSOLUTE.matcher(path).lookingAt()) {
            throw refuse(name, "is an absolute path");
        }
        List<String> parts = Arrays.stream(path.split("/"))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (parts.contains("..")) {
            throw refuse(name, "escapes its folder");
        }
        if (parts.stream().anyMatch(part -> part.startsWith("._") || LITTER.contains(fold(part)))) {
            return Optional.empty();
        }
        if (path.chars().anyMatch(Character::isISOControl)) {
            throw refuse(name, "has a control character in its name");
        }
        if (parts.stream().anyMatch(part -> part.getBytes(UTF_8).length > MAX_NAME_BYTES)) {
            throw refuse(name, "has a name longer than the limit of " + MAX_NAME_BYTES + " bytes");
        }
        return Optional.of(String.join("/", parts));
    }

    private static String fold(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
