package dev.atoll.coordinator.local.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Command lines for small JVMs, of the same Java as this one. */
public final class JavaCommand {
    private final Layout layout;
    private final List<String> extraOptions;

    public JavaCommand(Layout layout, Map<String, String> environment) {
        this.layout = layout;
        this.extraOptions = Arrays.stream(
                        environment.getOrDefault("ATOLL_JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .toList();
    }

    /** The operator's options come after ours, and so win. {@code program} is a jar or main class, with arguments. */
    public List<String> server(String name, List<String> options, List<String> program) {
        return command(
                name, Stream.concat(options.stream(), extraOptions.stream()).toList(), program);
    }

    public List<String> command(String name, List<String> options, List<String> program) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                PidFiles.mark(layout, name),
                "-Xms32m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8"));
        // The JVM refuses to start when it is given two collectors.
        if (options.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(options);
        command.addAll(program);
        return command;
    }

    /** Runs a main class of this program, from whatever folder. */
    public static List<String> ownProgram(String mainClass, String... arguments) {
        return program(
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> new File(entry).getAbsoluteFile().toPath())
                        .toList(),
                mainClass,
                arguments);
    }

    public static List<String> program(List<Path> classPath, String mainClass, String... arguments) {
        String joined = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        return Stream.concat(Stream.of("-cp", joined, mainClass), Stream.of(arguments))
                .toList();
    }
}
