package dev.atoll.shard.worlds;

import cn.nukkit.event.EventPriority;
import cn.nukkit.event.level.ChunkUnloadEvent;
import cn.nukkit.level.Level;
import com.google.common.collect.Streams;
import dev.atoll.common.Refusal;
import dev.atoll.common.maps.TemplatePackage;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.templates.TemplateSupply;
import dev.atoll.v1.TemplateContent;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Packs live worlds. Play goes on meanwhile, but the level keeps its changes in memory until its files are read. */
final class Captures {
    private static final int ATTEMPTS = 5;

    private final Host host;
    private final Saver saver;
    private final TemplateSupply templates;
    private final Set<Level> held = new HashSet<>();

    Captures(Host host, Saver saver, TemplateSupply templates) {
        this.host = host;
        this.saver = saver;
        this.templates = templates;
        // With saving off, a chunk that unloaded would lose its changes.
        host.events().on(ChunkUnloadEvent.class, EventPriority.NORMAL, event -> {
            if (held.contains(event.getLevel())) {
                event.setCancelled(true);
            }
        });
    }

    CompletableFuture<TemplateContent> capture(String world) {
        Level level = host.server().getLevelByName(world);
        if (level == null) {
            throw Refusal.notFound("no world named " + world + " is loaded");
        }
        Path folder = Path.of(level.getProvider().getPath());
        boolean autoSave = level.getAutoSave();
        Runnable letGo = () -> {
            if (held.remove(level)) {
                level.setAutoSave(autoSave);
            }
        };
        held.add(level);
        level.setAutoSave(false);
        return saver.save(level)
                .whenComplete((saved, failure) -> {
                    if (failure != null) {
                        letGo.run();
                    }
                })
                .thenCompose(saved -> templates.upload(file -> pack(folder, file), letGo));
    }

    /** LevelDB compacts when it likes, and a plugin may save, so a package counts only if no file changed meanwhile. */
    private static TemplatePackage pack(Path folder, Path target) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<String> before = stamps(folder.toFile());
            try {
                TemplatePackage packed = TemplatePackage.packWorld(folder, target);
                if (before.equals(stamps(folder.toFile()))) {
                    return packed;
                }
            } catch (Refusal refusal) {
                if (before.equals(stamps(folder.toFile()))) {
                    throw Refusal.refused(refusal.getMessage());
                }
            }
        }
        throw Refusal.refused("the world's files kept changing while they were read; try again");
    }

    private static List<String> stamps(File folder) {
        return Streams.stream(com.google.common.io.Files.fileTraverser().breadthFirst(folder))
                .map(file -> file + " " + file.length() + " " + file.lastModified())
                .sorted()
                .toList();
    }
}
