package dev.atoll.common.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordFilterTest {
    private static final List<String> WORDS = List.of("darn", "heck*", "*バカ*", "free coins", "c++");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Darn it, DARN!        | **** it, ****!
        darning is a craft    | darning is a craft
        §acafé stays as it is | §acafé stays as it is
        da§crn                | ****
        dárn                  | ****
        da\u200brn            | ****
        ｄａｒｎ                  | ****
        a heckler, a check    | a *******, a check
        おバカさん                 | *****
        get FREE   coins      | get ************
        c++ or ccc            | *** or ccc
        """)
    void masksListedWordsAndNothingElse(String message, String shown) {
        assertThat(new WordFilter(WORDS, false).apply(message)).contains(shown);
    }

    @Test
    void dropsOnlyTheMessagesThatHoldOne() {
        WordFilter filter = new WordFilter(WORDS, true);

        assertThat(filter.apply("oh darn")).isEmpty();
        assertThat(filter.apply("oh dear")).contains("oh dear");
        assertThat(new WordFilter(List.of(), true).apply(" ! ")).contains(" ! ");
    }

    @ParameterizedTest
    @CsvSource({"''", "*", "**", "a*b", "§c"})
    void refusesAnEntryThatWouldMatchEverythingOrNothing(String entry) {
        assertThatThrownBy(() -> WordFilter.require(entry))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("expected a word or phrase");
    }

    @Test
    void plainTextHasOneLineAndNoFormatting() {
        assertThat(PlainText.of("§§ccone\r\n§ltwo\u2028three§")).isEqualTo("cone two three");
    }
}
