package dev.atoll.coordinator.matchmaking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.testing.TestNetwork;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GameCommandTest extends Arcade {
    @Test
    void aFolderIsAppliedWholeOrNotAtAll() {
        file("a.yml", "name: a\n---\nname: b\n");
        file("notes.txt", "not: [yaml");
        file("._a.yml", "\u0000\u0005");
        file("c.YAML", "name: c\nmaps:\n  - missing\n");

        var refused = network.cli("game", "apply", folder.toString());

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("c.YAML:3: maps: no template named missing");
        assertThat(rows("game", "list")).isEmpty();

        file("c.YAML", "name: c\n");
        assertThat(network.cli("game", "apply", folder.toString()).out().lines())
                .containsExactly("a: created", "b: created", "c: created");
        network.restartCoordinator();
        file("c.YAML", "name: c\nmax-players: 3\n");
        assertThat(network.json("game", "apply", folder.toString()).findValuesAsText("change"))
                .containsExactly("unchanged", "unchanged", "changed");
    }

    @Test
    void whatShowPrintsAppliesUnchangedAsYamlOrJson() {
        game(
                "tag",
                "generator: {type: flat, seed: -7}, spawns: [0, 4, 0.0],"
                        + " ticking-areas: {name: a, from: [-1, 0], to: [20, 5]}");

        String yaml = file("shown.yml", network.cli("game", "show", "TAG").out());
        String json = file("shown.json", network.json("game", "show", "tag").toString());

        assertThat(network.cli("game", "apply", yaml).out()).contains("tag: unchanged");
        assertThat(network.cli("game", "apply", json).out()).contains("tag: unchanged");
    }

    @Test
    void aGameThatDoesNotExistIsNamed() {
        assertThat(network.cli("game", "show", "tag").err()).contains("no game named tag");
        assertThat(network.cli("game", "delete", "tag").exit()).isEqualTo(1);
    }

    @Test
    void filesAreCheckedWithNoNetwork() {
        Map<String, String> nowhere =
                Map.of("ATOLL_HOME", folder.resolve("home").toString());

        assertThat(TestNetwork.cli(nowhere, "game", "check", folder.toString()).err())
                .contains("holds no .yml");
        assertThat(TestNetwork.cli(nowhere, "game", "check", file("a.yml", "name: a"))
                        .out())
                .contains("min-players: 2");
        assertThat(TestNetwork.cli(nowhere, "game", "apply", file("b.yml", "nam: b"))
                        .exit())
                .isEqualTo(2);
    }
}
