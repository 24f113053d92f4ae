package dev.atoll.common.selector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.atoll.common.Refusal;
import dev.atoll.v1.FailureCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        empty brackets        | @a[ ]                                  | @a
        spaces                | @a[ tag = ! a , c = 2 ]                | @a[tag=!a,c=2]
        spaces in scores      | @a[scores = { a = ! 1..2 , b:c = 3 } ] | @a[scores={a=!1..2,b:c=3}]
        open ranges           | @a[scores={a=-1..,a=..-9,a=4..4}]      | @a[scores={a=-1..,a=..-9,a=4}]
        needless quotes       | @a[name="Bob",r="5"]                   | @a[name=Bob,r=5]
        punctuation in quotes | @a[tag="a, b]",tag="!x"]               | @a[tag="a, b]",tag="!x"]
        escapes               | @a[name="a\\"b\\\\"]                   | @a[name="a\\"b\\\\"]
        empty tags            | @a[tag="",tag=!]                       | @a[tag=,tag=!]
        numbers               | @e[x=~,y=~-.5,z=+3.,dx=-0]             | @e[x=~,y=~-0.5,z=3,dx=0]
        modes | @a[m=!0,m=!c,m=!a,m=d] | @a[m=!survival,m=!creative,m=!adventure,m=default]
        types | @r[type=!Cow,type=my:crab] | @r[type=!minecraft:cow,type=my:crab]
        initiator             | @initiator[game=""]                    | @initiator[game=""]
        """)
    void printsWhatItRead(String name, String typed, String printed) {
        assertThat(Selector.parse(typed)).hasToString(printed).isEqualTo(Selector.parse(printed));
    }

    @ParameterizedTest(name = "{0} gives {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                           | 1  | expected '@' but found the end
        Bob                          | 1  | expected '@'
        @A                           | 1  | unknown variable '@A'
        @all                         | 1  | unknown variable '@all'
        @a [c=1]                     | 4  | nothing after the selector
        @a[c=1]]                     | 8  | nothing after the selector
        @a[                          | 4  | expected an argument but found the end
        @a[c=1,]                     | 8  | expected an argument
        @a[tag]                      | 7  | expected '=' after 'tag'
        @a[name=Big Bo]              | 13 | expected ',' or ']'
        @a[name=]                    | 9  | a value for 'name'
        @a[name="Bo]                 | 9  | never closed
        @a[name="a\\nb"]             | 11 | escapes
        @a[size=1]                   | 4  | unknown argument 'size'
        @a[hasitem={item=apple}]     | 4  | does not support Bedrock's 'hasitem'
        @e[family=mob]               | 4  | does not support Bedrock's 'family'
        @a[has_property={a=1}]       | 4  | does not support Bedrock's 'has_property'
        @a[x=1,x=1]                  | 8  | 'x' is given twice
        @a[m=s,m=!c,m=a]             | 13 | only '!' may repeat
        @a[scores={a=1},scores={b=1}] | 17 | given twice
        @a[l=!3]                     | 6  | cannot be negated
        @a[scores=!{a=1}]            | 11 | cannot be negated
        @a[rm=-0.1]                  | 7  | not negative
        @a[r=NaN]                    | 6  | takes a number
        @a[r=1e3]                    | 6  | takes a number
        @a[r=5d]                     | 6  | takes a number
        @a[dx=~1]                    | 7  | takes a number
        @a[x=^1]                     | 6  | takes a number
        @a[ry=181]                   | 7  | from -180 to 180
        @a[c=-0]                     | 6  | other than 0
        @a[c=2147483648]             | 6  | to 2147483647
        @a[lm=1.5]                   | 7  | a whole number
        @a[l=٣]                      | 6  | a whole number
        @a[m=3]                      | 6  | survival, creative
        @e[type=a:b:c]               | 9  | an entity id
        @a[scores=3]                 | 11 | expected '{'
        @a[scores={}]                | 12 | an objective
        @a[scores={a=..}]            | 14 | a range
        @a[scores={a=1...3}]         | 14 | a range
        @a[scores={a=5..1}]          | 14 | lower end first
        @a[scores={a=1]              | 15 | expected ',' or '}'
        @a[tag=😀,oops=1]            | 10 | unknown argument
        """)
    void namesTheColumnAndTheCause(String typed, int column, String cause) {
        SelectorException error = catchThrowableOfType(SelectorException.class, () -> Selector.parse(typed));
        assertThat(error.reason()).contains(cause);
        assertThat(error.column()).isEqualTo(column);
    }

    @Test
    void refusesALineBreakEvenInQuotes() {
        assertRefused("@a[name=\"a\nb\"]", "U+000A");
        assertRefused("@a[name=a\nb]", "U+000A");
    }

    @Test
    void refusesANumberThatWouldBeInfinite() {
        assertRefused("@a[r=" + "9".repeat(400) + "]", "too large");
    }

    @Test
    void takesASelectorUpToTheLimitAndNoLonger() {
        String longest = "@a[tag=" + "x".repeat(Selector.MAX_LENGTH - 8) + "]";
        assertThat(Selector.parse(longest)).hasToString(longest);
        assertRefused(longest.replace("=", "=x"), "at most 1024");
        assertRefused("@" + "a".repeat(5000), "at most 1024");
        assertRefused("@a[" + "m=!s,".repeat(150) + "c=1]", "written in full");
    }

    @Test
    void saysWhereASelectorEndsInALine() {
        String line = "tp @a[name=\"a] b\"] @s " + "x".repeat(5000);
        assertThat(Selector.parseAt(line, 3)).isEqualTo(new Selector.Found(Selector.parse("@a[name=\"a] b\"]"), 18));
        assertThat(Selector.parseAt(line, 19).end()).isEqualTo(21);
        assertThat(Selector.parseAt("say @a [hi]", 4).end()).isEqualTo(6);
    }

    @Test
    void tellsAVariableFromAMention() {
        assertThat(Selector.startsAt("hi @a[oops", 3)).isTrue();
        assertThat(Selector.startsAt("hi @alice", 3)).isFalse();
        assertThat(Selector.startsAt("hi ", 3)).isFalse();
    }

    @Test
    void becomesBadInputWithTheColumnInTheLine() {
        Refusal refusal = catchThrowableOfType(SelectorException.class, () -> Selector.parseAt("kill @e[size=1]", 5))
                .toRefusal();
        assertThat(refusal.code()).isEqualTo(FailureCode.FAILURE_CODE_BAD_INPUT);
        assertThat(refusal).hasMessage("Bad selector at column 9: unknown argument 'size'");
    }

    private static void assertRefused(String typed, String cause) {
        assertThatExceptionOfType(SelectorException.class)
                .isThrownBy(() -> Selector.parse(typed))
                .withMessageContaining(cause);
    }
}
