package dev.atoll.shard.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    private static final Map<String, String> LANGUAGE =
            Map.of("commands.whisper", "You whisper to {%0}: {%1}", "gameMode.creative", "Creative");

    private final List<String> late = new ArrayList<>();
    private final Transcript transcript = new Transcript(LANGUAGE::get, late::add);

    @Test
    void translatesTheWordingAndLeavesAPlayersTextAlone() {
        transcript.translate("§f%commands.whisper", "{%1}", "100% $1 %gameMode.creative");
        transcript.translate("commands.whisper", "Bob", "%gameMode.creative");
        assertThat(transcript.close())
                .containsExactly("You whisper to {%1}: 100% $1 %gameMode.creative", "You whisper to Bob: Creative");
    }

    @Test
    void spellsOutAKeyThatOnlyTheClientKnows() {
        transcript.translate("§fcommands.camera.invalidPreset", "free", "Bob");
        assertThat(transcript.close()).containsExactly("camera invalid preset: free, Bob");
    }

    @Test
    void splitsIntoLinesAndBoundsThem() {
        transcript.add("§cone\n".repeat(203));
        assertThat(transcript.close()).hasSize(201).startsWith("one", "one").endsWith("...and 3 lines more");
    }

    @Test
    void passesOnWhatComesAfterTheAnswer() {
        List<String> answer = transcript.close();
        transcript.add("done");
        assertThat(answer).isEmpty();
        assertThat(late).containsExactly("done");
    }
}
