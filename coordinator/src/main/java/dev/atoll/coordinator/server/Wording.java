package dev.atoll.coordinator.server;

import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.chat.ChatText;
import dev.atoll.coordinator.commands.RoutingText;
import dev.atoll.coordinator.drain.DrainText;
import dev.atoll.coordinator.enchantments.EnchantText;
import dev.atoll.coordinator.ingame.CommandText;
import dev.atoll.coordinator.maintenance.MaintenanceText;
import dev.atoll.coordinator.matches.MatchText;
import dev.atoll.coordinator.menus.GamesMenuText;
import dev.atoll.coordinator.menus.MenuText;
import dev.atoll.coordinator.menus.PanelText;
import dev.atoll.coordinator.messages.Messages;
import dev.atoll.coordinator.messages.Text;
import dev.atoll.coordinator.parties.PartyText;
import dev.atoll.coordinator.queues.QueueText;
import dev.atoll.coordinator.recovery.RecoveryText;
import dev.atoll.coordinator.rollout.ReconnectText;
import dev.atoll.coordinator.social.SocialText;
import dev.atoll.coordinator.ticking.TickingText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Every concern's texts. */
public final class Wording {
    private static final List<Class<? extends Text>> TEXTS = List.of(
            CommandText.class,
            EnchantText.class,
            SocialText.class,
            ChatText.class,
            MenuText.class,
            GamesMenuText.class,
            PanelText.class,
            TickingText.class,
            QueueText.class,
            MatchText.class,
            PartyText.class,
            DrainText.class,
            MaintenanceText.class,
            RecoveryText.class,
            ReconnectText.class,
            RoutingText.class);

    private Wording() {}

    public static Messages read(Optional<Path> file) {
        return new Messages(TEXTS, file.map(YamlFile::read));
    }
}
