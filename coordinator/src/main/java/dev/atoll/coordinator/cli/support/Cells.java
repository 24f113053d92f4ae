package dev.atoll.coordinator.cli.support;

import org.jline.utils.WCWidth;

/** Measures text in a terminal's cells: two for a Chinese character or an emoji, and none for an accent. */
public final class Cells {
    private Cells() {}

    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += widthOf(text.codePointAt(i));
        }
        return width;
    }

    /** As much of the line as fits. Colours take no room, and are all kept so that each is switched off again. */
    public static String clip(String line, int cells) {
        StringBuilder kept = new StringBuilder();
        int used = 0;
        boolean inColour = false;
        for (int character : line.codePoints().toArray()) {
            inColour |= character == Colours.ESCAPE;
            used += inColour ? 0 : widthOf(character);
            if (inColour || used <= cells) {
                kept.appendCodePoint(character);
            }
            inColour &= character != 'm';
        }
        return kept.toString();
    }

    private static int widthOf(int character) {
        // Spares most commands the loading of the tables.
        return character < 0x80 ? 1 : Math.max(0, WCWidth.wcwidth(character));
    }
}
