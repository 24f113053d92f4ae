package dev.atoll.testbed.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Compiles small engines and plugins. A source text holds its types separated by {@code |}. */
final class Workshop {
    private static final Pattern TYPE_NAME = Pattern.compile("(?:class|interface|enum) (\\w+)");

    private final Path folder;

    Workshop(Path folder) {
        this.folder = folder;
    }

    /** A jar of types in the package {@code engine}. */
    Path engine(String types) throws IOException {
        Path classes = compile("engine", "", types, List.of()).resolve("classes");
        Path jar = classes.resolveSibling("engine.jar");
        Files.writeString(classes.resolve("git.properties"), "git.tags=1.2-R1\ngit.commit.id.abbrev=abc1234\n");
        run("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    /** A plugin of types in the package {@code dev.atoll.x}, compiled against an engine that is not declarations. */
    Plugin plugin(String types, Path api) throws IOException {
        StringBuilder imports = new StringBuilder();
        Classes apiClasses = Classes.in(List.of(api));
        apiClasses.names().stream()
                .filter(name -> !name.contains("$"))
                .forEach(name ->
                        imports.append("import ").append(name.replace('/', '.')).append(";"));
        Path built = compile("dev.atoll.x", imports.toString(), types, List.of("-cp", api.toString()));
        return new Plugin(
                Classes.in(List.of(built.resolve("classes"))),
                name -> !name.endsWith("/Elsewhere"),
                Classes.in(List.of()),
                name -> apiClasses,
                List.of(built.resolve("sources")));
    }

    private Path compile(String inPackage, String imports, String types, List<String> options) throws IOException {
        Path built = Files.createTempDirectory(folder, "build");
        Path sources = Files.createDirectories(built.resolve("sources").resolve(inPackage.replace('.', '/')));
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-proc:none", "-d", built.resolve("classes").toString()));
        for (String type : types.split("\\|")) {
            Matcher name = TYPE_NAME.matcher(type);
            assertThat(name.find()).as(type).isTrue();
            String visible = type.contains("hidden ") ? type.replace("hidden ", "") : "public " + type;
            Path file = sources.resolve(name.group(1) + ".java");
            arguments.add(Files.writeString(file, "package " + inPackage + ";" + imports + visible)
                    .toString());
        }
        run("javac", arguments);
        return built;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        int exit = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertThat(exit).as(output.toString()).isZero();
    }
}
