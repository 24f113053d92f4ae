package dev.atoll.shard.registry;

import cn.nukkit.resourcepacks.ZippedResourcePack;
import dev.atoll.common.Words;
import dev.atoll.common.link.LinkSettings;
import dev.atoll.common.registry.PackFiles;
import dev.atoll.common.registry.Revisions;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.RegistryEngine;
import dev.atoll.v1.BlockDefinition;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.Fingerprint;
import dev.atoll.v1.ResourcePack;
import dev.atoll.v1.Revision;
import dev.atoll.v1.RevisionSource;
import dev.atoll.v1.ShardRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The revision that this shard runs. It is made while STARTUP plugins are enabled, when the engine takes blocks. */
public final class LoadedRegistry {
    private final Host host;
    private final RegistryEngine engine;
    private final Revision revision;
    private final RevisionSource source;
    private final List<String> problems;
    private final List<BlockDefinition> registered = new ArrayList<>();
    private @Nullable ShardRegistry report;

    public LoadedRegistry(Host host, LinkSettings settings) {
        this.host = host;
        engine = host.engine().registry();
        boolean servesPacks = !host.server().isWaterdogCapable();
        RevisionCache cache = new RevisionCache(host.dataFolder().resolve("registry"));
        RevisionFetch.Result fetched =
                new RevisionFetch(settings, cache, servesPacks, host.log()).run(RevisionFetch.Patience.DEFAULT);
        revision = fetched.revision();
        source = fetched.source();
        problems = new ArrayList<>(fetched.problems());
        registerBlocks();
        if (servesPacks) {
            servePacks(cache.packs());
        }
        if (!revision.getDigest().isEmpty()) {
            host.log()
                    .info("Loaded registry revision " + revision.getDigest() + " from the " + Words.of(source) + ": "
                            + Words.count(registered.size(), "block") + ", "
                            + Words.count(enchantments().size(), "enchantment"));
        }
    }

    /** Empty if nothing had been published. */
    public String digest() {
        return revision.getDigest();
    }

    /** Those that were handed to the engine. */
    public List<BlockDefinition> blocks() {
        return List.copyOf(registered);
    }

    public List<EnchantmentDefinition> enchantments() {
        return Revisions.enchantments(revision);
    }

    /**
     * For a Hello, once every plugin has registered its content. The shard's report follows that Hello, as a notice.
     */
    public Fingerprint announce() {
        if (report == null) {
            report = inspect();
        }
        ShardRegistry notice = report;
        host.loop().execute(() -> host.link().coordinator().notice(notice));
        return ShardFingerprint.of(engine, revision);
    }

    private void registerBlocks() {
        List<RegistryEngine.Entry> others = engine.customBlocks();
        for (BlockDefinition block : Revisions.blocks(revision)) {
            rival(block, others).ifPresentOrElse(problems::add, () -> registered.add(block));
        }
        try {
            if (!registered.isEmpty()) {
                engine.register(registered);
            }
        } catch (RuntimeException e) {
            // The shard still joins, so that this can be seen. Its fingerprint says which blocks it has.
            host.log().error("The engine refused the registry's blocks", e);
            problems.add("the engine refused the registry's blocks: " + e.getMessage());
        }
    }

    private static Optional<String> rival(BlockDefinition block, List<RegistryEngine.Entry> held) {
        return held.stream()
                .filter(other ->
                        other.id() == block.getId() || other.identifier().equals(block.getIdentifier()))
                .findFirst()
                .map(other -> "the block " + block.getIdentifier() + " (id " + block.getId()
                        + ") clashes with another plugin's " + other.identifier() + " (id " + other.id() + ")");
    }

    private void servePacks(PackFiles files) {
        List<cn.nukkit.resourcepacks.ResourcePack> packs = new ArrayList<>();
        for (ResourcePack pack : Revisions.packs(revision)) {
            try {
                Path file = files.find(pack).orElseThrow(() -> new IOException("its file is missing or damaged"));
                packs.add(new ZippedResourcePack(file.toFile()));
            } catch (IOException | IllegalArgumentException e) {
                problems.add("it cannot serve the resource pack " + pack.getName() + ": " + e.getMessage());
            }
        }
        if (!packs.isEmpty()) {
            host.server().getResourcePackManager().registerPackLoader(() -> packs);
            host.server().getResourcePackManager().reloadPacks();
        }
    }

    private ShardRegistry inspect() {
        Map<Integer, String> ours = new HashMap<>();
        registered.forEach(block -> ours.put(block.getId(), block.getIdentifier()));
        List<RegistryEngine.Entry> held = engine.customBlocks();
        List<RegistryEngine.Entry> others = held.stream()
                .filter(entry -> !entry.identifier().equals(ours.get(entry.id())))
                .toList();
        // Plugins that were enabled after Atoll.
        registered.forEach(block -> rival(block, others).ifPresent(problems::add));
        if (!held.isEmpty()) {
            engine.missingPalettes()
                    .forEach((file, versions) -> problems.add("the palette file " + file + " is missing, so players on "
                            + String.join(", ", versions) + " see the wrong blocks"));
        }
        problems.forEach(problem -> host.log().warn("This shard has a problem: " + problem));
        return ShardRegistry.newBuilder()
                .setRevision(revision.getDigest())
                .setSource(source)
                .addAllProblems(problems)
                .build();
    }
}
