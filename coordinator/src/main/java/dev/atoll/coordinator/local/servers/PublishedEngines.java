package dev.atoll.coordinator.local.servers;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.TextFile;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Layout;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Gets the published Nukkit-MOT and WaterdogPE through Maven, and keeps them in the home for later starts. */
public final class PublishedEngines {
    /** Runs a command to its end, with its output in the log, and returns its exit code. */
    public interface Runner {
        int run(ProcessBuilder command) throws IOException;
    }

    private final Layout layout;
    private final Map<String, String> environment;
    private final Runner runner;
    private final Consumer<String> progress;

    public PublishedEngines(Layout layout, Map<String, String> environment, Runner runner, Consumer<String> progress) {
        this.layout = layout;
        this.environment = environment;
        this.runner = runner;
        this.progress = progress;
    }

    /** The version that Atoll is built for. */
    static String version(Engine engine) throws IOException {
        return YamlFile.parse("versions.yml", resource("versions.yml"))
                .require(engine.id())
                .text();
    }

    ServerProgram get(Engine engine) throws IOException {
        Path folder = layout.root().resolve("engines").resolve(engine.id() + "-" + version(engine));
        // Written last, so that a download that was cut short is made again.
        Path list = folder.resolve("classpath");
        if (!Files.exists(list)) {
            progress.accept("Getting " + engine.title() + " " + version(engine) + " through Maven");
            PrivateFiles.write(list, String.join("\n", fetch(engine, folder)) + "\n");
        }
        List<Path> classPath = TextFile.read(list).lines().map(folder::resolve).toList();
        if (classPath.isEmpty()
                || !classPath.stream().allMatch(Files::isRegularFile)
                || !Engine.inside(classPath.get(0)).equals(Optional.of(engine))) {
            throw Refusal.failed(folder + " does not hold a whole " + engine.title() + ": delete it to get it again");
        }
        return new ServerProgram(engine, classPath.get(0), JavaCommand.program(classPath, engine.mainClass()));
    }

    /** A copy of a release's default server, with the libraries beside it that the release leaves out. */
    Path completed(Installation release) throws IOException {
        Path folder = Files.createDirectories(layout.root().resolve("engines").resolve(Engine.POWERNUKKITX.id()));
        Path jar = folder.resolve(release.defaultServer().getFileName());
        // Copied last, so that a download that was cut short is made again.
        if (!Files.exists(jar) || Files.mismatch(jar, release.defaultServer()) >= 0) {
            progress.accept("Getting PowerNukkitX through Maven");
            run(
                    Engine.POWERNUKKITX,
                    maven(
                            folder,
                            "-Dquick",
                            "-f",
                            release.defaultServerPom().toString(),
                            "-DincludeScope=runtime",
                            "-DoutputDirectory=" + folder.resolve("lib"),
                            "dependency:copy-dependencies"));
            Files.copy(release.defaultServer(), jar, StandardCopyOption.REPLACE_EXISTING);
        }
        return jar;
    }

    /** Returns the names of the jars, in the order of the class path. */
    private List<String> fetch(Engine engine, Path folder) throws IOException {
        PrivateFiles.write(folder.resolve("pom.xml"), resource(engine.id() + ".pom.xml"));
        Path resolved = folder.resolve("resolved");
        Files.deleteIfExists(resolved);
        run(engine, maven(folder, "validate"));
        List<String> names = new ArrayList<>();
        for (String entry : TextFile.read(resolved).strip().split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            // Numbered, because two groups may publish the same file name.
            String name = names.size() + "-" + jar.getFileName();
            Files.copy(jar, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            names.add(name);
        }
        Files.delete(resolved);
        return names;
    }

    private void run(Engine engine, ProcessBuilder maven) throws IOException {
        boolean byDefault = engine == Engine.POWERNUKKITX;
        int exit;
        try {
            exit = runner.run(maven);
        } catch (IOException e) {
            throw Refusal.failed((byDefault ? "the default engine" : "--engine mot")
                    + " needs Maven, and mvn could not be run: " + e.getMessage());
        }
        if (exit != 0) {
            throw Refusal.failed("Maven could not get " + engine.title() + (byDefault ? "" : " " + version(engine))
                    + "; give a jar of your own with " + (engine == Engine.WATERDOG ? "--proxy-jar" : "--shard-jar")
                    + ", or see " + layout.log("maven"));
        }
    }

    private ProcessBuilder maven(Path folder, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(File.separatorChar == '/' ? "mvn" : "mvn.cmd", "-B", "-U"));
        String settings = environment.getOrDefault("ATOLL_MAVEN_SETTINGS", "");
        if (!settings.isEmpty()) {
            command.addAll(List.of("-s", Path.of(settings).toAbsolutePath().toString()));
        }
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(layout.openLog("maven")));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(PublishedEngines.class.getResourceAsStream(name), name)) {
            return TextFile.decode(name, in.readAllBytes());
        }
    }
}
