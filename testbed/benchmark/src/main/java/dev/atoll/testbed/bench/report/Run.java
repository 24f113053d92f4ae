package dev.atoll.testbed.bench.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a run has measured. */
public final class Run {
    private static final int PARTS_SHOWN = 7;

    private final Instant start = Instant.now();
    private final Consumer<String> progress;
    private final Map<String, String> setting = new LinkedHashMap<>();
    private final Map<Key, Figure> figures = new EnumMap<>(Key.class);
    private final Map<Key, Map<String, Integer>> profiles = new EnumMap<>(Key.class);
    private final List<Journey> journeys = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    public Run(Consumer<String> progress) {
        this.progress = progress;
    }

    public void say(String line) {
        progress.accept("%4d s  %s".formatted(elapsed().toSeconds(), line));
    }

    public Duration elapsed() {
        return Duration.between(start, Instant.now());
    }

    /** Records where and how it was measured. */
    public void describe(String aspect, String text) {
        setting.put(aspect, text);
    }

    public void add(Figure figure) {
        figures.put(figure.key(), figure);
        say(figure.key().word() + " = " + Figure.plain(figure.ratio()) + ": " + figure.division() + " "
                + figure.details());
    }

    /** The samples of a key's profile, by the part that they fell in, most first. */
    public void add(Key key, Map<String, Integer> profile) {
        profiles.put(key, profile);
    }

    public void add(Journey journey) {
        journeys.add(journey);
    }

    /** A part that fails gives no figure, and the others go on. */
    public void attempt(String part, Runnable measuring) {
        try {
            measuring.run();
        } catch (RuntimeException e) {
            failures.add(part + ": " + e);
            say("Could not measure " + part + ": " + e);
        }
    }

    public List<String> failures() {
        return List.copyOf(failures);
    }

    public boolean complete() {
        return failures.isEmpty() && figures.size() == Key.values().length;
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        figures.forEach((key, figure) -> json.put(key.word(), figure.ratio()));
        ArrayNode missed = json.putArray("missed");
        ObjectNode details = json.putObject("details");
        figures.forEach((key, figure) -> {
            if (!figure.met()) {
                missed.add(key.word());
            }
            ObjectNode own = details.putObject(key.word())
                    .put("of", figure.division())
                    .put("target", key.target())
                    .put("met", figure.met());
            figure.details().forEach(own::put);
        });
        ArrayNode play = json.putArray("play");
        for (Journey journey : journeys) {
            ArrayNode stages = play.addObject()
                    .put("way", journey.way())
                    .put("samples", journey.samples())
                    .put("median_ms", Figure.rounded(journey.medianMillis()))
                    .put("longest_ms", Figure.rounded(journey.longestMillis()))
                    .put("mean_ms", Figure.rounded(journey.meanMillis()))
                    .put("ours_ms", Figure.rounded(journey.ourMillis()))
                    .putArray("stages");
            journey.stages()
                    .forEach(stage -> stages.addObject()
                            .put("until", stage.until())
                            .put("ours", stage.ours())
                            .put("mean_ms", Figure.rounded(stage.meanMillis())));
        }
        ObjectNode sampled = json.putObject("profiles");
        profiles.forEach((key, profile) -> profile.forEach(sampled.putObject(key.word())::put));
        setting.forEach(json.putObject("setting")::put);
        failures.forEach(json.putArray("failures")::add);
        return json;
    }

    /** Sections for the manual, which read well enough on a terminal too. */
    public String markdown() {
        List<String> lines = new ArrayList<>(List.of("| Key | Ratio | Target | | Measured |", "|---|---|---|---|---|"));
        figures.forEach((key, figure) -> lines.add(row(
                "`" + key.word() + "`",
                Figure.plain(figure.ratio()),
                key.target(),
                figure.met() ? "met" : "**missed**",
                figure.division())));
        lines.add("");
        setting.forEach((aspect, text) ->
                lines.add("- " + Character.toUpperCase(aspect.charAt(0)) + aspect.substring(1) + ": " + text));
        for (Journey journey : journeys) {
            lines.addAll(List.of(
                    "",
                    "### `/play` " + journey.way(),
                    "",
                    "Median %s ms and longest %s ms in %d tries. Of the mean, %s ms, Atoll's part is %s ms."
                            .formatted(
                                    Figure.plain(journey.medianMillis()),
                                    Figure.plain(journey.longestMillis()),
                                    journey.samples(),
                                    Figure.plain(journey.meanMillis()),
                                    Figure.plain(journey.ourMillis())),
                    "",
                    "| Until | Mean, ms | Whose |",
                    "|---|---|---|"));
            journey.stages()
                    .forEach(stage -> lines.add(row(
                            stage.until(),
                            Figure.plain(stage.meanMillis()),
                            stage.ours() ? "Atoll" : "Engines and client")));
        }
        lines.addAll(List.of("", "### Details", "", "| Key | Also measured |", "|---|---|"));
        figures.forEach((key, figure) -> lines.add(row(
                "`" + key.word() + "`",
                figure.details().entrySet().stream()
                        .map(detail -> "`" + detail.getKey() + "` " + detail.getValue())
                        .collect(Collectors.joining("<br>")))));
        if (!profiles.isEmpty()) {
            lines.addAll(List.of("", "### Profiles", "", "| Key | Samples | Where they fell |", "|---|---|---|"));
            profiles.forEach((key, profile) -> lines.add(profileRow(key, profile)));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String profileRow(Key key, Map<String, Integer> profile) {
        int samples = profile.values().stream().mapToInt(Integer::intValue).sum();
        return row(
                "`" + key.word() + "`",
                Integer.toString(samples),
                profile.entrySet().stream()
                        .limit(PARTS_SHOWN)
                        .map(part -> part.getKey() + " " + Math.round(100.0 * part.getValue() / samples) + "%")
                        .collect(Collectors.joining(", ")));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
