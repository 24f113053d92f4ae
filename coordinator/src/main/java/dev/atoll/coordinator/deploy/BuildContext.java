package dev.atoll.coordinator.deploy;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.local.servers.Installation;
import dev.atoll.coordinator.local.servers.NetworkSetup;
import dev.atoll.coordinator.local.servers.Programs;
import dev.atoll.coordinator.local.servers.ServerProgram;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Gathers what the Dockerfile copies, in one layout whether it comes from a checkout, a release or Maven. */
final class BuildContext {
    private static final String SERVER = "server.jar";

    private BuildContext() {}

    /** Returns the Dockerfile's targets that can be built from it. */
    static List<String> write(Installation own, Programs programs, Path context) throws IOException {
        Path docker = own.root().resolve("deploy/docker");
        copy(docker.resolve("Dockerfile"), context.resolve("Dockerfile"));
        for (String script : List.of("atoll", "atoll-start", "atoll-health")) {
            copy(docker.resolve(script), context.resolve("bin").resolve(script));
        }
        copyWithLibraries(own.coordinator(), context.resolve("coordinator/atoll-coordinator.jar"));
        List<String> targets = new ArrayList<>(List.of("coordinator", "shard"));
        writeServer(programs.shard(), programs.shardPlugins(), context.resolve("shard"));
        if (programs.proxy() != null) {
            writeServer(programs.proxy(), programs.proxyPlugins(), context.resolve("proxy"));
            targets.add("proxy");
        }
        openToAll(context);
        return targets;
    }

    private static void writeServer(ServerProgram program, List<Path> plugins, Path folder) throws IOException {
        Path engine = folder.resolve("engine");
        if (program.arguments().get(0).equals("-jar")) {
            copyWithLibraries(program.jar(), engine.resolve(SERVER));
        } else {
            writeClassPathJar(program, engine);
        }
        for (Path palette : NetworkSetup.palettesBeside(program.jar())) {
            copy(palette, engine.resolve("bin").resolve(palette.getFileName()));
        }
        for (Path plugin : plugins) {
            copy(plugin, folder.resolve("server/plugins").resolve(plugin.getFileName()));
        }
    }

    /** A published engine is a list of jars. One that only names them makes it run as any other does. */
    private static void writeClassPathJar(ServerProgram program, Path engine) throws IOException {
        List<String> libraries = new ArrayList<>();
        for (String entry : program.arguments().get(1).split(File.pathSeparator)) {
            String library = "lib/" + Path.of(entry).getFileName();
            copy(Path.of(entry), engine.resolve(library));
            libraries.add(library);
        }
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, program.engine().mainClass());
        attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", libraries));
        // The same bytes at each build, or Compose would take the image for a new one and replace its containers.
        ZipEntry entry = new ZipEntry(JarFile.MANIFEST_NAME);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(engine.resolve(SERVER)))) {
            jar.putNextEntry(entry);
            manifest.write(jar);
        }
    }

    /** A library that the manifest names but that is absent is skipped, as Java skips it. */
    private static void copyWithLibraries(Path jar, Path target) throws IOException {
        copy(jar, target);
        Path folder = target.getParent();
        for (String library : classPathOf(jar)) {
            Path source = jar.resolveSibling(library);
            // No container runs the embedded Redis.
            if (!Files.isRegularFile(source) || library.startsWith("lib/embedded-redis")) {
                continue;
            }
            Path copy = target.resolveSibling(library).normalize();
            if (!copy.startsWith(folder)) {
                throw Refusal.badInput(jar + " needs " + library + ", which is outside its own folder");
            }
            copy(source, copy);
        }
    }

    private static List<String> classPathOf(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String line = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return line == null
                    ? List.of()
                    : Stream.of(line.strip().split(" +")).distinct().toList();
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        try (InputStream bytes = Files.newInputStream(source)) {
            Files.copy(bytes, target);
        }
    }

    /** An image's files belong to root and keep these modes, and its process is not root. */
    private static void openToAll(Path context) throws IOException {
        if (!context.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return;
        }
        try (Stream<Path> files = Files.walk(context)) {
            for (Path file : files.toList()) {
                boolean runs = Files.isDirectory(file) || file.startsWith(context.resolve("bin"));
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(runs ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
    }
}
