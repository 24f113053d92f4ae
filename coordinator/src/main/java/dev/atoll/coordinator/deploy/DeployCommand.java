package dev.atoll.coordinator.deploy;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.servers.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll deploy}. */
@Command(
        name = "deploy",
        description = "Run a network in containers.",
        subcommands = {DeployCommand.Compose.class, DeployCommand.Images.class, DeployCommand.Secrets.class})
public final class DeployCommand {
    @Command(
            name = "compose",
            description = "Build the images and start a network under Docker Compose. Returns once it is healthy.")
    static final class Compose implements Callable<Integer> {
        record Started(String folder, String address, List<String> images) {}

        @Mixin
        private final Terminal terminal = new Terminal();

        @Mixin
        private final ImageOptions images = new ImageOptions();

        @Option(names = "--folder", paramLabel = "DIR", description = "Your own copy of deploy/compose.")
        private @Nullable Path folder;

        @Override
        public Integer call() throws IOException {
            Path project =
                    folder == null ? Installation.running().root().resolve("deploy/compose") : folder.toAbsolutePath();
            if (!Files.isRegularFile(project.resolve("compose.yaml"))) {
                throw Refusal.badInput(project + " holds no compose.yaml");
            }
            if (!images.hasProxy()) {
                throw Refusal.badInput("a Compose network needs a proxy: add --proxy-jar");
            }
            List<String> built =
                    images.build(terminal, "atoll", terminal.environment().getOrDefault("ATOLL_IMAGE_TAG", "local"));
            Docker docker = new Docker(terminal.environment());
            ComposeProject compose = new ComposeProject(docker, project);
            docker.run(compose.command("up", "-d"), terminal::progress);
            compose.awaitHealthy(terminal::progress);
            List<String> ports = docker.output(
                    List.of("docker", "port", compose.containers("proxy").get(0), "19132/udp"));
            terminal.print(
                    new Started(project.toString(), ports.get(0), built),
                    "Players can join at " + ports.get(0) + " (UDP). Manage the network with Compose, in " + project
                            + ".");
            return 0;
        }
    }

    @Command(name = "images", description = "Build the coordinator, shard and proxy images.")
    static final class Images implements Callable<Integer> {
        @Mixin
        private final Terminal terminal = new Terminal();

        @Mixin
        private final ImageOptions images = new ImageOptions();

        @Option(names = "--prefix", paramLabel = "P", description = "Name them P-shard and so on (default atoll).")
        private String prefix = "atoll";

        @Option(names = "--tag", paramLabel = "T", description = "Their tag (default local).")
        private String tag = "local";

        @Option(
                names = "--context",
                paramLabel = "DIR",
                description = "Build nothing: fill this new folder for a builder of your own. Needs no Docker.")
        private @Nullable Path context;

        @Override
        public Integer call() throws IOException {
            if (context == null) {
                List<String> built = images.build(terminal, prefix, tag);
                terminal.print(Map.of("images", built), String.join("\n", built));
                return 0;
            }
            if (Files.isRegularFile(context)
                    || Objects.requireNonNullElse(context.toFile().list(), new String[0]).length > 0) {
                throw Refusal.badInput("--context " + context + " must be a new or an empty folder");
            }
            List<String> targets =
                    images.writeContext(terminal, context.toAbsolutePath().normalize());
            terminal.print(
                    Map.of("context", context.toString(), "targets", targets),
                    context + " holds a Dockerfile with the targets " + String.join(", ", targets) + ".");
            return 0;
        }
    }

    @Command(
            name = "secrets",
            description = "Print a Kubernetes Secret with new tokens, a signing key and a Redis password.")
    static final class Secrets implements Runnable {
        @Mixin
        private final Terminal terminal = new Terminal();

        @Override
        public void run() {
            Map<String, String> secrets = new LinkedHashMap<>();
            for (String key : List.of("admin-token", "viewer-token", "signing-key", "redis-password")) {
                secrets.put(key, PrivateFiles.newSecret());
            }
            Map<String, Object> secret = Map.of(
                    "apiVersion", "v1", "kind", "Secret", "metadata", Map.of("name", "atoll"), "stringData", secrets);
            terminal.print(secret, Terminal.toJson(secret));
        }
    }
}
