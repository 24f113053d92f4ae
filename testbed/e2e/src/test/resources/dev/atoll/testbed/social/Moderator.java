import cn.nukkit.command.Command;
import cn.nukkit.command.CommandSender;
import cn.nukkit.event.EventHandler;
import cn.nukkit.event.Listener;
import cn.nukkit.event.player.PlayerChatEvent;
import cn.nukkit.plugin.PluginBase;
import dev.atoll.api.event.NetworkChatEvent;

/** Somebody else's plugin, with opinions about chat. */
public final class Moderator extends PluginBase implements Listener {
    @Override
    public void onEnable() {
        getServer().getPluginManager().registerEvents(this, this);
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] arguments) {
        sender.sendMessage("the moderator's list");
        return true;
    }

    @EventHandler
    public void onChat(PlayerChatEvent event) {
        if (event.getMessage().equals("muted")) {
            event.setCancelled(true);
        } else if (event.getMessage().equals("team")) {
            event.getRecipients().removeIf(recipient -> recipient != event.getPlayer());
        }
    }

    @EventHandler
    public void onNetworkChat(NetworkChatEvent event) {
        if (event.getMessage().equals("vetoed")) {
            event.setCancelled(true);
        } else if (event.getMessage().equals("quiet")) {
            event.setMessage("QUIET");
        }
    }
}
