package dev.atoll.coordinator.menus;

import dev.atoll.coordinator.messages.Messenger;
import java.util.ArrayList;
import java.util.List;

/** Shows a page with any number of buttons a part at a time. Up to two fixed buttons come first on every part. */
record Paged(Messenger messenger, int fixed, Page whole, int number) implements Page {
    private static final int SIZE = 20;

    Paged(Messenger messenger, int fixed, Page whole) {
        this(messenger, fixed, whole, 0);
    }

    @Override
    public Sheet draw() {
        Sheet sheet = whole.draw();
        List<Button> entries = sheet.buttons().subList(fixed, sheet.buttons().size());
        int last = Math.max(0, entries.size() - 1) / SIZE;
        int shown = Math.min(number, last);
        List<Button> buttons = new ArrayList<>(sheet.buttons().subList(0, fixed));
        if (shown > 0) {
            buttons.add(turn("previous", MenuText.PREVIOUS_PAGE, shown - 1));
        }
        buttons.addAll(entries.subList(shown * SIZE, Math.min(entries.size(), (shown + 1) * SIZE)));
        if (shown < last) {
            buttons.add(turn("next", MenuText.NEXT_PAGE, shown + 1));
        }
        return new Sheet(sheet.title(), sheet.body(), buttons);
    }

    private Button turn(String key, MenuText label, int to) {
        return Button.to(key, messenger.format(label), new Paged(messenger, fixed, whole, to));
    }
}
