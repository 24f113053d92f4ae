package dev.atoll.coordinator.menus;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.ingame.PlayerCommands.Default;
import dev.atoll.coordinator.menus.Page.Sheet;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.coordinator.worlds.Placements;
import dev.atoll.coordinator.worlds.Worlds;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.WorldState;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code /atoll}: the shards, each shard's worlds, and each world. */
public final class StaffPanel {
    private static final Logger LOG = LoggerFactory.getLogger(StaffPanel.class);
    private static final String DRAIN = "atoll.panel.drain";
    private static final String DELETE = "atoll.panel.delete";

    private final Shards shards;
    private final Players players;
    private final Placements placements;
    private final Worlds worlds;
    private final Messenger messenger;

    public StaffPanel(Shards shards, Players players, Placements placements, Worlds worlds, Messenger messenger) {
        this.shards = shards;
        this.players = players;
        this.placements = placements;
        this.worlds = worlds;
        this.messenger = messenger;
    }

    public void register(PlayerCommands commands, Menus menus) {
        commands.permission(DRAIN, "Drain shards from the staff panel", Default.OPERATORS);
        commands.permission(DELETE, "Delete worlds from the staff panel", Default.OPERATORS);
        commands.register(
                "atoll",
                "Open the staff panel",
                Default.OPERATORS,
                List.of(""),
                invocation -> menus.open(invocation, overview(invocation.player())));
    }

    private Page overview(String staff) {
        return new Paged(messenger, 0, () -> {
            int loaded = shards.all().stream()
                    .mapToInt(shard -> shard.worlds().size())
                    .sum();
            String summary = messenger.format(
                    PanelText.SUMMARY,
                    "shards",
                    shards.all().size(),
                    "worlds",
                    loaded,
                    "players",
                    players.all().size());
            return new Sheet(
                    messenger.format(PanelText.TITLE),
                    summary,
                    shards.all().stream()
                            .map(shard -> Button.to(
                                    "shard:" + shard.name(),
                                    describe(PanelText.SHARD_BUTTON, shard),
                                    new ShardPage(staff, shard.name()).paged))
                            .toList());
        });
    }

    private final class ShardPage {
        private final String staff;
        private final String name;
        private final Page paged = new Paged(messenger, 2, this::draw);

        ShardPage(String staff, String name) {
            this.staff = staff;
            this.name = name;
        }

        private Sheet draw() {
            LiveShard shard = shards.require(name);
            List<Button> buttons = new ArrayList<>(List.of(back(overview(staff)), drainSwitch(shard)));
            for (WorldState world : shard.worldsByName()) {
                buttons.add(Button.to(
                        "world:" + world.getName(),
                        describe(PanelText.WORLD_BUTTON, name, world),
                        () -> world(world.getName())));
            }
            return new Sheet(name, describe(PanelText.SHARD, shard), buttons);
        }

        private Button drainSwitch(LiveShard shard) {
            boolean drain = shard.status() != ShardStatus.SHARD_STATUS_DRAINING;
            return Button.doing(
                            drain ? "drain" : "undrain",
                            messenger.format(drain ? PanelText.DRAIN : PanelText.UNDRAIN),
                            () -> shards.setDraining(name, drain).thenRun(() -> {
                                LOG.info("{} {} {} from the staff panel", staff, drain ? "drained" : "undrained", name);
                                messenger.tell(staff, drain ? PanelText.DRAINING : PanelText.UNDRAINED, "shard", name);
                            }))
                    .needing(DRAIN)
                    .then(paged);
        }

        private Sheet world(String worldName) {
            WorldState world = loaded(worldName);
            List<Button> buttons = new ArrayList<>(List.of(back(paged)));
            if (placements.of(world).isPresent()) {
                buttons.add(Button.to("delete", messenger.format(PanelText.DELETE), () -> confirmation(worldName))
                        .needing(DELETE));
            }
            return new Sheet(worldName, describe(PanelText.WORLD, name, world), buttons);
        }

        /** The key names the placement, so that a yes never reaches a newer world of the same name. */
        private Sheet confirmation(String worldName) {
            WorldState world = loaded(worldName);
            Button yes = Button.doing(
                            "delete:" + world.getPlacementId(),
                            messenger.format(PanelText.DELETE),
                            () -> worlds.delete(worldName).thenRun(() -> {
                                LOG.info("{} deleted {} from the staff panel", staff, worldName);
                                messenger.tell(staff, PanelText.DELETED, "world", worldName);
                            }))
                    .needing(DELETE)
                    .then(paged);
            return new Sheet(
                    describe(PanelText.DELETE_TITLE, name, world),
                    describe(PanelText.DELETE_WARNING, name, world),
                    List.of(yes, Button.to("cancel", messenger.format(MenuText.CANCEL), () -> world(worldName))),
                    true);
        }

        private WorldState loaded(String world) {
            return shards.require(name)
                    .world(world)
                    .orElseThrow(() -> Refusal.notFound(world + " is no longer on " + name));
        }
    }

    private Button back(Page page) {
        return Button.to("back", messenger.format(MenuText.BACK), page);
    }

    private String describe(PanelText text, LiveShard shard) {
        return messenger.format(
                text,
                "shard",
                shard.name(),
                "state",
                Words.of(shard.status()),
                "players",
                players.countOn(shard),
                "limit",
                shard.profile().getMaxPlayers(),
                "worlds",
                shard.worlds().size(),
                "tick",
                shard.load().getTickMillis());
    }

    private String describe(PanelText text, String shard, WorldState world) {
        return messenger.format(
                text,
                "shard",
                shard,
                "world",
                world.getName(),
                "players",
                players.in(shard, world.getName()).size(),
                "chunks",
                world.getLoadedChunks());
    }
}
