package dev.atoll.coordinator.addons;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.archive.FileTree;
import dev.atoll.coordinator.enchantments.EnchantmentFiles;
import dev.atoll.v1.Addon;
import dev.atoll.v1.BlockDefinition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An add-on that has been read and found free of errors. Its packs can be written out until it is closed. */
public final class AddonSource implements AutoCloseable {
    private static final Pattern BLOCK_FILE = Pattern.compile("(?i)blocks/.*\\.json");

    /** What a behaviour pack has only to present itself in the game's menus. */
    private static final Pattern PRESENTATION = Pattern.compile("(?i)texts/.*|pack_icon\\.\\w+|contents\\.json");

    private final Findings findings = new Findings();
    private final Optional<FileTree> tree;
    private final Addon.Builder addon = Addon.newBuilder();
    private final Map<String, BlockDefinition> blocks = new TreeMap<>();
    private final Map<String, String> blockFiles = new HashMap<>();
    private final Map<String, PackArchive> archives = new TreeMap<>();

    private AddonSource(Optional<FileTree> tree) {
        this.tree = tree;
    }

    /** Takes a folder, an archive or one YAML file of enchantments. The refusal names every error. */
    public static AddonSource read(Path path) {
        boolean yaml = EnchantmentFiles.isYaml(path) && Files.isRegularFile(path);
        AddonSource source = new AddonSource(yaml ? Optional.empty() : Optional.of(FileTree.open(path)));
        try {
            source.addon.setName(nameOf(path));
            source.tree.ifPresentOrElse(source::readTree, () -> source.add(EnchantmentFiles.read(path)));
            source.findings.refuseIfAnyError();
            return source;
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** Named after its file, with no ids and no resource packs. */
    public Addon addon() {
        return addon.clone().addAllBlocks(blocks.values()).build();
    }

    public List<PackArchive> packs() {
        return List.copyOf(archives.values());
    }

    public List<String> warnings() {
        return findings.warnings();
    }

    @Override
    public void close() {
        tree.ifPresent(FileTree::close);
    }

    private static String nameOf(Path path) {
        String name = Names.key(
                        Objects.toString(path.toAbsolutePath().normalize().getFileName(), ""))
                .replaceFirst("\\.(mcaddon|mcpack|zip|ya?ml)$", "")
                .replaceAll("[^a-z0-9_]+", "-")
                .replaceAll("^[-_]+|-+$", "");
        return name.isEmpty() ? "addon" : name.substring(0, Math.min(63, name.length()));
    }

    private void readTree(FileTree files) {
        PackFinder finder = new PackFinder(files, findings);
        if (finder.packs().isEmpty() && finder.enchantmentFiles().isEmpty()) {
            findings.refuseIfAnyError();
            throw Refusal.badInput(files.name()
                    + ": is not an add-on: it holds no pack (a folder with a manifest.json) and no enchantments");
        }
        add(EnchantmentFiles.read(finder.enchantmentFiles()));
        Assets assets = new Assets(findings);
        for (Pack pack : finder.packs()) {
            pack.uuid().ifPresent(addon::addPackUuids);
            if (pack.holdsResources()) {
                assets.add(pack);
                findings.attempt(() -> addResources(pack));
            }
        }
        finder.packs().stream().filter(Pack::holdsBehaviour).forEach(pack -> addBehaviour(pack, assets));
    }

    private void add(EnchantmentFiles.Found found) {
        addon.addAllEnchantments(found.definitions());
        found.errors().forEach(findings::error);
        found.warnings().forEach(findings::warn);
    }

    private void addResources(Pack pack) {
        PackArchive archive = new PackArchive(pack);
        String uuid = archive.description().getUuid();
        if (archives.putIfAbsent(uuid, archive) != null) {
            throw pack.manifest().error("duplicate uuid: another resource pack here also has " + uuid);
        }
    }

    private void addBehaviour(Pack pack, Assets assets) {
        Map<String, List<String>> others = new TreeMap<>();
        pack.files().forEach((path, file) -> {
            if (BLOCK_FILE.matcher(path).matches()) {
                findings.attempt(() -> addBlock(Json.read(file, findings), assets));
            } else if (!PRESENTATION.matcher(path).matches() && !pack.holdsResources()) {
                int slash = path.indexOf('/');
                others.computeIfAbsent(slash < 0 ? "files" : path.substring(0, slash), key -> new ArrayList<>())
                        .add(path.substring(slash + 1));
            }
        });
        others.forEach((part, files) -> findings.warn(pack.name() + ": Atoll loads only blocks, so the server will not"
                + " act on " + (part.equalsIgnoreCase("blocks") ? "these files" : "its " + part) + ": "
                + PackFinder.some(files)));
        for (Json module : pack.manifest().get("modules").items()) {
            if (module.node().has("entry") || module.get("type").text().contains("script")) {
                findings.warn(module.file() + ": the server will not run the pack's scripts"
                        + (module.node().has("entry")
                                ? ": " + module.node().path("entry").asText()
                                : ""));
            }
        }
    }

    private void addBlock(Json file, Assets assets) {
        if (!file.get("minecraft:block").present()) {
            Optional<String> other = file.fields().keySet().stream()
                    .filter(key -> key.startsWith("minecraft:") && !key.startsWith("minecraft:block"))
                    .findFirst();
            file.warn("is not a block but a " + other.orElseThrow(() -> file.error("has no minecraft:block"))
                    + ", and is left out");
            return;
        }
        BlockDefinition block = BlockReader.read(file, assets);
        String first = blockFiles.putIfAbsent(block.getIdentifier(), file.file());
        if (first != null) {
            throw file.error("duplicate identifier: " + block.getIdentifier() + " is already defined in " + first);
        }
        blocks.put(block.getIdentifier(), block);
    }
}
