package dev.atoll.coordinator.enchantments;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.atoll.common.maps.Content;
import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.archive.Zips;
import dev.atoll.coordinator.enchantments.EnchantmentFiles.Found;
import dev.atoll.v1.EnchantmentDefinition;
import dev.atoll.v1.EnchantmentRarity;
import dev.atoll.v1.EnchantmentTrigger;
import dev.atoll.v1.ItemKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnchantmentFilesTest {
    private static final String HEAD = "identifier: a:b\nitems: sword\nmax-level: 3\n";

    @Test
    void theExampleFolderHoldsAutoSmeltWhichExcludesSilkTouch() {
        try (AddonSource source =
                AddonSource.read(Path.of(System.getProperty("atoll.root"), "examples/addon/enchantments"))) {
            List<EnchantmentDefinition> definitions = source.addon().getEnchantmentsList();

            assertThat(EnchantmentFiles.warningsAbout(definitions)).isEmpty();
            EnchantmentDefinition smelt = definitions.get(0);
            assertThat(smelt.getIdentifier()).isEqualTo("example:auto_smelt");
            assertThat(smelt.getId()).isZero();
            assertThat(smelt.getIncompatibleList()).containsExactly("minecraft:silk_touch");
            assertThat(smelt.getEffects(0).getAutoSmelt().getExperienceList()).containsExactly(0, 1, 2);
        }
    }

    @Test
    void findsDefinitionsAnywhereInAnAddOnAndLeavesOtherYaml(@TempDir Path folder) throws IOException {
        Path zip = Files.write(
                folder.resolve("pack.mcaddon"),
                Zips.of(Map.of(
                        "enchantments.yml", definition("a:root"),
                        "BP/Enchantments/tools/x.YAML", definition("a:deep"),
                        "BP/enchantments/readme.txt", definition("a:text"),
                        "my_enchantments.yml", definition("a:other"),
                        ".github/build.yml", definition("a:build"))));

        try (AddonSource source = AddonSource.read(zip)) {
            assertThat(source.addon().getEnchantmentsList())
                    .map(EnchantmentDefinition::getIdentifier)
                    .containsExactly("a:deep", "a:root");
        }
    }

    @Test
    void fillsInDefaults() {
        assertThat(one("identifier: a:night_owl\nitems: helmet"))
                .isEqualTo(EnchantmentDefinition.newBuilder()
                        .setIdentifier("a:night_owl")
                        .setName("Night Owl")
                        .setMaxLevel(1)
                        .setRarity(EnchantmentRarity.ENCHANTMENT_RARITY_COMMON)
                        .addItemKinds(ItemKind.ITEM_KIND_HELMET)
                        .build());
    }

    @Test
    void spellingOrderAndEncodingDoNotChangeADefinition() {
        String loose = "\uFEFFItems: [HOE, Shovel, pickaxe, axe]\r\nRarity: Very Rare\r\nMAX_LEVEL: '2'\r\n"
                + "incompatible: [minecraft:Silk-Touch, fortune]\r\nidentifier: A:B\r\n";

        assertThat(read(loose.getBytes(UTF_16LE)).definitions())
                .containsExactly(one("{identifier: 'a:b', items: digger, rarity: very-rare, max-level: 2,"
                        + " incompatible: [fortune, silk_touch]}"));
    }

    @Test
    void anAccentIsJoinedToItsLetter() {
        assertThat(one(HEAD + "name: Cafe\u0301").getName()).isEqualTo("Café");
    }

    @Test
    void worksOutEveryNumberForEachLevel() {
        EnchantmentDefinition definition = one(HEAD + """
                effects:
                  - {type: bonus-damage, amount: {base: 0.1, per-level: 0.1}, chance: {base: 10%, per-level: 45%}}
                  - {type: potion, trigger: hurt, target: other, effect: Poison, seconds: [1, 1.5, 2], strength: 2}
                """);

        assertThat(definition.getEffects(0).getTrigger()).isEqualTo(EnchantmentTrigger.ENCHANTMENT_TRIGGER_ATTACK);
        assertThat(definition.getEffects(0).getBonusDamage().getAmountList()).containsExactly(0.1, 0.2, 0.3);
        assertThat(definition.getEffects(0).getChancePercentList()).containsExactly(10.0, 55.0, 100.0);
        assertThat(definition.getEffects(1).getPotion().getTicksList()).containsExactly(20, 30, 40);
        assertThat(definition.getEffects(1).getPotion().getStrengthList()).containsExactly(2, 2, 2);
        assertThat(definition.getEffects(1).getPotion().getOnOther()).isTrue();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("items: sword", "1: 'identifier' is missing"),
                arguments("identifier: smelt", "1: identifier: 'smelt' is not an identifier"),
                arguments("identifier: minecraft:smelt", "1: identifier: the namespace 'minecraft' is reserved"),
                arguments("identifier: a:b\nitems: []", "2: items: name at least one"),
                arguments("identifier: a:b\nitems: spade", "2: items: 'spade' is not one of any, sword"),
                arguments(HEAD + "levels: 2", "4: unknown key 'levels'"),
                arguments(HEAD + "lore: '{nam}'", "4: lore: there is no {nam}"),
                arguments(HEAD + "incompatible: silk", "4: incompatible: 'silk' is not one of aqua_affinity"),
                arguments(HEAD + "incompatible: a:b", "4: incompatible: an enchantment cannot be incompatible"),
                arguments(HEAD + "---\n" + HEAD, "5: identifier: a:b is already defined in e.yml"),
                arguments(HEAD + "effects:\n\t- x", "5: indented with a tab"),
                effect("type: bonus-damage, amount: [1, 2]", "amount: lists 2 numbers, but max-level is 3"),
                effect("type: bonus-damage, amount: {base: 1, per-level: -1}", "amount: is -1 at level 3"),
                effect("type: bonus-damage, amount: 1, chance: 0.5", "chance: expected a percentage"),
                effect("type: auto-smelt, trigger: attack", "trigger: auto-smelt works only on mine"),
                effect("type: potion, trigger: hold, effect: speed, seconds: 3", "seconds: leave this out"),
                effect("type: potion, trigger: mine, effect: speed, target: other", "target: 'mine' has no other"),
                effect("type: potion, trigger: equip, effect: instant_health", "effect: instant_health acts at once"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void anErrorNamesFileLineAndCause(String yaml, String error) {
        assertThat(read(yaml.getBytes(UTF_8)).errors())
                .singleElement()
                .asString()
                .startsWith("e.yml:" + error);
    }

    @Test
    void aFaultyDefinitionDoesNotHideTheOthers() {
        Found found = read("- identifier: a:one\n- {identifier: 'a:two', items: bow}\n- items: bow".getBytes(UTF_8));

        assertThat(found.definitions())
                .map(EnchantmentDefinition::getIdentifier)
                .containsExactly("a:two");
        assertThat(found.errors()).containsExactly("e.yml:1: 'items' is missing", "e.yml:3: 'identifier' is missing");
    }

    @Test
    void warnsOfAnEmptyFileASharedNameAndAnIncompatibilityWithNothing() {
        assertThat(read("# later".getBytes(UTF_8)).warnings()).containsExactly("e.yml: defines no enchantment");
        assertThat(EnchantmentFiles.warningsAbout(
                        List.of(one(HEAD + "incompatible: a:gone"), one("identifier: c:b\nitems: bow"))))
                .containsExactly(
                        "a:b is incompatible with a:gone, which is not defined",
                        "c:b and a:b are both named 'B', so commands will need their identifiers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            items: [axe, 'x:y'], max-level: 2, name: New, rarity: rare     |
            items: any, max-level: 3                                       |
            items: [axe, 'x:y'], max-level: 1                              | its highest level falls from 2 to 1
            items: bow, max-level: 2                                       | it no longer goes on axe, x:y
            items: any, max-level: 2, incompatible: [lure, smite] | it becomes incompatible with minecraft:smite
            """)
    void onlyANarrowingReshapesWhatItemsMayHold(String after, String reason) {
        EnchantmentDefinition before =
                one("{identifier: 'a:b', items: [axe, 'x:y'], max-level: 2, incompatible: lure}");

        assertThat(Reshaping.between(before, one("{identifier: 'a:b', " + after + "}")))
                .isEqualTo(Stream.ofNullable(reason).toList());
    }

    private static Arguments effect(String keys, String error) {
        return arguments(HEAD + "effects:\n  - {" + keys + "}", "5: effects." + error);
    }

    private static byte[] definition(String identifier) {
        return ("identifier: " + identifier + "\nitems: any").getBytes(UTF_8);
    }

    private static EnchantmentDefinition one(String yaml) {
        Found found = read(yaml.getBytes(UTF_8));
        assertThat(found.errors()).isEmpty();
        return found.definitions().get(0);
    }

    private static Found read(byte[] bytes) {
        return EnchantmentFiles.read(
                List.of(new Content("e.yml", bytes.length, Content.NO_CRC, () -> new ByteArrayInputStream(bytes))));
    }
}
