package dev.atoll.shard.enchantments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.EnchantmentDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnchantmentRulesTest {
    private final Definitions definitions = new Definitions(List.of(
            defined("a:auto_smelt", 7, "§6Hot Pick", 3)
                    .addIncompatible("minecraft:silk_touch")
                    .addIncompatible("a:venom")
                    .build(),
            defined("a:venom", 8, "Venom", 1).build(),
            defined("b:venom", 9, "Sting", 1).build()));

    @ParameterizedTest
    @CsvSource({
        "A:Auto_Smelt, a:auto_smelt",
        "auto smelt, a:auto_smelt",
        "hot_pick, a:auto_smelt",
        "7, a:auto_smelt",
        "b:venom, b:venom",
        "venom, a:venom b:venom",
        "c:venom, ''"
    })
    void looksUpByIdentifierNameOrId(String typed, String found) {
        assertThat(String.join(
                        " ",
                        definitions.matching(typed).stream()
                                .map(EnchantmentDefinition::getIdentifier)
                                .toList()))
                .isEqualTo(found);
    }

    @Test
    void itIsEnoughForOneOfAPairToNameTheOther() {
        assertThat(definitions.conflict("a:auto_smelt", List.of("b:venom", "a:venom")))
                .contains("a:venom");
        assertThat(definitions.conflict("a:venom", List.of("a:auto_smelt"))).contains("a:auto_smelt");
        assertThat(definitions.conflict("minecraft:silk_touch", List.of("a:auto_smelt")))
                .contains("a:auto_smelt");
        assertThat(definitions.conflict("b:venom", List.of("a:auto_smelt", "newer:magic")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, I", "4, IV", "9, IX", "14, XIV", "49, XLIX", "99, XCIX", "255, CCLV", "32767, 32767"})
    void levelsAreRomanNumerals(int level, String numeral) {
        assertThat(Lore.roman(level)).isEqualTo(numeral);
    }

    @Test
    void aSingleLevelHasNoNumeral() {
        assertThat(Lore.line(defined("a:b", 1, "Owl", 1).build(), 1)).isEqualTo("§r§7Owl");
        assertThat(Lore.line(defined("a:b", 1, "Owl", 2).build(), 1)).isEqualTo("§r§7Owl I");
        assertThat(Lore.line(
                        defined("a:b", 1, "Owl", 1).setLore("<{name} {level}>").build(), 1))
                .isEqualTo("§r<Owl>");
    }

    @Test
    void someoneElsesLineStaysEvenIfItLooksLikeOurs() {
        assertThat(Lore.replace(List.of("Owl I", "mine", "Owl I"), List.of("Owl I", "gone"), List.of("Owl II")))
                .containsExactly("Owl II", "mine", "Owl I");
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 2", "2, 2, 3", "3, 3, 3", "2, 1, 2", "1, 3, 3", "0, 9, 3", "5, 5, 5"})
    void equalLevelsMakeTheNextUpToTheThird(int present, int offered, int merged) {
        assertThat(Combiner.mergedLevel(present, offered, 3)).isEqualTo(merged);
    }

    private static EnchantmentDefinition.Builder defined(String identifier, int id, String name, int levels) {
        return EnchantmentDefinition.newBuilder()
                .setIdentifier(identifier)
                .setId(id)
                .setName(name)
                .setMaxLevel(levels);
    }
}
