package dev.atoll.coordinator.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final String HOSTILE = "a\u001b[2J\u009b\r\n\t\u202eb";

    @Test
    void columnsLineUpByCellsAndNoCellCanSteerTheTerminal() {
        Table<String> table = new Table<String>("").column("NAME", name -> name).column("STATE", name -> "ready");

        assertThat(table.render(List.of("玩家一号", "Zoe\u0308", "🐢", HOSTILE, "")).lines())
                .containsExactly(
                        "NAME         STATE",
                        "玩家一号     ready",
                        "Zoe\u0308          ready",
                        "🐢           ready",
                        "a?[2J??  ?b  ready",
                        "-            ready");
    }

    @Test
    void jsonKeepsANameExactlyAndIsHarmlessToo() throws IOException {
        String json = Terminal.toJson(List.of(HOSTILE, "玩家"));

        assertThat(json).matches("[ -~玩家]*");
        assertThat(new ObjectMapper().readValue(json, String[].class)).containsExactly(HOSTILE, "玩家");
    }

    @Test
    void aClippedLineKeepsItsColoursAndSplitsNoCharacter() {
        Colours colours = new Colours(true);

        assertThat(Cells.clip("m " + colours.red("玩家") + "!", 5)).isEqualTo("m " + colours.red("玩"));
    }
}
