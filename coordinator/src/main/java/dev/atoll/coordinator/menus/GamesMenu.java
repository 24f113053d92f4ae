package dev.atoll.coordinator.menus;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.queues.Queues;
import dev.atoll.v1.Game;
import java.util.List;

/** {@code /games}: a button for each game, which does what {@code /play} does. */
public final class GamesMenu {
    private static final String PLAY = "atoll.command.play";

    private final Games games;
    private final Queues queues;
    private final Messenger messenger;

    public GamesMenu(Games games, Queues queues, Messenger messenger) {
        this.games = games;
        this.queues = queues;
        this.messenger = messenger;
    }

    public void register(PlayerCommands commands, Menus menus) {
        commands.register(
                "games", "Choose a game from a menu", PlayerCommands.Default.EVERYONE, List.of(""), invocation -> {
                    String player = invocation.player();
                    invocation.require(PLAY);
                    return menus.open(invocation, new Paged(messenger, 0, () -> draw(player)));
                });
    }

    private Page.Sheet draw(String player) {
        List<Button> buttons =
                games.all().stream().map(game -> button(player, game)).toList();
        return new Page.Sheet(
                messenger.format(GamesMenuText.TITLE),
                messenger.format(buttons.isEmpty() ? GamesMenuText.NONE : GamesMenuText.CHOOSE),
                buttons);
    }

    private Button button(String player, Game game) {
        String name = game.getName();
        String label = messenger.format(
                GamesMenuText.BUTTON,
                "game",
                game.getDisplayName(),
                "playing",
                queues.playing(name),
                "queued",
                queues.queued(name));
        return Button.doing("play:" + name, label, () -> completedFuture(queues.join(player, name)))
                .needing(PLAY);
    }
}
