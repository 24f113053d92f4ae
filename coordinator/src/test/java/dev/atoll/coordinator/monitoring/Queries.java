package dev.atoll.coordinator.monitoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** What the queries in {@code deploy/monitoring} name. It knows as much PromQL as they use. */
final class Queries {
    private static final Path FOLDER = Path.of(System.getProperty("atoll.root"), "deploy", "monitoring");
    private static final Pattern SELECTOR =
            Pattern.compile("(?<![\\w.$])([a-zA-Z_]\\w*)\\b(?!\\s*\\()(?:\\{([^}]*)})?");
    private static final Pattern MATCHER = Pattern.compile("(\\w+)(=~|=)\"([^\"]*)\"");
    private static final Pattern GROUPING = Pattern.compile("\\b(?:by|on) \\(([^)]*)\\)");
    private static final Pattern TEMPLATE = Pattern.compile("\\{\\{ ?(?:\\$labels\\.)?(\\w+) ?}}");
    private static final Set<String> KEYWORDS = Set.of("sum", "max", "unless");
    /** Prometheus makes these itself. */
    private static final Set<String> ADDED = Set.of("up", "job", "instance");

    /** {@code text} is a legend or an annotation, which may name labels too. */
    record Query(String expression, String text) {}

    private Queries() {}

    static List<Query> all() throws IOException {
        List<Query> queries = new ArrayList<>();
        JsonNode dashboard =
                new ObjectMapper().readTree(FOLDER.resolve("dashboard.json").toFile());
        dashboard
                .findParents("expr")
                .forEach(target -> queries.add(new Query(
                        target.get("expr").asText(), target.get("legendFormat").asText())));
        dashboard.findValuesAsText("query").stream()
                .filter(query -> query.startsWith("label_values"))
                .forEach(query -> queries.add(
                        new Query(query.replaceFirst("label_values\\((\\w+), (\\w+)\\)", "max by ($2) ($1)"), "")));
        JsonNode alerts =
                new ObjectMapper().valueToTree(new Yaml().load(Files.readString(FOLDER.resolve("alerts.yml"))));
        alerts.findParents("expr")
                .forEach(rule -> queries.add(new Query(
                        rule.get("expr").asText(), rule.get("annotations").toString())));
        return queries;
    }

    /** The metrics, labels and label values that the query names and the scrape lacks. */
    static List<String> missing(Query query, Set<String> series) {
        List<String> missing = new ArrayList<>();
        Set<String> labels = new HashSet<>(ADDED);
        String bare = GROUPING.matcher(query.expression()).replaceAll("").replaceAll("\\[[^]]*]", "");
        for (MatchResult selector : SELECTOR.matcher(bare).results().toList()) {
            String name = selector.group(1);
            if (KEYWORDS.contains(name) || ADDED.contains(name)) {
                continue;
            }
            List<String> found = series.stream()
                    .filter(one -> one.equals(name) || one.startsWith(name + "{"))
                    .toList();
            if (found.isEmpty()) {
                missing.add(name);
            }
            found.forEach(one -> MATCHER.matcher(one).results().forEach(label -> labels.add(label.group(1))));
            MATCHER.matcher(Objects.requireNonNullElse(selector.group(2), ""))
                    .results()
                    .filter(label -> !ADDED.contains(label.group(1)))
                    .map(label -> label.group(2).equals("=") ? label.group() : label.group(1) + "=")
                    .filter(wanted ->
                            found.stream().noneMatch(one -> one.contains("{" + wanted) || one.contains("," + wanted)))
                    .forEach(wanted -> missing.add(name + "{" + wanted + "}"));
        }
        Stream.concat(
                        GROUPING.matcher(query.expression()).results(),
                        TEMPLATE.matcher(query.text()).results())
                .flatMap(named -> Stream.of(named.group(1).split(", ")))
                .filter(label -> !label.isEmpty() && !labels.contains(label))
                .forEach(label -> missing.add("the label " + label));
        return missing;
    }
}
