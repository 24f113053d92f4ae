package dev.atoll.shard.commands;

import cn.nukkit.Player;
import cn.nukkit.Server;
import cn.nukkit.command.CommandSender;
import cn.nukkit.entity.Entity;
import cn.nukkit.lang.CommandOutputContainer;
import cn.nukkit.lang.TextContainer;
import cn.nukkit.level.Location;
import cn.nukkit.permission.Permission;
import cn.nukkit.permission.PermissionAttachment;
import cn.nukkit.permission.PermissionAttachmentInfo;
import cn.nukkit.plugin.Plugin;
import dev.atoll.common.Refusal;
import dev.atoll.common.commands.RoutingPermissions;
import dev.atoll.v1.Authority;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a sender who is not a console. It has their name, and the permissions that their own shard vouched for,
 * whatever this one thinks of them. Nothing can add to those.
 *
 * @param player the sender, if they happen to be on this shard
 */
record RoutedSender(
        Server server,
        Authority authority,
        Transcript transcript,
        Location place,
        @Nullable Player player) implements CommandSender {
    @Override
    public boolean hasPermission(String node) {
        // Being an operator is not enough for a node that only this shard knows and gives to no operator.
        Permission declared = server.getPluginManager().getPermission(node);
        boolean withheld = declared != null
                && !isPermissionSet(node)
                && !Set.of("op", "true").contains(declared.getDefault());
        return !withheld && RoutingPermissions.holds(authority, node);
    }

    @Override
    public boolean hasPermission(Permission permission) {
        return hasPermission(permission.getName());
    }

    @Override
    public boolean isPermissionSet(String node) {
        return authority.containsPermissions(node);
    }

    @Override
    public boolean isPermissionSet(Permission permission) {
        return isPermissionSet(permission.getName());
    }

    @Override
    public Map<String, PermissionAttachmentInfo> getEffectivePermissions() {
        Map<String, PermissionAttachmentInfo> effective = new HashMap<>();
        authority
                .getPermissionsMap()
                .forEach((node, held) -> effective.put(node, new PermissionAttachmentInfo(this, node, null, held)));
        return effective;
    }

    @Override
    public boolean isOp() {
        return authority.getOperator();
    }

    @Override
    public void setOp(boolean operator) {
        throw fixed();
    }

    @Override
    public PermissionAttachment addAttachment(Plugin plugin) {
        throw fixed();
    }

    @Override
    public PermissionAttachment addAttachment(Plugin plugin, String node) {
        throw fixed();
    }

    @Override
    public PermissionAttachment addAttachment(Plugin plugin, String node, Boolean value) {
        throw fixed();
    }

    @Override
    public void removeAttachment(PermissionAttachment attachment) {
        throw fixed();
    }

    @Override
    public void recalculatePermissions() {
        // They were worked out on the sender's shard.
    }

    @Override
    public Server getServer() {
        return server;
    }

    @Override
    public String getName() {
        return authority.getName();
    }

    @Override
    public boolean isPlayer() {
        return player != null;
    }

    @Override
    public boolean isEntity() {
        return player != null;
    }

    @Override
    public @Nullable Player asPlayer() {
        return player;
    }

    @Override
    public @Nullable Entity asEntity() {
        return player;
    }

    @Override
    public Location getLocation() {
        return place.getLocation();
    }

    @Override
    public cn.nukkit.level.Position getPosition() {
        return getLocation();
    }

    @Override
    public void sendMessage(String text) {
        transcript.add(text);
    }

    @Override
    public void sendMessage(TextContainer text) {
        transcript.add(text);
    }

    @Override
    public void sendCommandOutput(CommandOutputContainer container) {
        transcript.add(container);
    }

    private Refusal fixed() {
        return Refusal.refused("the permissions of " + getName() + " can be changed only on their own shard");
    }
}
