package dev.atoll.common.selector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.Player;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SelectorPropertiesTest {
    @Property(seed = "1", tries = 2000)
    void anyTextParsesOrGivesASelectorError(@ForAll String noise, @ForAll long seed) {
        String prefix = new Dice(seed).pick("", "@", "@a[", "@a[tag=", "@a[name=\"", "@a[x=~", "@a[scores={a=");
        parsesOrIsRefused(prefix + noise + "]");
    }

    @Property(seed = "2", tries = 5000)
    void aDamagedSelectorParsesOrGivesASelectorError(@ForAll long seed) {
        Dice dice = new Dice(seed);
        StringBuilder text = new StringBuilder(dice.selector());
        for (int edits = 1 + dice.random().nextInt(3); edits > 0; edits--) {
            int at = dice.random().nextInt(text.length() + 1);
            String piece = dice.pick(
                    "", "", "[", "]", "{", "}", "\"", "\\", "!", "~", ".", "-", ",", "=", " ", "\n", "9".repeat(320));
            text.replace(at, at + dice.random().nextInt(3), piece);
        }
        parsesOrIsRefused(text.toString());
    }

    @Property(seed = "3", tries = 2000)
    void printingAndParsingRoundTripInsideALine(@ForAll long seed) {
        Selector selector = Selector.parse(new Dice(seed).selector());
        String printed = selector.toString();
        assertThat(Selector.parseAt("tell " + printed + " hi]", 5))
                .isEqualTo(new Selector.Found(selector, 5 + printed.length()));
    }

    @Property(seed = "4", tries = 100)
    void theIndexEqualsTheScanThroughUpdatesAndRemovals(@ForAll long seed) {
        Dice dice = new Dice(seed);
        PlayerIndex index = new PlayerIndex();
        Map<String, Player> truth = new HashMap<>();
        for (int step = 0; step < 400; step++) {
            Player fresh = dice.player();
            String name = fresh.getState().getName();
            if (dice.random().nextInt(5) == 0) {
                index.remove(name);
                truth.remove(name.toLowerCase(Locale.ROOT));
            } else {
                index.put(truth.merge(name.toLowerCase(Locale.ROOT), fresh, (old, unused) -> dice.nudge(old)));
            }
            if (step % 4 == 0) {
                Query query = query(dice);
                assertThat(index.select(query))
                        .as("%s", query.selector())
                        .isEqualTo(query.scan(
                                truth.values().stream().map(Candidate::of).toList()));
            }
        }
        assertThat(index.size()).isEqualTo(truth.size());
    }

    @Property(seed = "5", tries = 100)
    void splittingAndMergingEqualsTheWhole(@ForAll long seed) {
        Dice dice = new Dice(seed);
        PlayerIndex index =
                Roster.index(Stream.generate(dice::player).limit(100).toList());
        List<Candidate> everything = new ArrayList<>(index.candidates());
        for (int id = 1; id < 30; id++) {
            everything.add(Candidate.entity(id, dice.pick("cow", "pig"), 1, 1, dice.player()));
        }
        for (int i = 0; i < 50; i++) {
            Query query = query(dice);
            List<Candidate> whole = query.scan(everything);
            if (query.liveWorld().isEmpty()) {
                assertThat(index.select(query)).as("%s", query.selector()).isEqualTo(whole);
                continue;
            }
            List<Candidate> fromShard = query.answerForWorld(everything.stream()
                    .filter(each -> each.world().equals(query.liveWorld().orElseThrow()))
                    .filter(each -> each.isPlayer() || query.needsEntities())
                    .toList());
            assertThat(index.select(query, fromShard))
                    .as("%s", query.selector())
                    .isEqualTo(whole);
            assertThat(query.merge(fromShard, index.candidates())).isEqualTo(whole);
        }
    }

    @Property(seed = "6", tries = 200)
    void theOrderOfNamesIsThatOfTheirLowerCase(@ForAll long seed) {
        PlayerIndex index =
                Roster.index(Stream.generate(new Dice(seed)::player).limit(60).toList());
        Query query = Query.of(Selector.parse("@a"), Sender.console(), Roster.TOPOLOGY, new Dice(seed).random());
        List<String> names = index.select(query).stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        assertThat(names).hasSize(index.size()).isSorted();
    }

    private static Query query(Dice dice) {
        Selector selector = Selector.parse(dice.selector());
        boolean placeless =
                selector.arguments().stream().noneMatch(each -> each.key().positional());
        Sender sender = placeless && dice.random().nextInt(4) == 0 ? Sender.console() : Sender.of(dice.player());
        Player initiator = dice.player();
        return Query.of(selector, sender.withInitiator(initiator), Roster.TOPOLOGY, dice.random());
    }

    private static void parsesOrIsRefused(String text) {
        Selector selector;
        try {
            selector = Selector.parse(text);
        } catch (SelectorException refused) {
            assertThat(refused.column()).isBetween(1, text.length() + 1);
            return;
        }
        assertThat(Selector.parse(selector.toString())).isEqualTo(selector);
    }
}
