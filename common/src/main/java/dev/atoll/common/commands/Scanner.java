package dev.atoll.common.commands;

import dev.atoll.common.selector.Selector;
import dev.atoll.common.selector.SelectorException;
import dev.atoll.v1.SlotKind;

/** Cuts a line into words. Only a space separates them: a line break is a character like any other. */
record Scanner(String line) {
    /** Where the next word starts, or the length of the line. */
    int skip(int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    boolean endsAt(int from) {
        return skip(from) == line.length();
    }

    Word rest(int from, SlotKind kind) {
        int start = skip(from);
        return new Word(start, line.length(), line.substring(start), kind, null);
    }

    /** As the engines read a word: quotes hold spaces and are dropped, and braces hold JSON as it is. */
    Word plain(int from) {
        int start = skip(from);
        if (line.startsWith("{", start)) {
            int end = endOfJson(start);
            return new Word(start, end, line.substring(start, end), SlotKind.SLOT_KIND_UNSPECIFIED, null);
        }
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        int at = start;
        for (; at < line.length() && (quoted || line.charAt(at) != ' '); at++) {
            if (quoted && (line.startsWith("\\\"", at) || line.startsWith("\\\\", at))) {
                text.append(line.charAt(++at));
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            } else {
                text.append(line.charAt(at));
            }
        }
        return new Word(start, at, text.toString(), SlotKind.SLOT_KIND_UNSPECIFIED, null);
    }

    boolean selectorAt(int from) {
        return Selector.startsAt(line, skip(from));
    }

    /**
     * A selector, or else a name.
     *
     * @throws SelectorException if it starts as a selector and is not one
     */
    Word target(int from, SlotKind kind) {
        int start = skip(from);
        if (!selectorAt(start)) {
            Word name = plain(start).as(kind);
            if (Selector.startsAt(name.text(), 0)) {
                // With its quotes gone, the engine would take it for one.
                throw SelectorException.at(start + 1, "a selector is written without quotes around it");
            }
            return name;
        }
        Selector.Found found = Selector.parseAt(line, start);
        if (found.end() < line.length() && line.charAt(found.end()) != ' ') {
            throw SelectorException.at(found.end() + 1, "expected a space after the selector");
        }
        return new Word(start, found.end(), line.substring(start, found.end()), kind, found.selector());
    }

    private int endOfJson(int start) {
        int depth = 0;
        boolean quoted = false;
        for (int at = start; at < line.length(); at++) {
            char character = line.charAt(at);
            if (quoted && character == '\\') {
                at++;
            } else if (character == '"') {
                quoted = !quoted;
            } else if (!quoted && character == '{') {
                depth++;
            } else if (!quoted && character == '}' && --depth == 0) {
                return at + 1;
            }
        }
        return line.length();
    }
}
