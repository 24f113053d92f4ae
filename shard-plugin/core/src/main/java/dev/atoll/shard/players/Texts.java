package dev.atoll.shard.players;

import cn.nukkit.Player;
import cn.nukkit.network.protocol.TextPacket;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.ShowText;

/** Shows the coordinator's text. */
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

    /** The engines' own method would translate whatever follows a percent sign. */
    public static void chat(Player player, String text) {
        TextPacket packet = new TextPacket();
        packet.type = TextPacket.TYPE_RAW;
        packet.message = text;
        player.dataPacket(packet);
    }

    private static void show(Player player, ShowText notice) {
        switch (notice.getPlace()) {
            case TEXT_PLACE_ACTION_BAR -> player.sendActionBar(notice.getText(), 0, 40, 10);
            case TEXT_PLACE_TITLE -> player.sendTitle(notice.getText(), "", 0, 30, 10);
            default -> chat(player, notice.getText());
        }
    }
}
