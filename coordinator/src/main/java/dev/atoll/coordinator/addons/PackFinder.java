package dev.atoll.coordinator.addons;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.atoll.common.Words;
import dev.atoll.common.maps.Content;
import dev.atoll.coordinator.archive.FileTree;
import dev.atoll.coordinator.enchantments.EnchantmentFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the packs and enchantment files in a tree by what they are, whatever their folders and archives are called. */
final class PackFinder {
    private static final Pattern MANIFEST = Pattern.compile("(?i)(.*/)?(pack_)?manifest\\.json");
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(mcpack|mcaddon|zip)");
    private static final Pattern BARE_BLOCK = Pattern.compile("(?i)(.*?/)??blocks/.*\\.json");
    private static final Pattern TOOLING = Pattern.compile("(.*/)?(node_modules|\\.[^/]+)/.*");
    private static final int NAMED_FILES = 8;

    private final Findings findings;
    private final List<Pack> packs = new ArrayList<>();
    private final List<Content> enchantments = new ArrayList<>();

    PackFinder(FileTree tree, Findings findings) {
        this.findings = findings;
        search(tree, Set.of());
    }

    List<Pack> packs() {
        return packs;
    }

    List<Content> enchantmentFiles() {
        return enchantments;
    }

    /** The first few, to go into a sentence. */
    static String some(Collection<String> names) {
        return Words.some(names, NAMED_FILES);
    }

    /** @param unpacked the uuids of packs that were found outside this archive */
    private void search(FileTree tree, Set<String> unpacked) {
        SortedMap<String, Content> rest = new TreeMap<>(tree.files());
        String folder = tree.name().replaceFirst("[/\\\\.]+$", "").replaceFirst(".*[/\\\\]", "");
        for (String path : paths(rest, path -> EnchantmentFiles.isDefinitionFile(folder + "/" + path))) {
            enchantments.add(requireNonNull(rest.remove(path)));
        }
        // The deepest first, so that a pack inside another's folder is a pack of its own.
        List<String> manifests = paths(rest, MANIFEST.asMatchPredicate());
        manifests.sort(
                Comparator.comparing((String path) -> -path.lastIndexOf('/')).thenComparing(String::length));
        for (String path : manifests) {
            if (rest.containsKey(path)) {
                claim(tree, path, rest, unpacked);
            }
        }
        claimBareBlocks(tree, rest);
        Set<String> seen = packs.stream().flatMap(pack -> pack.uuid().stream()).collect(Collectors.toSet());
        for (String path : paths(rest, ARCHIVE.asMatchPredicate())) {
            rest.remove(path);
            findings.attempt(() -> search(tree.nested(path), seen));
        }
        if (!rest.isEmpty()) {
            findings.warn(tree.name() + ": not in any pack, and left out: "
                    + some(rest.keySet().stream()
                            .map(path -> path.replaceFirst("^([^/]+/[^/]+/).*", "$1"))
                            .distinct()
                            .toList()));
        }
    }

    private void claim(FileTree tree, String manifest, SortedMap<String, Content> rest, Set<String> unpacked) {
        String root = manifest.substring(0, manifest.lastIndexOf('/') + 1);
        SortedMap<String, Content> files = take(rest, root);
        Content file = requireNonNull(files.remove(manifest.substring(root.length())));
        findings.attempt(() -> {
            Pack pack = new Pack(nameOf(tree, root), files, Json.read(file, findings));
            if (!pack.manifest().get("header").present()
                    && !pack.manifest().get("modules").present()) {
                // Some other program's manifest.
                findings.warn(file.name() + ": has neither header nor modules, so it is not a pack's manifest");
                files.forEach((path, content) -> rest.put(root + path, content));
            } else if (unpacked.contains(pack.uuid().orElseThrow())) {
                findings.warn(pack.name() + ": is an archived copy of a pack that is here unpacked, and is left out");
            } else if (pack.holdsResources() || pack.holdsBehaviour()) {
                packs.add(pack);
            } else if (pack.moduleTypes().isEmpty()) {
                throw pack.manifest().get("modules").expected("a module of the type data or resources");
            } else {
                findings.warn(pack.name() + ": a pack of the type " + some(pack.moduleTypes()) + " is left out");
            }
        });
    }

    private void claimBareBlocks(FileTree tree, SortedMap<String, Content> rest) {
        for (String path : paths(rest, BARE_BLOCK.asMatchPredicate())) {
            String root = Objects.toString(
                    BARE_BLOCK.matcher(path).results().findFirst().orElseThrow().group(1), "");
            if (rest.containsKey(path) && !root.matches("(?i)(.*/)?(models|textures|loot_tables)/")) {
                SortedMap<String, Content> files = new TreeMap<>();
                String blocks = path.substring(root.length(), root.length() + "blocks/".length());
                take(rest, root + blocks).forEach((name, file) -> files.put(blocks + name, file));
                String name = nameOf(tree, root);
                findings.warn(name + ": has no manifest.json; its blocks are read as a behaviour pack's");
                packs.add(new Pack(name, files, new Json(MissingNode.getInstance(), name, "", findings)));
            }
        }
    }

    private static String nameOf(FileTree tree, String root) {
        return (tree.name() + "/" + root).replaceFirst("/+$", "");
    }

    private static List<String> paths(Map<String, Content> files, Predicate<String> wanted) {
        return files.keySet().stream()
                .filter(wanted.and(TOOLING.asMatchPredicate().negate()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Removes a folder's files, and returns them by their path from it. */
    private static SortedMap<String, Content> take(SortedMap<String, Content> files, String folder) {
        SortedMap<String, Content> inside = files.subMap(folder, folder + Character.MAX_VALUE);
        SortedMap<String, Content> taken = new TreeMap<>();
        inside.forEach((path, file) -> taken.put(path.substring(folder.length()), file));
        inside.clear();
        return taken;
    }
}
