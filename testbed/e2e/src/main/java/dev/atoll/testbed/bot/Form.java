package dev.atoll.testbed.bot;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A classic form that is open on a bot's screen. */
public record Form(int id, JsonNode content) {
    public String title() {
        return content.path("title").asText();
    }

    /** The labels of the buttons of a menu, or of the two of a yes-or-no form. */
    public List<String> buttons() {
        if (isYesOrNo()) {
            return List.of(
                    content.path("button1").asText(), content.path("button2").asText());
        }
        // Newer clients get the buttons among a menu's other elements.
        return content.path(content.path("buttons").isEmpty() ? "elements" : "buttons")
                .valueStream()
                .filter(element -> element.path("type").asText("button").equals("button"))
                .map(button -> button.path("text").asText())
                .toList();
    }

    /** What a client answers when the first button whose label contains the text is pressed. */
    Object answerFor(String label) {
        List<String> buttons = buttons();
        for (int i = 0; i < buttons.size(); i++) {
            if (buttons.get(i).contains(label)) {
                return isYesOrNo() ? Boolean.valueOf(i == 0) : Integer.valueOf(i);
            }
        }
        throw new IllegalArgumentException("no button '" + label + "' among " + buttons);
    }

    private boolean isYesOrNo() {
        return content.path("type").asText().equals("modal");
    }
}
