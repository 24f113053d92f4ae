package dev.atoll.shard.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacingTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, south, south",
        "-100, 44, 0, east, east",
        "170, 60, 0, north, down",
        "450, -60, 2, east, up",
        "0, 0, 1, east, east"
    })
    void directionsFollowTheLookAndTheOffset(double yaw, double pitch, int turns, String cardinal, String facing) {
        assertThat(new Placing(yaw, pitch, 1, 1).states(turns))
                .containsEntry("minecraft:cardinal_direction", cardinal)
                .containsEntry("minecraft:facing_direction", facing);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, down, top", "1, 1, up, bottom", "2, 0.2, north, bottom", "5, 0.8, east, top"})
    void positionsFollowTheClick(int face, double height, String name, String half) {
        assertThat(new Placing(0, 0, face, height).states(0))
                .containsEntry("minecraft:block_face", name)
                .containsEntry("minecraft:vertical_half", half);
    }
}
