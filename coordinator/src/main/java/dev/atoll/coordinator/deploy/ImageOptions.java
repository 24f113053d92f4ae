package dev.atoll.coordinator.deploy;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.servers.Engine;
import dev.atoll.coordinator.local.servers.Installation;
import dev.atoll.coordinator.local.servers.NetworkRequest;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.PublishedEngines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What goes into the images, and the steps that put it there. */
final class ImageOptions {
    @Option(names = "--shard-jar", paramLabel = "FILE", description = "This engine, not the published Nukkit-MOT.")
    private @Nullable Path shardJar;

    @Option(names = "--proxy-jar", paramLabel = "FILE", description = "This engine, not the published WaterdogPE.")
    private @Nullable Path proxyJar;

    @Option(
            names = "--engine",
            paramLabel = "mot|pnx",
            description = "mot by default. With pnx, which is for tests, there is a proxy only with --proxy-jar.")
    private String engine = "mot";

    @Option(names = "--shard-plugin", paramLabel = "FILE", description = "Put this plugin in the shard image.")
    private List<Path> shardPlugins = new ArrayList<>();

    @Option(names = "--proxy-plugin", paramLabel = "FILE", description = "Put this plugin in the proxy image.")
    private List<Path> proxyPlugins = new ArrayList<>();

    @Option(
            names = "--base-image",
            paramLabel = "IMAGE",
            description =
                    "Any with Java 17 or later and a shell (default ATOLL_BASE_IMAGE, or eclipse-temurin:17-jre).")
    private String baseImage = "";

    boolean hasProxy() {
        return proxyJar != null || Engine.ofOption(engine) == Engine.NUKKIT_MOT;
    }

    /** Fills an empty folder for {@code docker build}, and returns the targets that it allows. */
    List<String> writeContext(Terminal terminal, Path context) throws IOException {
        Installation own = Installation.running();
        PrivateFiles.createFolder(terminal.home().root());
        // Apart from a local network's own files, as a home keeps to one engine.
        Layout cache = new Layout(new Home(terminal.home().root().resolve("images")));
        NetworkRequest request = new NetworkRequest(
                own.root(),
                1,
                1,
                0,
                false,
                Engine.ofOption(engine),
                shardJar == null ? null : shardJar.toAbsolutePath(),
                proxyJar == null ? null : proxyJar.toAbsolutePath(),
                shardPlugins,
                proxyPlugins,
                List.of(),
                null);
        PublishedEngines published = new PublishedEngines(
                cache,
                terminal.environment(),
                command -> command.start().onExit().join().exitValue(),
                terminal::progress);
        return BuildContext.write(own, Programs.find(request, cache, published), context);
    }

    /** Returns the images' names, as in {@code prefix-shard:tag}. */
    List<String> build(Terminal terminal, String prefix, String tag) throws IOException {
        Docker docker = new Docker(terminal.environment());
        docker.absence().ifPresent(cause -> {
            throw Refusal.failed(cause);
        });
        String base = baseImage.isEmpty() ? terminal.environment().getOrDefault("ATOLL_BASE_IMAGE", "") : baseImage;
        List<String> build = base.isEmpty()
                ? List.of("docker", "build")
                : List.of("docker", "build", "--build-arg", "BASE_IMAGE=" + base);
        Path context = Files.createTempDirectory("atoll-images");
        try {
            List<String> images = new ArrayList<>();
            for (String target : writeContext(terminal, context)) {
                String image = prefix + "-" + target + ":" + tag;
                terminal.progress("Building " + image);
                docker.run(
                        Docker.join(build, "--quiet", "--target", target, "--tag", image, context.toString()),
                        line -> {});
                images.add(image);
            }
            return images;
        } finally {
            MoreFiles.deleteRecursively(context, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
