package dev.atoll.common.commands;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.v1.Authority;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.Slot;
import dev.atoll.v1.SlotKind;
import dev.atoll.v1.SlotList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Map<String, CommandGrammar> GRAMMARS = Map.of(
            "tell", grammar("target text"),
            "tag", grammar("target =add unspecified"),
            "tellraw", grammar("target unspecified"),
            "tp", grammar("target =true?", "target target", "target position number?", "position number?"),
            "execute",
                    grammar(
                            "=as target chain",
                            "=at target chain",
                            "=if =entity target chain?",
                            "=if unspecified target chain?",
                            "=run command"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            tell Bob hi @a[tag=x] "quoted"           ; target:Bob|text:hi @a[tag=x] "quoted"
            tell Bob Alice says hi                   ; target:Bob|text:Alice says hi
            tell Bob @a[oops                         ; target:Bob|text:@a[oops
            tell "Big Bo"  two  spaces               ; target:Big Bo|text:two  spaces
            tell "Say \\"hi\\"" x                    ; target:Say "hi"|text:x
            tell @a[name="Big Bo", tag=x] hi         ; target:@a[name="Big Bo", tag=x]|text:hi
            tell @alice hi                           ; target:@alice|text:hi
            tag Bob ADD @a                           ; target:Bob|choice:ADD|unspecified:@a
            tellraw @a {"text":"a } b"}              ; target:@a|unspecified:{"text":"a } b"}
            tp Bob true                              ; target:Bob|choice:true
            tp @a[tag=x] @p                          ; target:@a[tag=x]|target:@p
            tp 1 2 3 4                               ; position:1|position:2|position:3|number:4
            tp Bob ~~1~                              ; target:Bob|position:~~1~
            tp Bob Al @r                             ; target:Bob|target:Al|name:@r
            execute as @a at @s run x @p "hi" ; choice:as|target:@a|choice:at|target:@s|choice:run|command:x @p "hi"
            mail Bob @a Bob                          ; name:Bob|unspecified:@a|unspecified:Bob
            duel now @p @r wins @a ; unspecified:now|name:@p|name:@r|unspecified:wins|unspecified:@a
            """)
    void tellsTargetsFromOtherWords(String line, String parts) {
        assertThat(parse(line).words())
                .map(word -> Words.of(word.kind()) + ":" + word.text())
                .containsExactly(parts.split("\\|"));
    }

    @Test
    void keepsALineBreakInsideTheMessage() {
        assertThat(parse("tell Bob one\nop Bob").words()).map(Word::text).containsExactly("Bob", "one\nop Bob");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            tell @a[c=0] hi          ; column 11
            tell @a[tag=x]hi there   ; expected a space
            tell "@a" hi             ; without quotes
            execute as @a at @e[ run ; Bad selector
            """)
    void refusesAMalformedTarget(String line, String cause) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @Test
    void looksOnTheNetworkOnlyForTheLeadingLinkOfAChain() {
        assertThat(parse("execute as @a at @p run x").networkTargets())
                .map(Word::text)
                .containsExactly("@a");
        assertThat(parse("execute if entity @a as @p run x").networkTargets()).isEmpty();
    }

    @Test
    void readsALongChainWhoseEveryLinkFitsTwoOverloads() {
        CommandLine line = parse("execute " + "if entity @s ".repeat(150) + "run x");
        assertThat(line.complete()).isTrue();
        assertThat(line.targets()).hasSize(150);
    }

    @Test
    void readsAnyLineIntoWordsInOrderOrRefusesIt() {
        List<String> pieces =
                List.of(" ", " ", "\"", "\\", "{", "}", "@a", "[", "]", "~", "1", "as", "run", "Bob", "\n");
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String line = CommandLine.bare(
                    List.of("tell ", "tp ", "execute ", "other ").get(i % 4)
                            + random.ints(random.nextInt(12), 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .collect(joining()));
            try {
                int end = 0;
                for (Word word : parse(line).words()) {
                    assertThat(word.start()).as(line).isBetween(end, word.end() - 1);
                    end = word.end();
                }
                assertThat(end).as(line).isIn(0, line.length());
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal).as(line).hasMessageStartingWith("Bad selector");
            }
        }
        assertThat(read).isGreaterThan(10_000);
    }

    @Test
    void givesANodeThatTheSendersShardDoesNotKnowOnlyToAnOperatorWhoIsNotDeniedIt() {
        Authority player = Authority.newBuilder().putPermissions("a", true).build();
        Authority operator = Authority.newBuilder()
                .setOperator(true)
                .putPermissions("a", false)
                .putPermissions("shop.*", false)
                .build();
        List<String> nodes = List.of("a", "b", "shop.sell.all");
        assertThat(nodes)
                .filteredOn(node -> RoutingPermissions.holds(player, node))
                .containsExactly("a");
        assertThat(nodes)
                .filteredOn(node -> RoutingPermissions.holds(operator, node))
                .containsExactly("b");
    }

    private static CommandLine parse(String line) {
        return CommandLine.parse(
                line,
                GRAMMARS.getOrDefault(CommandLine.labelOf(line), CommandGrammar.getDefaultInstance()),
                word -> word.text().equals("Bob"));
    }

    private static CommandGrammar grammar(String... overloads) {
        CommandGrammar.Builder grammar = CommandGrammar.newBuilder();
        for (String overload : overloads) {
            SlotList.Builder slots = grammar.addOverloadsBuilder();
            for (String written : overload.split(" ", -1)) {
                String word = written.replace("?", "");
                Slot.Builder slot = slots.addSlotsBuilder().setOptional(written.endsWith("?"));
                if (word.startsWith("=")) {
                    slot.setKind(SlotKind.SLOT_KIND_CHOICE).addChoices(word.substring(1));
                } else {
                    slot.setKind(SlotKind.valueOf("SLOT_KIND_" + word.toUpperCase(Locale.ROOT)));
                }
            }
        }
        return grammar.build();
    }
}
