package dev.atoll.coordinator.cli.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows as aligned columns. No cell can break a line or reach the terminal as an escape sequence. */
public final class Table<T> {
    private final String whenEmpty;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    public Table(String whenEmpty) {
        this.whenEmpty = whenEmpty;
    }

    /** A cell that is null or empty is shown as a dash. */
    public Table<T> column(String heading, Function<T, @Nullable Object> cell) {
        columns.put(heading, cell);
        return this;
    }

    public String render(List<T> rows) {
        return render(rows, Colours.NONE);
    }

    public String render(List<T> rows, Colours colours) {
        if (rows.isEmpty()) {
            return Terminal.printable(whenEmpty);
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.copyOf(columns.keySet()));
        for (T row : rows) {
            lines.add(columns.values().stream()
                    .map(cell -> Terminal.inline(Objects.toString(cell.apply(row), "")))
                    .map(text -> text.isEmpty() ? "-" : text)
                    .toList());
        }
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> lines.stream()
                        .mapToInt(line -> Cells.width(line.get(i)))
                        .max()
                        .orElseThrow())
                .toArray();
        int state = lines.get(0).indexOf("STATE");
        return Stream.concat(
                        Stream.of(colours.bold(padded(lines.get(0), widths, state, Colours.NONE))),
                        lines.stream().skip(1).map(line -> padded(line, widths, state, colours)))
                .collect(Collectors.joining("\n"));
    }

    private static String padded(List<String> cells, int[] widths, int state, Colours colours) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i);
            line.append(i == state ? colours.state(cell) : cell).append(" ".repeat(widths[i] - Cells.width(cell) + 2));
        }
        return line.toString().stripTrailing();
    }
}
