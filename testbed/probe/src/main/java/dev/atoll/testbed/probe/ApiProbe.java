package dev.atoll.testbed.probe;

import cn.nukkit.Player;
import cn.nukkit.event.Event;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.HandlerList;
import cn.nukkit.event.Listener;
import dev.atoll.api.Atoll;
import dev.atoll.api.Registration;
import dev.atoll.api.annotation.CommandHandler;
import dev.atoll.api.annotation.Manual;
import dev.atoll.api.event.MatchEndEvent;
import dev.atoll.api.event.MatchStartEvent;
import dev.atoll.api.event.NetworkArriveEvent;
import dev.atoll.api.event.NetworkChatEvent;
import dev.atoll.api.event.NetworkJoinEvent;
import dev.atoll.api.event.NetworkLeaveEvent;
import dev.atoll.api.event.NetworkTransferEvent;
import dev.atoll.api.event.RegistryChangeEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code /api <verb> [arguments]} and says what came of it. It is registered from the index, beside a hand-written
 * plugin.yml that does not know of it.
 */
final class ApiProbe implements Listener {
    private final ProbePlugin plugin;
    private final Atoll atoll;
    private final List<Registration> subscriptions = new ArrayList<>();
    private @Nullable Watcher watcher;

    ApiProbe(ProbePlugin plugin, Atoll atoll) {
        this.plugin = plugin;
        this.atoll = atoll;
    }

    @EventHandler
    void moderate(NetworkChatEvent event) {
        if (event.getMessage().startsWith("api-local")) {
            event.setLocalOnly(true);
        } else if (event.getMessage().startsWith("api-cancel")) {
            event.setCancelled(true);
        }
    }

    @CommandHandler(name = "api", usage = "/api <verb> [arguments]")
    boolean run(Player player, String[] arguments) {
        List<String> words = List.of(arguments);
        if (words.isEmpty()) {
            return false;
        }
        String line = String.join(" ", words);
        ask(player, words.get(0), words.subList(1, words.size()))
                .thenAccept(answer -> ProbePlugin.say(
                        player, line + (plugin.getServer().isPrimaryThread() ? " -> " : " OFF THREAD ") + answer));
        return true;
    }

    private CompletableFuture<?> ask(Player player, String verb, List<String> words) {
        String rest = String.join(" ", words);
        return switch (verb) {
            case "shards" -> atoll.network().shards();
            case "worlds" -> atoll.network().worlds();
            case "matches" -> atoll.network().matches();
            case "players" -> atoll.network().players();
            case "player" -> atoll.network().player(rest);
            case "select" -> atoll.network().select(rest);
            case "select-here" -> atoll.network().select(rest, player);
            case "send" -> atoll.network().send(words.get(0), words.get(1));
            case "lobby" -> atoll.network().sendToLobby(rest);
            case "route" -> atoll.network().route(plugin.getServer().getConsoleSender(), rest);
            case "route-as-me" -> atoll.network().route(player, rest);
            case "create" -> atoll.matches().create(words.get(0), words.subList(1, words.size()));
            case "end" -> atoll.matches().end(rest);
            case "publish" -> atoll.channel(words.get(0)).publish(words.get(1));
            case "add" -> atoll.leaderboard(words.get(0)).add(player.getName(), Long.parseLong(words.get(1)));
            case "score" -> atoll.leaderboard(words.get(0)).score(words.get(1));
            case "wait" -> {
                CompletableFuture<String> later = new CompletableFuture<>();
                plugin.getServer().getScheduler().scheduleDelayedTask(plugin, () -> later.complete("done"), 10);
                yield later;
            }
            // Its answer comes after the coordinator has heard whatever the verb set up.
            default -> {
                Object outcome = act(player, verb, words);
                yield atoll.network().player(player.getName()).thenApply(heard -> outcome);
            }
        };
    }

    private Object act(Player player, String verb, List<String> words) {
        switch (verb) {
            case "subscribe" ->
                subscriptions.add(
                        atoll.channel(words.get(0)).subscribe(message -> ProbePlugin.say(player, "got " + message)));
            case "watch" -> {
                watcher = new Watcher(player, words);
                plugin.getServer().getPluginManager().registerEvents(watcher, plugin);
            }
            case "stop" -> {
                subscriptions.forEach(Registration::cancel);
                subscriptions.clear();
                Optional.ofNullable(watcher).ifPresent(HandlerList::unregisterAll);
            }
            case "ask-and-restart" -> {
                atoll.network().player(player.getName()).thenRun(() -> ProbePlugin.say(player, "a dropped future ran"));
                plugin.getServer().getPluginManager().disablePlugin(plugin);
                plugin.getServer().getPluginManager().enablePlugin(plugin);
            }
            case "block" -> {
                return atoll.blocks()
                        .create(words.get(0), words.size() > 1 ? Map.of(words.get(1), words.get(2)) : Map.of())
                        .flatMap(block -> {
                            player.getLevel().setBlock(player.add(0, 3, 0).floor(), block);
                            return atoll.blocks()
                                    .identify(player.getLevel()
                                            .getBlock(player.add(0, 3, 0).floor()));
                        });
            }
            // For a game that listens to commands.
            case "poke" -> {}
            default -> throw new IllegalArgumentException("no verb " + verb);
        }
        return "done";
    }

    /** Reports events to one player, and cancels the kinds that are named. */
    @Manual
    static final class Watcher implements Listener {
        private final Player player;
        private final List<String> cancelled;

        Watcher(Player player, List<String> cancelled) {
            this.player = player;
            this.cancelled = cancelled;
        }

        @EventHandler
        void joined(NetworkJoinEvent event) {
            saw("join " + event.getPlayer());
        }

        @EventHandler
        void left(NetworkLeaveEvent event) {
            saw("leave " + event.getPlayer());
        }

        @EventHandler
        void arrived(NetworkArriveEvent event) {
            saw("arrival from " + event.getFromShard() + " " + event.getPlayer());
        }

        @EventHandler
        void revised(RegistryChangeEvent event) {
            saw("revision " + event.getRevision() + " " + event.getAction() + " " + event.isRunningHere());
        }

        @EventHandler(priority = EventPriority.LOW)
        void vetoTransfer(NetworkTransferEvent event) {
            event.setReason("the probe says no");
            veto("transfer", event);
        }

        @EventHandler(priority = EventPriority.MONITOR)
        void afterTransfer(NetworkTransferEvent event) {
            saw("transfer of " + event.getPlayer().getName() + " to " + event.getToShard() + " cancelled="
                    + event.isCancelled());
        }

        @EventHandler
        void started(MatchStartEvent event) {
            saw("start of " + event.getMatch().game() + " with "
                    + event.getMatch().players().size());
            veto("start", event);
        }

        @EventHandler
        void ended(MatchEndEvent event) {
            saw("end of " + event.getMatch().game() + " " + event.getReason());
        }

        private void veto(String kind, Event event) {
            event.setCancelled(cancelled.contains(kind));
        }

        private void saw(String text) {
            ProbePlugin.say(player, "saw " + text);
        }
    }
}
