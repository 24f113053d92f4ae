package dev.atoll.release;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What Kustomize renders from an overlay, once it has passed the Kubernetes schemas. */
record Manifests(String yaml, List<JsonNode> all) {
    private static final Path VALIDATOR = Run.CHECKOUT.resolve("testbed/manifests");

    /** Some builds of kubectl ask their cluster for its version first. No socket can have this port. */
    private static final String NO_CLUSTER = """
            apiVersion: v1
            kind: Config
            current-context: none
            contexts: [{name: none, context: {cluster: none}}]
            clusters: [{name: none, cluster: {server: "http://127.0.0.1:65536"}}]
            """;

    static Manifests render(Path overlay) throws IOException {
        boolean standalone = Run.installed("kustomize");
        assumeTrue(standalone || Run.installed("kubectl"), "rendering needs kustomize, or kubectl 1.27 or later");
        Path config = Files.writeString(Path.of("target", "kubeconfig").toAbsolutePath(), NO_CLUSTER);
        Run rendered = Run.of(
                overlay,
                Map.of("KUBECONFIG", config.toString()),
                "",
                standalone ? List.of("kustomize", "build", ".") : List.of("kubectl", "kustomize", "."));
        assumeTrue(!rendered.err().contains("unknown field \"components\""), "this Kustomize is too old");
        return of(rendered.result());
    }

    static Manifests of(String yaml) throws IOException {
        return new Manifests(
                yaml,
                new ObjectMapper()
                        .readTree(validate(yaml).result())
                        .valueStream()
                        .toList());
    }

    static synchronized Run validate(String yaml) throws IOException {
        assumeTrue(Run.installed("node") && Run.installed("npm"), "the schemas come from npm, and need Node.js");
        Path lock = VALIDATOR.resolve("package-lock.json");
        Path stamp = VALIDATOR.resolve("node_modules/.atoll-installed");
        if (Files.notExists(stamp) || Files.mismatch(stamp, lock) >= 0) {
            List<String> install =
                    List.of("npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund");
            Run.of(VALIDATOR, Map.of(), "", install).result();
            Files.copy(lock, stamp);
        }
        return Run.of(VALIDATOR, Map.of(), yaml, List.of("node", "validate.js"));
    }

    Stream<JsonNode> ofKind(String... kinds) {
        return all.stream()
                .filter(manifest ->
                        List.of(kinds).contains(manifest.path("kind").asText()));
    }

    JsonNode named(String kind, String name) {
        return ofKind(kind)
                .filter(manifest -> nameOf(manifest).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind + " is named " + name));
    }

    List<JsonNode> workloads() {
        return ofKind("StatefulSet", "Deployment").toList();
    }

    /** The names of the workloads whose pods a label selector picks. */
    List<String> selected(JsonNode selector) {
        return workloads().stream()
                .filter(workload -> matches(selector, workload.at("/spec/template/metadata/labels")))
                .map(Manifests::nameOf)
                .toList();
    }

    static String nameOf(JsonNode manifest) {
        return manifest.at("/metadata/name").asText();
    }

    /** Of the operators of an expression, these manifests use only In. */
    private static boolean matches(JsonNode selector, JsonNode labels) {
        return selector.path("matchLabels")
                        .propertyStream()
                        .allMatch(label -> label.getValue().equals(labels.path(label.getKey())))
                && selector.path("matchExpressions")
                        .valueStream()
                        .allMatch(term -> term.path("operator").asText().equals("In")
                                && term.path("values")
                                        .valueStream()
                                        .anyMatch(labels.path(term.path("key").asText())::equals));
    }
}
