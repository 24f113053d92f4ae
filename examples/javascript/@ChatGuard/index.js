import { EventPriority } from ":powernukkitx";
import { Server } from "cn.nukkit.Server";

// PowerNukkitX.listenEvent looks for the class among the engine's own, and returns false for another plugin's event.
// So this takes the class from Atoll's loader, and registers the listener itself.
function listen(name, priority, handler) {
  const plugins = Server.getInstance().getPluginManager();
  const self = plugins.getPlugin("ChatGuard");
  const type = plugins.getPlugin("Atoll").getClass().getClassLoader().loadClass(name);
  plugins.registerEvent(type, self, priority, (listener, event) => handler(event), self);
}

export function main() {
  listen("dev.atoll.api.event.NetworkChatEvent", EventPriority.NORMAL, (event) => {
    if (event.getMessage().includes("spoiler")) {
      event.setCancelled();
      event.getPlayer().sendMessage("No spoilers, please.");
    }
  });
}
