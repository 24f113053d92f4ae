package dev.atoll.release;

import static dev.atoll.release.Manifests.nameOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The overlays of the unpacked archive. No cluster is involved, so this also checks what a schema cannot. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the POSIX launcher")
class KubernetesIT {
    private static final Map<String, Manifests> RENDERED = new HashMap<>();
    private static Unpacked release;
    private static String secret;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        release = Unpacked.into(folder);
        secret = release.atoll("deploy", "secrets").result();
    }

    static Stream<String> overlays() {
        return Stream.of("small", "production", "external-redis");
    }

    private static Manifests render(String overlay) throws IOException {
        if (!RENDERED.containsKey(overlay)) {
            RENDERED.put(overlay, Manifests.render(release.root().resolve("deploy/kubernetes/overlays/" + overlay)));
        }
        return RENDERED.get(overlay);
    }

    @Test
    void aWrongManifestFailsTheSchemas() throws IOException {
        String wrong = render("production")
                .yaml()
                .replace("livenessProbe:", "livelinessProbe:")
                .replace("protocol: UDP", "protocol: udp")
                .replace("value: \"3600\"", "value: 3600")
                .replace("memory: 2Gi", "memory: 2GB")
                .replace("  maxReplicas: 20\n", "")
                .replace("kind: ConfigMap", "kind: ConfigMaps")
                .replace("policy/v1", "policy/v1beta1");

        Run check = Manifests.validate(wrong);

        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.err())
                .contains("StatefulSet game: /spec/template/spec/containers/0 must NOT have additional properties "
                        + "livelinessProbe")
                .contains("Service players: /spec/ports/0/protocol must be equal to one of the allowed values")
                .containsPattern("Deployment proxy: .*/env/[0-9]+/value must be string")
                .containsPattern("StatefulSet lobby: .*/limits/memory must match format \"quantity\"")
                .contains("HorizontalPodAutoscaler game: /spec must have required property 'maxReplicas'")
                .contains("PodDisruptionBudget lobby: policy/v1beta1 is not a stable API")
                .contains("ConfigMaps link-")
                .contains("v1 has no such kind");
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void everyPodIsConfinedProbedLimitedAndBudgeted(String overlay) throws IOException {
        Manifests manifests = render(overlay);
        List<String> names =
                manifests.workloads().stream().map(Manifests::nameOf).toList();

        assertThat(names).contains("coordinator", "proxy", "lobby", "game");
        assertThat(manifests
                        .named("StatefulSet", "coordinator")
                        .at("/spec/replicas")
                        .asInt())
                .isEqualTo(2);
        assertThat(manifests
                        .ofKind("PodDisruptionBudget")
                        .flatMap(budget -> manifests.selected(budget.at("/spec/selector")).stream()))
                .containsExactlyInAnyOrderElementsOf(names);
        for (JsonNode workload : manifests.workloads()) {
            JsonNode pod = workload.at("/spec/template/spec");
            assertThat(manifests.selected(workload.at("/spec/selector"))).containsExactly(nameOf(workload));
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.path("containers"))
                    .allMatch(each -> each.has("readinessProbe") && each.has("livenessProbe"));
            assertThat(containers(pod)).allSatisfy(container -> {
                assertThat(container.path("image").asText()).contains(":");
                assertThat(container.at("/resources/limits").has("memory")).isTrue();
                assertThat(container.at("/securityContext/capabilities/drop")).hasToString("[\"ALL\"]");
            });
        }
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void whateverAPodRefersToExists(String overlay) throws IOException {
        Manifests manifests = render(overlay);
        JsonNode keys = Manifests.of(secret).named("Secret", "atoll").path("stringData");

        for (JsonNode workload : manifests.workloads()) {
            JsonNode pod = workload.at("/spec/template/spec");
            List<String> volumes = new ArrayList<>();
            pod.path("volumes")
                    .forEach(volume -> volumes.add(volume.path("name").asText()));
            workload.at("/spec/volumeClaimTemplates").forEach(claim -> volumes.add(nameOf(claim)));
            assertThat(containers(pod)
                            .flatMap(container -> container.path("volumeMounts").findValuesAsText("name").stream()))
                    .hasSameElementsAs(volumes);
            Stream.concat(pod.findValues("configMap").stream(), pod.findValues("configMapRef").stream())
                    .forEach(reference ->
                            manifests.named("ConfigMap", reference.path("name").asText()));
            for (JsonNode volume : pod.findValues("secret")) {
                if (volume.path("secretName").asText().equals("atoll")) {
                    assertThat(volume.findValuesAsText("key")).allMatch(keys::has);
                }
            }
        }
        assertThat(manifests.named("StatefulSet", "coordinator").findValuesAsText("value"))
                .filteredOn(value -> value.startsWith("/run/atoll/"))
                .hasSize(keys.size())
                .allMatch(file -> keys.has(file.substring("/run/atoll/".length())));
        for (JsonNode service : manifests.ofKind("Service").toList()) {
            JsonNode selector = JsonNodeFactory.instance.objectNode().set("matchLabels", service.at("/spec/selector"));
            assertThat(manifests.selected(selector)).as(nameOf(service)).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void playersReachOnlyTheProxiesAndOnlyTheProxiesReachAShard(String overlay) throws IOException {
        Manifests manifests = render(overlay);

        assertThat(manifests
                        .ofKind("Service")
                        .filter(service -> service.path("spec").has("type")))
                .singleElement()
                .satisfies(service ->
                        assertThat(service.findValuesAsText("protocol")).containsExactly("UDP"));
        assertThat(sourcesOf(manifests, "proxy")).containsExactly("anyone");
        assertThat(sourcesOf(manifests, "lobby")).containsExactly("proxy");
        assertThat(sourcesOf(manifests, "game")).containsExactly("proxy");
        assertThat(sourcesOf(manifests, "coordinator"))
                .containsOnly("coordinator", "proxy", "lobby", "game", "a namespace");
    }

    @ParameterizedTest
    @MethodSource("overlays")
    void anEngineHasTimeToDrainAndNoSecretButItsOwnToken(String overlay) throws IOException {
        List<JsonNode> engines = render(overlay).workloads().stream()
                .filter(workload -> List.of("proxy", "lobby", "game").contains(nameOf(workload)))
                .map(workload -> workload.at("/spec/template/spec"))
                .toList();

        assertThat(engines).hasSize(3).allSatisfy(pod -> {
            JsonNode drain = pod.at("/containers/0/env")
                    .valueStream()
                    .filter(variable -> variable.path("name").asText().equals("ATOLL_DRAIN_SECONDS"))
                    .findFirst()
                    .orElseThrow();
            assertThat(pod.path("terminationGracePeriodSeconds").asInt())
                    .isGreaterThan(drain.path("value").asInt() + 75);
            assertThat(pod.at("/containers/0/volumeMounts").findValuesAsText("name"))
                    .isSubsetOf("token", "data", "tmp", "config", "tls");
            assertThat(pod.findValues("secret")).allMatch(volume -> volume.has("items"));
        });
    }

    @Test
    void inProductionTheAutoscalerAloneSetsTheNumberOfGameShards() throws IOException {
        Manifests manifests = render("production");

        assertThat(manifests
                        .named("HorizontalPodAutoscaler", "game")
                        .at("/spec/scaleTargetRef/name")
                        .asText())
                .isEqualTo("game");
        assertThat(manifests.named("StatefulSet", "game").path("spec").has("replicas"))
                .isFalse();
        assertThat(manifests.named("StatefulSet", "redis").at("/spec/replicas").asInt())
                .isEqualTo(3);
        assertThat(sourcesOf(manifests, "redis")).containsOnly("coordinator", "redis");
    }

    /** Who may open a connection to a workload's pods. */
    private static List<String> sourcesOf(Manifests manifests, String workload) {
        List<JsonNode> policies = manifests
                .ofKind("NetworkPolicy")
                .filter(policy ->
                        manifests.selected(policy.at("/spec/podSelector")).contains(workload))
                .toList();
        List<String> sources = new ArrayList<>(policies.isEmpty() ? List.of("anyone") : List.of());
        policies.stream()
                .flatMap(policy -> policy.at("/spec/ingress").valueStream())
                .forEach(rule -> {
                    if (rule.path("from").isEmpty()) {
                        sources.add("anyone");
                    }
                    for (JsonNode peer : rule.path("from")) {
                        boolean local = peer.has("podSelector") && !peer.has("namespaceSelector");
                        sources.addAll(local ? manifests.selected(peer.path("podSelector")) : List.of("a namespace"));
                    }
                });
        return sources;
    }

    private static Stream<JsonNode> containers(JsonNode pod) {
        return Stream.concat(
                pod.path("initContainers").valueStream(), pod.path("containers").valueStream());
    }
}
