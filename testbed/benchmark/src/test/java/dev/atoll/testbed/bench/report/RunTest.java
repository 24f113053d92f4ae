package dev.atoll.testbed.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bench.report.Figure.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    private final Run run = new Run(line -> {});

    @Test
    void aNearMissIsAMissInEitherDirection() {
        add(Key.ROUTE_RATE, 9.9999);
        add(Key.SELECTOR, 20);
        add(Key.GROWTH, 1.3001);
        add(Key.ROUTE_LATENCY, 1.5);

        assertThat(run.json().path("route_rate").doubleValue()).isEqualTo(9.9999);
        assertThat(run.json().path("missed")).map(JsonNode::asText).containsExactly("route_rate", "growth");
    }

    @Test
    void whatCouldNotBeMeasuredHasNoNumber() {
        run.attempt("growth", () -> add(Key.GROWTH, Double.NaN));

        assertThat(run.json().has("growth")).isFalse();
        assertThat(run.failures()).singleElement().asString().contains("growth", "NaN");
    }

    @Test
    void theManualTakesAWholeRunAndKeepsItsText(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Checkout.root().resolve("docs/performance.md"), folder.resolve("page.md"));
        String before = Files.readString(file);
        ManualPage page = new ManualPage(file);

        add(Key.SELECTOR, 1);
        assertThatThrownBy(() -> page.replaceFigures(run)).hasMessageContaining("not every key");
        assertThat(file).hasContent(before);

        Stream.of(Key.values()).forEach(key -> add(key, 7));
        page.replaceFigures(run);
        assertThat(Files.readString(file))
                .startsWith(before.substring(0, before.indexOf(ManualPage.START)))
                .endsWith(before.substring(before.indexOf(ManualPage.END)))
                .containsOnlyOnce("| `selector` | 7 | at least 20 | **missed** |")
                .containsOnlyOnce("| Key | Ratio |");
    }

    private void add(Key key, double ratio) {
        run.add(new Figure(key, new Quantity(ratio, "ms", "one way"), new Quantity(1, "ms", "another")));
    }
}
