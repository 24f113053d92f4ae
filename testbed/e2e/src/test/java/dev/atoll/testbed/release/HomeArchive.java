package dev.atoll.testbed.release;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The data and settings of a stopped local network, without programs, logs or secrets. */
final class HomeArchive {
    private static final Pattern KEPT =
            Pattern.compile("engine|[^/]+\\.(yml|txt)|redis/(redis.conf|appendonly.aof)|coordinator-1/.*"
                    + "|shard-1/(server.properties|players/.*|command_data/.*|worlds/.*|plugins/Atoll/.*)");

    private HomeArchive() {}

    static void write(Path home, Path zip) throws IOException {
        List<String> secrets = new ArrayList<>();
        for (Path file : filesIn(home.resolve("secrets"))) {
            secrets.add(Files.readString(file).strip());
        }
        for (String file : List.of("token", "viewer-token")) {
            secrets.add(Files.readString(home.resolve(file)).strip());
        }
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : filesIn(home)) {
                String name = home.relativize(file).toString().replace('\\', '/');
                if (KEPT.matcher(name).matches()) {
                    out.putNextEntry(new ZipEntry(name));
                    out.write(
                            name.endsWith(".yml") || name.endsWith(".conf")
                                    ? without(secrets, file)
                                    : Files.readAllBytes(file));
                }
            }
        }
    }

    static void unpack(Path zip, Path home) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path file = home.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(in, file);
            }
        }
    }

    private static byte[] without(List<String> secrets, Path file) throws IOException {
        String text = Files.readString(file);
        for (String secret : secrets) {
            text = text.replace(secret, "replaced-at-the-next-start");
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
