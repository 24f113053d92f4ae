package dev.atoll.shard.players;

import cn.nukkit.Player;
import cn.nukkit.command.CommandSender;
import cn.nukkit.network.protocol.TextPacket;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.ShowText;

/** Shows text to players: the coordinator's, and this shard's own. */
public final class Texts {
    private final Host host;
    private final Roster roster;

    public Texts(Host host, Roster roster) {
        this.host = host;
        this.roster = roster;
    }

    public void serve() {
        host.link().onNotice(ShowText.class, notice -> {
            notice.getPlayersList().forEach(name -> roster.find(name).ifPresent(player -> show(player, notice)));
            if (notice.getConsole()) {
                notice.getText().lines().forEach(host.log()::info);
            }
        });
    }

    /** Empty text is a message that the operator has silenced. */
    public static void tell(CommandSender sender, String text) {
        if (text.isEmpty()) {
            return;
        }
        if (!(sender instanceof Player player)) {
            sender.sendMessage(text);
        } else if (player.isOnline()) {
            chat(player, text);
        }
    }

    public static void title(Player player, String title, String subtitle) {
        player.sendTitle(title, subtitle, 0, 30, 10);
    }

    public static void actionBar(Player player, String text) {
        player.sendActionBar(text, 0, 40, 10);
    }

    /** The engines' own method would translate whatever follows a percent sign. */
    public static void chat(Player player, String text) {
        TextPacket packet = new TextPacket();
        packet.type = TextPacket.TYPE_RAW;
        packet.message = text;
        player.dataPacket(packet);
    }

    private static void show(Player player, ShowText notice) {
        switch (notice.getPlace()) {
            case TEXT_PLACE_ACTION_BAR -> actionBar(player, notice.getText());
            case TEXT_PLACE_TITLE -> title(player, notice.getText(), "");
            default -> chat(player, notice.getText());
        }
    }
}
