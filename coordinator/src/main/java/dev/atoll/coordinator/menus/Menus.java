package dev.atoll.coordinator.menus;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.protobuf.Empty;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.ingame.CommandText;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.PlayerListener;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.CloseMenu;
import dev.atoll.v1.Menu;
import dev.atoll.v1.MenuButton;
import dev.atoll.v1.MenuClosed;
import dev.atoll.v1.MenuShown;
import dev.atoll.v1.Player;
import dev.atoll.v1.PressMenuButton;
import dev.atoll.v1.ShowMenu;
import dev.atoll.v1.UpdateMenu;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The menu that each player has open. Live ones are drawn again every second, and sent if they have changed. */
public final class Menus implements PlayerListener {
    private static final Logger LOG = LoggerFactory.getLogger(Menus.class);
    private static final Duration REFRESH = Duration.ofSeconds(1);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(15);

    /** How long a player who left a shard with a live menu is expected on another. */
    private static final Duration TRANSFER_LIMIT = Duration.ofSeconds(60);

    private static final class Open {
        private final String id = UUID.randomUUID().toString();
        private final String player;
        private final LiveShard shard;
        private final String permission;
        private final Page page;
        private List<String> held;
        private Menu shown = Menu.getDefaultInstance();
        private boolean live;
        /** While a button's action runs. */
        private boolean busy;

        Open(String player, LiveShard shard, String permission, List<String> held, Page page) {
            this.player = player;
            this.shard = shard;
            this.permission = permission;
            this.held = held;
            this.page = page;
        }

        Menu draw() {
            Page.Sheet sheet = page.draw();
            Menu.Builder menu = Menu.newBuilder()
                    .setId(id)
                    .setTitle(sheet.title())
                    .setBody(sheet.body())
                    .setConfirmation(sheet.confirmation())
                    .setPermission(permission);
            sheet.buttons().stream()
                    .filter(button -> sheet.confirmation() || button.allowedBy(held))
                    .forEach(button -> menu.addButtons(
                            MenuButton.newBuilder().setKey(button.key()).setLabel(button.label())));
            return menu.build();
        }
    }

    private final Loop loop;
    private final Shards shards;
    private final Messenger messenger;
    private final Map<String, Open> byPlayer = new HashMap<>();
    private final Map<String, Open> leftBehind = new HashMap<>();

    public Menus(Loop loop, Shards shards, Messenger messenger) {
        this.loop = loop;
        this.shards = shards;
        this.messenger = messenger;
        shards.handlers().onCall(PressMenuButton.class, (shard, press) -> press(press));
        shards.handlers()
                .onNotice(
                        MenuClosed.class,
                        (shard, closed) ->
                                find(closed.getPlayer(), closed.getId()).ifPresent(this::forget));
        loop.every(REFRESH, () -> List.copyOf(byPlayer.values()).forEach(this::refresh));
    }

    /** Opens a menu for a command's sender, who needs the command's permission for as long as they use it. */
    CompletableFuture<?> open(Invocation invocation, Page page) {
        return show(new Open(
                invocation.player(), invocation.shard(), invocation.permission(), invocation.permissions(), page));
    }

    @Override
    public void left(Player player) {
        String key = Names.key(player.getState().getName());
        Open open = byPlayer.remove(key);
        if (open != null && open.shard.profile().getBehindProxy() && (open.live || open.shown.getConfirmation())) {
            leftBehind.put(key, open);
            loop.after(TRANSFER_LIMIT, () -> leftBehind.remove(key, open));
        }
    }

    /** The proxy stops listening to a shard before that shard learns of the transfer, so the next one closes it. */
    @Override
    public void joined(Player player) {
        String name = player.getState().getName();
        if (leftBehind.remove(Names.key(name)) != null) {
            shards.find(player.getShard())
                    .ifPresent(shard -> shard.peer()
                            .notice(CloseMenu.newBuilder().setPlayer(name).build()));
        }
    }

    @Override
    public void changed(Player before, Player after) {
        if (!before.getShard().equals(after.getShard())) {
            left(before);
            joined(after);
        }
    }

    private CompletableFuture<?> show(Open open) {
        open.shown = open.draw();
        byPlayer.put(Names.key(open.player), open);
        ShowMenu show =
                ShowMenu.newBuilder().setPlayer(open.player).setMenu(open.shown).build();
        return open.shard.peer().call(show, MenuShown.class, CALL_LIMIT).whenComplete((shown, failure) -> {
            if (failure == null) {
                open.live = shown.getLive();
            } else {
                forget(open);
            }
        });
    }

    private void refresh(Open open) {
        if (!open.live || open.busy) {
            return;
        }
        try {
            Menu menu = open.draw();
            if (!menu.equals(open.shown)) {
                open.shown = menu;
                open.shard
                        .peer()
                        .notice(UpdateMenu.newBuilder()
                                .setPlayer(open.player)
                                .setMenu(menu)
                                .build());
            }
        } catch (RuntimeException e) {
            fail(open, Refusal.from(e));
        }
    }

    private CompletableFuture<Empty> press(PressMenuButton press) {
        Optional<Open> found = find(press.getPlayer(), press.getId());
        if (found.isEmpty()) {
            messenger.tell(press.getPlayer(), MenuText.EXPIRED);
        }
        if (found.isEmpty() || found.get().busy) {
            return Futures.done();
        }
        Open open = found.get();
        open.held = press.getPermissionsList();
        open.busy = true;
        return Futures.attempt(() -> act(open, press.getKey()))
                .thenCompose(next -> {
                    open.busy = false;
                    return proceed(open, next);
                })
                .handle((done, failure) -> {
                    if (failure != null) {
                        fail(open, Refusal.from(failure));
                    }
                    return Empty.getDefaultInstance();
                });
    }

    /** Gives the page that follows. */
    private CompletableFuture<Optional<Page>> act(Open open, String key) {
        if (!open.held.contains(open.permission)) {
            return denied(open);
        }
        Optional<Button> button = open.page.draw().buttons().stream()
                .filter(candidate -> candidate.key().equals(key))
                .findFirst();
        if (button.isEmpty()) {
            messenger.tell(open.player, MenuText.GONE);
            return completedFuture(Optional.of(open.page));
        }
        return button.get().allowedBy(open.held)
                ? button.get().action().get().thenApply(done -> button.get().next())
                : denied(open);
    }

    private CompletableFuture<Optional<Page>> denied(Open open) {
        messenger.tell(open.player, CommandText.NO_PERMISSION);
        return completedFuture(Optional.empty());
    }

    private CompletableFuture<?> proceed(Open open, Optional<Page> next) {
        if (next.isEmpty() || find(open.player, open.id).isEmpty()) {
            close(open);
        } else if (open.live && next.get().equals(open.page)) {
            refresh(open);
        } else {
            return show(new Open(open.player, open.shard, open.permission, open.held, next.get()));
        }
        return Futures.done();
    }

    private void fail(Open open, Refusal refusal) {
        close(open);
        if (refusal.unforeseen()) {
            LOG.error("The menu of {} failed", open.player, refusal);
            messenger.tell(open.player, CommandText.FAULT);
        } else {
            messenger.tell(open.player, CommandText.REFUSED, "reason", refusal.getMessage());
        }
    }

    private void close(Open open) {
        if (forget(open)) {
            open.shard
                    .peer()
                    .notice(CloseMenu.newBuilder()
                            .setPlayer(open.player)
                            .setId(open.id)
                            .build());
        }
    }

    private boolean forget(Open open) {
        return byPlayer.remove(Names.key(open.player), open);
    }

    private Optional<Open> find(String player, String id) {
        return Optional.ofNullable(byPlayer.get(Names.key(player))).filter(open -> open.id.equals(id));
    }
}
