package dev.atoll.coordinator.menus;

import java.util.List;

/** A page of a menu. It is drawn again for every update and every press, so it always speaks of the present. */
@FunctionalInterface
interface Page {
    /** Throws a refusal if its subject is gone. */
    Sheet draw();

    /** A page at one moment. A confirmation has two buttons, yes and then no. */
    record Sheet(String title, String body, List<Button> buttons, boolean confirmation) {
        public Sheet(String title, String body, List<Button> buttons) {
            this(title, body, buttons, false);
        }
    }
}
