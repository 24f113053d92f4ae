package dev.atoll.common.selector;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.atoll.v1.Player;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    private final Random random = new Random(7);
    private final PlayerIndex index = Roster.index(Roster.PLAYERS);
    private final List<Candidate> everything =
            Stream.concat(index.candidates().stream(), Roster.ENTITIES.stream()).toList();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        near, ties by name, then the rest | Mia     | @a | Mia,Ghost,Abe,zed,Big Bo,cat,Dan
        by name with no position   | console | @a | Abe,Big Bo,cat,Dan,Ghost,Mia,zed
        nearest skips the dead     | Ghost   | @p | Mia
        nearest to a block         | block   | @p | cat
        nearest goes on elsewhere  | block   | @p[c=3] | cat,Dan,Abe
        nearest to the console     | console | @p | Abe
        count comes last           | Mia     | @p[lm=10] | zed
        negative count             | Mia     | @a[c=-4] | Dan,cat,Big Bo,zed
        least count                | block   | @a[game=tag,c=-2147483648] | Dan,cat
        self though dead           | Ghost   | @s[c=-5] | Ghost
        self is filtered           | Mia     | @s[x=9,r=1] | ''
        a block is nobody          | block   | @s | ''
        the console is nobody      | console | @s | ''
        an entity is somebody      | npc     | @s | Bess
        initiator                  | npc     | @initiator[tag=vip] | zed
        no initiator               | Mia     | @initiator | ''
        entities of one world      | Mia     | @e | Mia,Bess,Abe,zed,Big Bo,cat,Dan
        no entities with no world  | console | @e[type=!player] | ''
        entities of a named world  | Mia     | @e[world=pit,x=0,r=0.5] | Pinch
        type with a namespace      | Mia     | @e[type=minecraft:cow] | Bess
        type does not widen @a     | Mia     | @a[type=cow] | ''
        type widens @r             | block   | @r[type=!player] | Pinch
        @r is living players       | Mia     | @r[r=2,c=9] | Mia
        entities have no mode      | Mia     | @e[r=2,m=!creative] | Mia
        entities have no level     | Mia     | @e[r=2,l=9] | Mia
        distance is inclusive      | Mia     | @a[rm=5,r=5] | Abe,zed
        origin confines and orders | Mia     | @a[x=~3,z=4] | zed,Ghost,Mia,Abe
        named world by name        | Mia     | @a[world=pit,r=10] | cat,Dan
        named world, @p is nearest | console | @p[world=pit,x=0,y=64,z=0] | Dan
        world with its shard       | console | @a[world=world,shard=games,x=0,y=64,z=0,r=9] | Big Bo
        world less a shard         | Mia     | @a[world=world,shard=!hub,r=9] | Big Bo
        world on every shard       | console | @a[world=world,tag=vip] | Big Bo,Mia,zed
        unknown world              | Mia     | @a[world=moon,r=9] | ''
        negated world names none   | Mia     | @a[world=!pit,r=1] | Mia,Ghost
        own world negated          | Mia     | @a[world=!world,r=99] | ''
        shard alone names none     | Mia     | @a[shard=games,r=99] | ''
        hitbox reaches into a box  | Mia     | @a[x=1.29,dx=0] | Ghost
        hitbox short of a box      | Mia     | @a[x=1.31,dx=0] | ''
        head in a box              | Mia     | @a[x=-1,y=65.7,dy=0] | Mia
        standing on a box          | Mia     | @a[y=63,dy=0] | ''
        negative box               | Mia     | @a[x=-2,z=-2,dx=-1,dz=-2] | Abe
        an entity's own hitbox     | Mia     | @e[x=2.9,dx=0] | Bess
        name in any case           | Mia     | @a[name="BIG bo"] | Big Bo
        names negated              | Mia     | @a[name=!MIA,name=!Zed,tag=vip] | Big Bo
        tag in its own case        | Mia     | @a[tag=VIP] | Ghost
        tags together              | Mia     | @a[tag=vip,tag=!"red team"] | Mia,Big Bo
        no tags                    | Mia     | @a[tag=] | Abe,Dan
        some tags                  | Mia     | @a[tag=!,tag=!vip] | Ghost,cat
        level is inclusive         | Mia     | @a[lm=5,l=10] | Mia,zed,Big Bo
        each shard's default mode  | Mia     | @a[m=default] | Mia,Ghost,Big Bo
        modes negated              | Mia     | @a[m=!d,m=!0,m=!spectator] | Abe,zed
        pitch is inclusive         | Mia     | @a[rxm=10,rx=45] | Abe,Big Bo
        yaw wraps                  | Mia     | @a[rym=170,ry=-170] | zed,Big Bo,cat
        yaw is normalised          | Mia     | @a[rym=-90,ry=-90] | Abe
        north is also -180         | Mia     | @a[ry=-175] | zed
        west is 90                 | Mia     | @a[rym=90,ry=90] | Ghost
        a missing score fails      | Mia     | @a[scores={wins=!0..5}] | Ghost,cat
        an objective repeats       | Mia     | @a[scores={wins=0..,wins=!3,wins=..5}] | zed,Big Bo
        a colon in an objective    | Mia     | @a[scores={a:b=-2}] | zed
        an unknown objective       | Mia     | @a[scores={none=!1}] | ''
        game                       | Mia     | @a[game=tag] | cat,Dan
        no game                    | Mia     | @a[game="",shard=games] | Big Bo
        """)
    void selects(String name, String sender, String selector, String expected) {
        Query query = query(selector, sender);
        assertThat(names(query.scan(everything))).isEqualTo(expected);
        assertThat(names(index.select(query, query.answerForWorld(everything)))).isEqualTo(expected);
        if (!query.needsEntities()) {
            assertThat(names(index.select(query))).isEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{1} from {0}")
    @CsvSource(delimiter = '|', textBlock = """
        console | @a[tag=a,r=5]                 | 10 | the sender has no position; name one with world=
        console | @a[x=0,y=0,z=0,world=!pit]    | 4  | name one with world=
        console | @a[world=pit,x=0,y=~,z=0,r=1] | 18 | relative to the sender, who has no position
        console | @a[world=pit,x=0,r=1]         | 14 | give x, y and z
        Mia     | @a[r=1,world=world]           | 8  | such as games and hub; choose one with shard=
        """)
    void refusesWhatItCannotPlace(String sender, String selector, int column, String cause) {
        SelectorException error = catchThrowableOfType(SelectorException.class, () -> query(selector, sender));
        assertThat(error.reason()).contains(cause);
        assertThat(error.column()).isEqualTo(column);
    }

    @ParameterizedTest(name = "{1} from {0}")
    @CsvSource(delimiter = '|', textBlock = """
        Mia     | @a[tag=vip]       | ''
        Mia     | @r                | ''
        Mia     | @s                | ''
        Mia     | @e[type=player]   | ''
        console | @e[c=1,rx=0]      | ''
        Mia     | @p                | hub/world
        Mia     | @a[c=-1]          | hub/world
        Mia     | @s[ry=0]          | hub/world
        Mia     | @r[type=cow]      | hub/world
        block   | @e                | games/pit
        Mia     | @a[world=pit,r=1] | games/pit
        """)
    void saysWhichWorldDecides(String sender, String selector, String world) {
        assertThat(query(selector, sender)
                        .liveWorld()
                        .map(id -> id.shard() + "/" + id.name())
                        .orElse(""))
                .isEqualTo(world);
    }

    @Test
    void countsOnceAPlayerWhoIsStillOnRecordElsewhere() {
        Player.Builder arrived = index.get("Big Bo").orElseThrow().toBuilder().setShard("hub");
        List<Candidate> fromShard = List.of(Candidate.of(arrived.build()));
        Query query = query("@a[tag=vip,c=5]", "Mia");
        assertThat(index.select(query, fromShard)).isEqualTo(fromShard);
        assertThat(query.merge(fromShard, everything)).isEqualTo(fromShard);
    }

    @Test
    void drawsEveryLivingPlayerAboutEquallyOften() {
        Map<String, Long> draws = Stream.generate(() -> names(index.select(query("@r", "Mia"))))
                .limit(3000)
                .collect(groupingBy(name -> name, counting()));
        assertThat(draws).containsOnlyKeys("Mia", "zed", "Abe", "Big Bo", "cat", "Dan");
        assertThat(draws.values()).allSatisfy(count -> assertThat(count).isBetween(420L, 580L));
    }

    private Query query(String selector, String sender) {
        return Query.of(Selector.parse(selector), Roster.sender(sender), Roster.TOPOLOGY, random);
    }

    private static String names(List<Candidate> answer) {
        return answer.stream().map(Candidate::name).collect(joining(","));
    }
}
