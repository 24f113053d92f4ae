package dev.atoll.testbed.stopwatch;

import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.EventPriority;
import cn.nukkit.event.Listener;
import cn.nukkit.event.player.PlayerCommandPreprocessEvent;
import cn.nukkit.event.player.PlayerCreationEvent;
import cn.nukkit.event.player.PlayerMoveEvent;
import cn.nukkit.event.player.PlayerTeleportEvent;
import cn.nukkit.level.Level;
import cn.nukkit.math.Vector3;
import cn.nukkit.plugin.PluginBase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Keeps a line for each tick and for each step of a player's way to an arena. {@code /stopwatch dump} moves them to
 * {@code record.txt}. A line is its kind, the microsecond since 1970, and its values, with spaces between.
 */
public final class StopwatchPlugin extends PluginBase implements Listener {
    private static final int MAX_LINES = 100_000;
    private static final double TICK_NANOS = 50e6;

    private final Deque<String> lines = new ArrayDeque<>();
    private final AtollTime atoll = new AtollTime();
    private final PlainArenas arenas = new PlainArenas(this);
    private int moves;

    @Override
    public void onEnable() {
        getServer().getPluginManager().registerEvents(this, this);
        float[] usage = (float[]) Fields.get(getServer(), "useAverage");
        float[] rate = (float[]) Fields.get(getServer(), "tickAverage");
        getServer().getScheduler().scheduleRepeatingTask(this, () -> tick(last(usage), last(rate)), 1);
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] words) {
        switch (words.length == 0 ? "" : words[0]) {
            case "dump" -> dump();
            case "watch" -> note("watched", atoll.watch(getServer()));
            case "lobby" -> moveLobby(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
            case "load" -> load(Integer.parseInt(words[1]), Integer.parseInt(words[2]), Integer.parseInt(words[3]));
            case "unload" -> arenas.unload();
            default -> {
                return false;
            }
        }
        return true;
    }

    @EventHandler(priority = EventPriority.LOWEST)
    public void typed(PlayerCommandPreprocessEvent event) {
        note("typed");
    }

    @EventHandler(priority = EventPriority.LOWEST)
    public void connected(PlayerCreationEvent event) {
        note("connected");
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void teleported(PlayerTeleportEvent event) {
        Level to = event.getTo().getLevel();
        if (to != null && !to.equals(getServer().getDefaultLevel())) {
            note("landed");
        }
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void moved(PlayerMoveEvent event) {
        moves++;
    }

    /** The engines time each tick themselves, as a share of 50 ms that stops at 1 and a rate that starts there. */
    private void tick(float usage, float rate) {
        long previousTick = Math.round(usage < 1 ? usage * TICK_NANOS : 1e9 / rate);
        note("tick", previousTick, atoll.takeNanos(), atoll.takeCpuNanos(), moves);
        moves = 0;
    }

    private void moveLobby(int x, int z) {
        Level lobby = getServer().getDefaultLevel();
        lobby.setSpawnLocation(new Vector3(x + 0.5, lobby.getSpawnLocation().y, z + 0.5));
    }

    /** In a tick of its own, so that the command which asked for it is not counted. */
    private void load(int count, int x, int z) {
        Runnable loadAll = () -> {
            for (int i = 0; i < count; i++) {
                long start = System.nanoTime();
                arenas.load(x, z);
                note("loaded", System.nanoTime() - start);
            }
        };
        getServer().getScheduler().scheduleDelayedTask(this, loadAll, 2);
    }

    private synchronized void note(String kind, long... values) {
        StringBuilder line =
                new StringBuilder(kind).append(' ').append(ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()));
        for (long value : values) {
            line.append(' ').append(value);
        }
        if (lines.size() == MAX_LINES) {
            lines.removeFirst();
        }
        lines.addLast(line.toString());
    }

    private synchronized void dump() {
        try {
            Files.write(Files.createDirectories(getDataFolder().toPath()).resolve("record.txt"), lines);
            lines.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float last(float[] values) {
        return values[values.length - 1];
    }
}
