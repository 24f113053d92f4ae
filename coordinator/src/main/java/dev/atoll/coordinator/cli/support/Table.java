package dev.atoll.coordinator.cli.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows as aligned columns. */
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
        if (rows.isEmpty()) {
            return whenEmpty;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.copyOf(columns.keySet()));
        for (T row : rows) {
            lines.add(columns.values().stream()
                    .map(cell -> Objects.toString(cell.apply(row), "").replace('\n', ' '))
                    .map(text -> text.isEmpty() ? "-" : text)
                    .toList());
        }
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return lines.stream().map(line -> padded(line, widths)).collect(Collectors.joining("\n"));
    }

    private static String padded(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            line.append(cells.get(i)).append(" ".repeat(widths[i] - cells.get(i).length() + 2));
        }
        return line.toString().stripTrailing();
    }
}
