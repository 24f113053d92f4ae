package dev.atoll.coordinator.local.servers;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Refusal;
import dev.atoll.coordinator.local.files.Settings;
import dev.atoll.coordinator.local.process.Launch;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.process.Role;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import redis.embedded.core.ExecutableProvider;
import redis.embedded.model.OsArchitecture;

/** The embedded Redis. It has written every change to disk by the time that it acknowledges it. */
public final class RedisSetup {
    private RedisSetup() {}

    public static Launch prepare(Layout layout, int port, String password, Map<String, String> environment)
            throws IOException {
        String name = Role.REDIS.word();
        Path folder = Files.createDirectories(layout.folder(name));
        new Settings()
                .always("bind", Ports.HOST)
                .always("port", port)
                .always("requirepass", quoted(password))
                .always("daemonize", "no")
                .always("appendonly", "yes")
                .always("appendfsync", "always")
                .initially("save", "\"\"")
                .initially("maxmemory-policy", "noeviction")
                .writeLines(folder.resolve("redis.conf"), ' ');
        String own = environment.getOrDefault("ATOLL_REDIS_SERVER", "");
        Path program = own.isEmpty() ? unpack(folder) : Path.of(own).toAbsolutePath();
        if (!Files.isExecutable(program)) {
            throw Refusal.badInput(program + " cannot be run: set ATOLL_REDIS_SERVER to the path of a redis-server");
        }
        return new Launch(name, Role.REDIS, port, List.of(program.toString(), "redis.conf"));
    }

    /** As a value in redis.conf. */
    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static Path unpack(Path folder) throws IOException {
        String resource = ExecutableProvider.newProvidedVersionsMap().get(OsArchitecture.detectOSandArchitecture());
        if (resource == null) {
            throw Refusal.failed("no Redis is embedded for this system: set ATOLL_REDIS_SERVER to a redis-server");
        }
        Path program = folder.resolve(resource.endsWith(".exe") ? "redis-server.exe" : "redis-server");
        try (InputStream in = requireNonNull(ExecutableProvider.class.getResourceAsStream(resource), resource)) {
            Files.copy(in, program, StandardCopyOption.REPLACE_EXISTING);
        }
        program.toFile().setExecutable(true);
        return program;
    }

    /** Whether it has loaded its data and takes the password. */
    public static boolean answers(int port, String password) {
        try (Socket socket = new Socket()) {
            socket.connect(Ports.socket(port), 1_000);
            socket.setSoTimeout(1_000);
            String request = "*2\r\n$4\r\nAUTH\r\n$" + password.length() + "\r\n" + password + "\r\nPING\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            return "+OK".equals(in.readLine()) && "+PONG".equals(in.readLine());
        } catch (IOException e) {
            return false;
        }
    }
}
