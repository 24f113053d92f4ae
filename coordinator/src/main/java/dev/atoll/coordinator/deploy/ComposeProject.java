package dev.atoll.coordinator.deploy;

import dev.atoll.common.Refusal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The containers of one Compose project. */
public final class ComposeProject {
    private static final Duration START_LIMIT = Duration.ofMinutes(11);
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final String STATE = "{{.Name}} {{.RestartCount}} {{.State.Status}} "
            + "{{if .State.Health}}{{.State.Health.Status}}{{else}}unchecked{{end}}";

    private final Docker docker;
    private final List<String> compose;

    public ComposeProject(Docker docker, Path folder) {
        this.docker = docker;
        this.compose = docker.compose(folder);
    }

    public List<String> command(String... arguments) {
        return Docker.join(compose, arguments);
    }

    /** The ids of a service's containers, or with no service of all of them. */
    public List<String> containers(String... services) {
        return docker.output(Docker.join(command("ps", "-q"), services)).stream()
                .filter(line -> line.matches("[0-9a-f]{12,64}"))
                .toList();
    }

    /** Returns once every container that has a health check passes it. Refused as soon as one has failed twice. */
    public void awaitHealthy(Consumer<String> progress) {
        List<String> inspect = Stream.concat(Stream.of("docker", "inspect", "--format", STATE), containers().stream())
                .toList();
        Instant deadline = Instant.now().plus(START_LIMIT);
        List<State> first = states(inspect);
        List<String> shown = List.of();
        while (true) {
            List<State> states = states(inspect);
            for (int i = 0; i < states.size(); i++) {
                if (states.get(i).restarts() > first.get(i).restarts() + 1) {
                    throw Refusal.failed(states.get(i).name() + " keeps exiting; see 'docker logs "
                            + states.get(i).name() + "'");
                }
            }
            List<String> waiting = states.stream()
                    .filter(state -> !state.done())
                    .map(State::name)
                    .toList();
            if (waiting.isEmpty()) {
                return;
            }
            if (Instant.now().isAfter(deadline)) {
                throw Refusal.timedOut(String.join(", ", waiting) + " did not become healthy; see 'docker logs "
                        + waiting.get(0) + "'");
            }
            if (!waiting.equals(shown)) {
                progress.accept("Waiting for " + String.join(", ", waiting));
            }
            shown = waiting;
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private record State(String name, int restarts, boolean done) {}

    private List<State> states(List<String> inspect) {
        return docker.output(inspect).stream()
                .filter(line -> line.startsWith("/"))
                .map(line -> line.substring(1).split(" "))
                .map(words -> new State(
                        words[0],
                        Integer.parseInt(words[1]),
                        words[3].equals("unchecked") || (words[2].equals("running") && words[3].equals("healthy"))))
                .toList();
    }
}
