package dev.atoll.proxy.waterdog;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.DataFormat;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.YamlFile;
import dev.atoll.proxy.Connection;
import dev.atoll.proxy.Proxy;
import dev.waterdog.waterdogpe.event.EventManager;
import dev.waterdog.waterdogpe.event.EventPriority;
import dev.waterdog.waterdogpe.event.defaults.PlayerDisconnectedEvent;
import dev.waterdog.waterdogpe.event.defaults.PlayerEvent;
import dev.waterdog.waterdogpe.event.defaults.PlayerLoginEvent;
import dev.waterdog.waterdogpe.event.defaults.ServerTransferFailedEvent;
import dev.waterdog.waterdogpe.event.defaults.ServerTransferRequestEvent;
import dev.waterdog.waterdogpe.event.defaults.TransferCompleteEvent;
import dev.waterdog.waterdogpe.logger.MainLogger;
import dev.waterdog.waterdogpe.plugin.Plugin;
import org.jspecify.annotations.Nullable;

/** Atoll, as a WaterdogPE plugin. */
public final class AtollPlugin extends Plugin {
    static final String PREFIX = "[Atoll] ";

    private @Nullable Proxy running;

    @Override
    public void onEnable() {
        saveResource("config.yml");
        MainLogger logger = getProxy().getLogger();
        Log log = Log.of(
                line -> logger.info(PREFIX + line),
                line -> logger.warning(PREFIX + line),
                (line, cause) -> logger.error(PREFIX + line, cause));
        if (!Boolean.getBoolean("io.netty.transport.noNative")) {
            log.warn("Start this proxy with -Dio.netty.transport.noNative=true, or players may be disconnected"
                    + " when they should be moved off a shard that has died");
        }
        try {
            DataFormat.claim(getDataFolder().toPath());
            Section config = YamlFile.read(getDataFolder().toPath().resolve("config.yml"));
            running = new Proxy(
                    new WaterdogPlatform(getProxy()),
                    config,
                    System.getenv(),
                    getDataFolder().toPath(),
                    log);
            attach(running);
        } catch (Refusal refusal) {
            logger.error(PREFIX + "This proxy is not joining the network: " + refusal.getMessage());
        }
    }

    @Override
    public void onDisable() {
        if (running != null) {
            running.close();
        }
    }

    private void attach(Proxy proxy) {
        LobbyHandler lobbies = new LobbyHandler(getProxy(), proxy.sessions());
        getProxy().setJoinHandler(lobbies);
        getProxy().setReconnectHandler(lobbies);
        new WaterdogPacks(getProxy(), proxy.packs(), proxy.sessions()).attach();
        EventManager events = getProxy().getEventManager();
        WaterdogVouchers.attach(events, proxy.vouching());
        events.subscribe(
                PlayerLoginEvent.class,
                event -> proxy.maintenance()
                        .refusal(event.getPlayer().getName())
                        .ifPresent(text -> {
                            event.setCancelReason(text);
                            event.setCancelled(true);
                        }),
                EventPriority.LOWEST);
        // Last, to judge the target that other plugins have settled on. It is fired for the first connection too.
        events.subscribe(
                ServerTransferRequestEvent.class,
                event -> {
                    if (!event.isCancelled()
                            && !proxy.allowTransfer(
                                    connection(event), event.getTargetServer().getServerName())) {
                        event.setCancelled(true);
                    }
                },
                EventPriority.HIGHEST);
        events.subscribe(
                TransferCompleteEvent.class,
                event ->
                        proxy.arrived(connection(event), event.getTargetServer().getServerName()));
        events.subscribe(
                ServerTransferFailedEvent.class,
                event -> proxy.transferFailed(
                        connection(event), event.getTargetServer().getServerName(), event.getMessage()));
        events.subscribe(PlayerDisconnectedEvent.class, event -> proxy.disconnected(connection(event)));
    }

    private static Connection connection(PlayerEvent event) {
        return new WaterdogConnection(event.getPlayer());
    }
}
