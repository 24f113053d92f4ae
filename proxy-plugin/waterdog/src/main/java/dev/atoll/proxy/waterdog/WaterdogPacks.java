package dev.atoll.proxy.waterdog;

import com.google.common.collect.MapMaker;
import dev.atoll.proxy.Sessions;
import dev.atoll.proxy.packs.PackShelf;
import dev.waterdog.waterdogpe.ProxyServer;
import dev.waterdog.waterdogpe.event.EventManager;
import dev.waterdog.waterdogpe.event.EventPriority;
import dev.waterdog.waterdogpe.event.defaults.PlayerLoginEvent;
import dev.waterdog.waterdogpe.event.defaults.PlayerResourcePackApplyEvent;
import dev.waterdog.waterdogpe.event.defaults.PlayerResourcePackInfoSendEvent;
import dev.waterdog.waterdogpe.packs.PackManager;
import dev.waterdog.waterdogpe.packs.types.ResourcePack;
import dev.waterdog.waterdogpe.packs.types.ZipResourcePack;
import dev.waterdog.waterdogpe.player.ProxiedPlayer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Offers each player the packs of the shards that they are about to join, beside the proxy's own. WaterdogPE has one
 * list for everyone, with one version of each pack, so each set of packs gets a list of its own.
 */
final class WaterdogPacks {
    private final ProxyServer proxy;
    private final PackShelf shelf;
    private final Sessions sessions;
    private final Map<ProxiedPlayer, PackManager> chosen =
            new MapMaker().weakKeys().makeMap();

    // Guarded by this.
    private final Map<Path, ResourcePack> opened = new HashMap<>();
    private final Map<List<ResourcePack>, PackManager> lists = new HashMap<>();

    WaterdogPacks(ProxyServer proxy, PackShelf shelf, Sessions sessions) {
        this.proxy = proxy;
        this.shelf = shelf;
        this.sessions = sessions;
    }

    void attach() {
        if (!proxy.getConfiguration().enableResourcePacks()) {
            proxy.getLogger()
                    .warning(AtollPlugin.PREFIX + "enable_packs is off, so players will not get the registry's packs");
            return;
        }
        EventManager events = proxy.getEventManager();
        events.subscribe(PlayerLoginEvent.class, this::loggingIn, EventPriority.HIGHEST);
        // First, so that other plugins see and can change what will be sent.
        events.subscribe(
                PlayerResourcePackInfoSendEvent.class,
                event -> listOf(event.getPlayer()).ifPresent(list -> event.setPacket(list.getPacksInfoPacket())),
                EventPriority.LOWEST);
        events.subscribe(
                PlayerResourcePackApplyEvent.class,
                event -> listOf(event.getPlayer()).ifPresent(list -> event.setStackPacket(list.getStackPacket())),
                EventPriority.LOWEST);
    }

    private void loggingIn(PlayerLoginEvent event) {
        if (!event.isCancelled() && shelf.inUse()) {
            event.addCompletableFuture(shelf.ready()
                    .thenRunAsync(() -> choose(event), proxy.getEventManager().getThreadedExecutor()));
        }
    }

    /** It reads files, so it is not for a network thread. */
    private void choose(PlayerLoginEvent event) {
        ProxiedPlayer player = event.getPlayer();
        if (!player.isConnected()) {
            return;
        }
        Optional<List<Path>> files = shelf.filesFor(
                sessions.pinAtLogin(new WaterdogConnection(player)).orElse(""));
        if (files.isEmpty()) {
            event.setCancelReason("The network's resource packs are not ready yet. Try again in a moment.");
            event.setCancelled(true);
        } else if (!files.get().isEmpty()) {
            chosen.put(player, listFor(files.get()));
        }
    }

    private Optional<PackManager> listOf(ProxiedPlayer player) {
        return Optional.ofNullable(chosen.get(player));
    }

    private synchronized PackManager listFor(List<Path> files) {
        PackManager own = proxy.getPackManager();
        List<ResourcePack> packs = new ArrayList<>();
        for (Path file : files) {
            ResourcePack pack = opened.computeIfAbsent(file, WaterdogPacks::open);
            // Downloads are served from this index, which the proxy replaces when it reloads its own packs.
            own.getPacksByIdVer().putIfAbsent(pack.getPackId() + "_" + pack.getVersion(), pack);
            packs.add(pack);
        }
        packs.addAll(own.getPacks().values());
        return lists.computeIfAbsent(packs, all -> {
            PackManager list = new PackManager(proxy);
            all.forEach(list::registerPack);
            return list;
        });
    }

    private static ResourcePack open(Path file) {
        try {
            ResourcePack pack = new ZipResourcePack(file);
            pack.loadManifest();
            pack.setContentKey("");
            // It keeps the hash, and would otherwise read the whole file on a network thread.
            pack.getHash();
            return pack;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
