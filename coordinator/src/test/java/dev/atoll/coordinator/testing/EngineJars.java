package dev.atoll.coordinator.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Jars that Atoll takes for an engine, for tests that never run one. */
public final class EngineJars {
    private EngineJars() {}

    public static Path nukkitMot(Path jar, String... libraries) throws IOException {
        return write(jar, "cn/nukkit/GameVersion.class", libraries);
    }

    public static Path waterdog(Path jar) throws IOException {
        return write(jar, "dev/waterdog/waterdogpe/ProxyServer.class");
    }

    public static Path write(Path jar, String entry, String... libraries) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", libraries));
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(entry));
        }
        return jar;
    }
}
