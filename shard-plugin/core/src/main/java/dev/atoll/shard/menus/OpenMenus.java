package dev.atoll.shard.menus;

import static java.util.concurrent.CompletableFuture.completedFuture;

import cn.nukkit.Player;
import dev.atoll.common.Names;
import dev.atoll.shard.engine.Host;
import dev.atoll.shard.engine.ScreenEngine;
import dev.atoll.shard.engine.ScreenEngine.Screen;
import dev.atoll.shard.ingame.Catalog;
import dev.atoll.shard.ingame.Requests;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.players.Texts;
import dev.atoll.v1.CloseMenu;
import dev.atoll.v1.Menu;
import dev.atoll.v1.MenuClosed;
import dev.atoll.v1.MenuShown;
import dev.atoll.v1.PressMenuButton;
import dev.atoll.v1.ShowMenu;
import dev.atoll.v1.UpdateMenu;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The menus that players have on live screens. Classic forms are the engine's to keep until they are answered. */
public final class OpenMenus {
    /** A client turns a screen down if it comes too soon after the one before. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private static final Duration SWEEP = Duration.ofMillis(500);

    private static final class Open {
        private final Player player;
        private final Slots slots = new Slots();
        private Menu menu;
        /** Null during the pause. */
        private @Nullable Screen screen;

        Open(Player player, Menu menu) {
            this.player = player;
            this.menu = menu;
        }
    }

    private final Host host;
    private final Roster roster;
    private final Catalog catalog;
    private final Requests requests;
    private final Optional<ScreenEngine> screens;
    private final Map<String, Open> byPlayer = new HashMap<>();
    private final Map<String, Instant> lastClosed = new HashMap<>();

    public OpenMenus(Host host, Roster roster, Catalog catalog, Requests requests) {
        this.host = host;
        this.roster = roster;
        this.catalog = catalog;
        this.requests = requests;
        this.screens = host.engine().screens();
    }

    public void serve() {
        host.link()
                .onCall(
                        ShowMenu.class,
                        order -> completedFuture(show(roster.require(order.getPlayer()), order.getMenu())));
        host.link().onNotice(UpdateMenu.class, this::update);
        host.link().onNotice(CloseMenu.class, this::close);
        roster.onQuit(player -> {
            of(player.getName()).ifPresent(this::release);
            lastClosed.remove(player.getName());
        });
        // The coordinator forgets a shard's menus when its link drops.
        catalog.onChange(latest -> List.copyOf(byPlayer.values()).forEach(this::release));
        host.loop().every(SWEEP, () -> List.copyOf(byPlayer.values()).forEach(this::review));
    }

    private MenuShown show(Player player, Menu menu) {
        of(player.getName()).ifPresent(this::release);
        Optional<ScreenEngine> engine = screensOf(player);
        if (engine.isEmpty()) {
            ClassicForms.show(
                    player,
                    menu,
                    key -> key.ifPresentOrElse(
                            pressed -> press(player, menu, pressed), () -> reportClosed(player, menu)));
            return MenuShown.getDefaultInstance();
        }
        Open open = new Open(player, menu);
        byPlayer.put(Names.key(player.getName()), open);
        Instant ready = lastClosed.getOrDefault(player.getName(), Instant.MIN).plus(PAUSE);
        if (ready.isAfter(host.loop().now())) {
            host.loop().after(Duration.between(host.loop().now(), ready), () -> draw(open, engine.get()));
        } else {
            draw(open, engine.get());
        }
        return MenuShown.newBuilder().setLive(!menu.getConfirmation()).build();
    }

    private void draw(Open open, ScreenEngine engine) {
        if (!isCurrent(open)) {
            return;
        }
        Menu menu = open.menu;
        List<String> labels = open.slots.assign(menu.getButtonsList());
        IntConsumer pressed = slot -> open.slots.keyIn(slot).ifPresent(key -> {
            if (menu.getConfirmation()) {
                release(open);
            }
            press(open.player, menu, key);
        });
        open.screen = menu.getConfirmation()
                ? engine.question(open.player, menu.getTitle(), menu.getBody(), labels, pressed)
                : engine.list(open.player, menu.getTitle(), menu.getBody(), labels, pressed);
    }

    private void update(UpdateMenu update) {
        Menu menu = update.getMenu();
        find(update.getPlayer(), menu.getId()).filter(this::review).ifPresent(open -> {
            open.menu = menu;
            Screen screen = open.screen;
            if (screen != null) {
                screen.body(menu.getBody());
                List<String> labels = open.slots.assign(menu.getButtonsList());
                IntStream.range(0, labels.size()).forEach(slot -> screen.button(slot, labels.get(slot)));
            }
        });
    }

    private void close(CloseMenu order) {
        if (!order.getId().isEmpty()) {
            find(order.getPlayer(), order.getId()).ifPresent(this::release);
        } else if (of(order.getPlayer()).isEmpty()) {
            roster.find(order.getPlayer())
                    .ifPresent(player -> screensOf(player).ifPresent(engine -> engine.closeAll(player)));
        }
    }

    /** Ends a menu that its player has closed, which the engine does not announce, or may no longer see. */
    private boolean review(Open open) {
        boolean allowed = open.player.hasPermission(open.menu.getPermission());
        if (allowed && (open.screen == null || open.screen.isOpen())) {
            return true;
        }
        if (!allowed) {
            Texts.tell(open.player, catalog.current().getWording().getNoPermission());
        }
        release(open);
        reportClosed(open.player, open.menu);
        return false;
    }

    private void press(Player player, Menu menu, String key) {
        requests.send(
                player,
                PressMenuButton.newBuilder()
                        .setPlayer(player.getName())
                        .setId(menu.getId())
                        .setKey(key)
                        .addAllPermissions(catalog.permissionsOf(player))
                        .build());
    }

    private void reportClosed(Player player, Menu menu) {
        host.link()
                .coordinator()
                .notice(MenuClosed.newBuilder()
                        .setPlayer(player.getName())
                        .setId(menu.getId())
                        .build());
    }

    private void release(Open open) {
        if (byPlayer.remove(Names.key(open.player.getName()), open) && open.screen != null) {
            open.screen.close();
            lastClosed.put(open.player.getName(), host.loop().now());
        }
    }

    private Optional<ScreenEngine> screensOf(Player player) {
        return screens.filter(engine -> engine.supports(player));
    }

    private boolean isCurrent(Open open) {
        return find(open.player.getName(), open.menu.getId()).isPresent();
    }

    private Optional<Open> of(String player) {
        return Optional.ofNullable(byPlayer.get(Names.key(player)));
    }

    private Optional<Open> find(String player, String id) {
        return of(player).filter(open -> open.menu.getId().equals(id));
    }
}
