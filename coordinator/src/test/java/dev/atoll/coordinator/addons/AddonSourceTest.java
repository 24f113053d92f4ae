package dev.atoll.coordinator.addons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.v1.BlockBehaviour;
import dev.atoll.v1.BlockBox;
import dev.atoll.v1.BlockDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddonSourceTest {
    @TempDir
    Path folder;

    private TestAddon addon;

    @BeforeEach
    void start() {
        addon = new TestAddon(folder.resolve("test"));
    }

    private BlockDefinition block() {
        try (AddonSource source = AddonSource.read(addon.path())) {
            return source.addon().getBlocks(0);
        }
    }

    private String warnings() {
        try (AddonSource source = AddonSource.read(addon.path())) {
            return String.join("\n", source.warnings());
        }
    }

    @Test
    void oldComponentsMeanWhatTheirSuccessorsDo() {
        addon.block("a", ", `states`: {`t:n`: {`values`: {`min`: 1, `max`: 3}}}", """
                , `components`: {`minecraft:destructible_by_mining`: {`seconds_to_destroy`: 2},
                `minecraft:destructible_by_explosion`: {`explosion_resistance`: 9}, `minecraft:friction`: 0.1,
                `minecraft:light_emission`: 6, `minecraft:light_dampening`: 3, `minecraft:collision_box`: false,
                `minecraft:transformation`: {`rotation`: [0, 270, 0]}, `minecraft:tags`: [`wood`]}""");
        BlockDefinition modern = block();
        addon.file("BP/blocks/a.json", "\uFEFF" + """
                /* old */ {`format_version`: `1.16.100`, `minecraft:block`: {
                `description`: {`identifier`: `t:a`, `properties`: {`t:n`: [1, 2, 3,]}},
                `components`: {`minecraft:destroy_time`: 2, `minecraft:explosion_resistance`: 9, `tag:wood`: {},
                `minecraft:friction`: 0.9, `minecraft:block_light_emission`: 0.4, `minecraft:rotation`: [0, -90, 0],
                `minecraft:block_light_absorption`: 3, `minecraft:entity_collision`: false}}}""");

        assertThat(block()).isEqualTo(modern);
        assertThat(modern.getBehavioursList())
                .containsExactly(BlockBehaviour.newBuilder()
                        .setSecondsToDestroy(2)
                        .setExplosionResistance(9)
                        .setFriction(0.1f)
                        .setLightEmission(6)
                        .setLightDampening(3)
                        .addTags("wood")
                        .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "q.block_state('t:n') == 1 # 010010",
                "query.block_property('t:n') >= 1 && !q.block_state('t:on') # 011000",
                "q.block_state('t:on') == true || q.block_state('t:n') * 2 + 1 == 5 # 001111",
                "math.mod(q.block_state('t:n'), 2) ? 'a' == 'b' : 1 # 101101",
                "q.block_state('minecraft:connection_north') == false # 111111",
                "q.is_raining # 000000"
            })
    void permutationsApplyWhereTheirConditionsHold(String condition, String lit) {
        addon.block(
                "a",
                ", `states`: {`t:on`: [false, true], `t:n`: [0, 1, 2]}",
                ", `permutations`: [{`condition`: `" + condition
                        + "`, `components`: {`minecraft:light_emission`: 1}}]");

        BlockDefinition block = block();

        assertThat(block.getBehaviourIndexesList().stream()
                        .map(index -> "" + block.getBehaviours(index).getLightEmission())
                        .collect(Collectors.joining()))
                .isEqualTo(lit);
    }

    @Test
    void theCollisionBoxTurnsWithTheBlock() {
        addon.block("a", "", """
                , `components`: {`minecraft:collision_box`: {`origin`: [-8, 0, -8], `size`: [16, 8, 4]},
                `minecraft:transformation`: {`rotation`: [0, 90, 0]}}""");

        // From the north side to the west.
        assertThat(block().getBehaviours(0).getCollision())
                .isEqualTo(BlockBox.newBuilder()
                        .setMaxX(0.25f)
                        .setMaxY(0.5f)
                        .setMaxZ(1)
                        .build());
    }

    @Test
    void namesTheFileAndCauseOfEveryError() {
        addon.block("a")
                .file("BP/blocks/again.json", "{`minecraft:block`: {`description`: {`identifier`: `t:a`}}}")
                .file("BP/blocks/own.json", "{`minecraft:block`: {`description`: {`identifier`: `minecraft:x`}}}")
                .file("BP/blocks/torn.json", "{\n`minecraft:block`: {")
                .block("many", ", `states`: {`t:x`: {`values`: {`min`: 0, `max`: 9000}}}", "")
                .block("typed", "", ", `components`: {`minecraft:friction`: `high`}");

        assertThatThrownBy(this::block)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "again.json: duplicate identifier: t:a",
                        "own.json: description > identifier: minecraft:x is reserved",
                        "torn.json:2: malformed JSON",
                        "many.json: description > states > t:x > values: too many states",
                        "typed.json: components > minecraft:friction: expected a number");
    }

    @Test
    void warnsByNameOfAllThatWillNotTakeEffect() {
        addon.file("BP/items/wand.json", "{}").file("notes.txt", "").block("a", "", """
                , `events`: {}, `events`: {}, `permutations`: [{`condition`: `q.is_raining`, `components`: {}}],
                `components`: {`minecraft:geometry`: `geometry.gone`, `minecraft:tick`: {},
                `minecraft:material_instances`: {`*`: {`texture`: `lost`}}}""");

        assertThat(warnings())
                .contains("geometry geometry.gone", "texture lost", "component minecraft:tick", "q.is_raining")
                .contains(
                        "items: wand.json", "notes.txt", "events: is not supported", "the key 'events' is given twice");
    }

    @Test
    void packsInsideAnArchiveReadAsTheFoldersDo() throws IOException {
        addon.withResources().block("a").file("RP/pack_icon.png", "one");
        Path inner = Files.createDirectory(folder.resolve("inner"));
        zip(addon.path().resolve("BP"), inner.resolve("b.mcpack"));
        zip(addon.path().resolve("RP"), inner.resolve("r.mcpack"));
        zip(inner, folder.resolve("Test.mcaddon"));

        try (AddonSource loose = AddonSource.read(addon.path());
                AddonSource zipped = AddonSource.read(folder.resolve("Test.mcaddon"))) {
            assertThat(zipped.addon().getBlocksList())
                    .hasSize(1)
                    .isEqualTo(loose.addon().getBlocksList());
            assertThat(zipped.packs().get(0).description())
                    .isEqualTo(loose.packs().get(0).description());
        }
    }

    private static void zip(Path from, Path to) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(to));
                Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(from.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
    }
}
