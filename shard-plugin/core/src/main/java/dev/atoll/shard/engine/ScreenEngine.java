package dev.atoll.shard.engine;

import cn.nukkit.Player;
import java.util.List;
import java.util.function.IntConsumer;

/** Data-driven screens (DDUI), which change while they are open. */
public interface ScreenEngine {
    /** One screen of one player. */
    interface Screen {
        void body(String text);

        /** An empty label hides the button. */
        void button(int slot, String label);

        /** False once the player, or another screen, has closed it. */
        boolean isOpen();

        /** Lets go of the player and of everything that the screen observes. */
        void close();
    }

    boolean supports(Player player);

    /** A text over a button for each label. {@code pressed} gets the button's slot, and the screen stays open. */
    Screen list(Player player, String title, String body, List<String> labels, IntConsumer pressed);

    /** A question with two buttons. A press closes it, and it cannot be changed. */
    Screen question(Player player, String title, String body, List<String> labels, IntConsumer pressed);

    /** Closes whatever screens the client has, including those of a server that it was on before. */
    void closeAll(Player player);
}
