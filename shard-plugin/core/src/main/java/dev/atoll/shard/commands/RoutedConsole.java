package dev.atoll.shard.commands;

import cn.nukkit.command.ConsoleCommandSender;
import cn.nukkit.lang.CommandOutputContainer;
import cn.nukkit.lang.TextContainer;
import cn.nukkit.level.Location;
import cn.nukkit.permission.Permission;
import org.jspecify.annotations.Nullable;

/** Stands in for a console elsewhere, or the CLI. Commands that are for the console alone accept it. */
final class RoutedConsole extends ConsoleCommandSender {
    private final Transcript transcript;
    private final @Nullable Location place;

    RoutedConsole(Transcript transcript, @Nullable Location place) {
        this.transcript = transcript;
        this.place = place;
    }

    boolean placed() {
        return place != null;
    }

    @Override
    public boolean hasPermission(String node) {
        return getServer().getConsoleSender().hasPermission(node);
    }

    @Override
    public boolean hasPermission(Permission permission) {
        return hasPermission(permission.getName());
    }

    @Override
    public Location getLocation() {
        return place == null ? getServer().getConsoleSender().getLocation() : place.getLocation();
    }

    @Override
    public cn.nukkit.level.Position getPosition() {
        return getLocation();
    }

    @Override
    public void sendMessage(String message) {
        transcript.add(message);
    }

    @Override
    public void sendMessage(TextContainer message) {
        transcript.add(message);
    }

    @Override
    public void sendCommandOutput(CommandOutputContainer output) {
        transcript.add(output);
    }
}
