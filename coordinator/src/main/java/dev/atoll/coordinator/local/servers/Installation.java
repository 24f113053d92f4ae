package dev.atoll.coordinator.local.servers;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where Atoll's own files are: in a checkout where Maven leaves them, or in an unpacked release. */
public record Installation(Path root) {
    /** The launcher names it. Without the launcher, it is found from where this code lies. */
    public static Installation running() {
        String given = System.getProperty("atoll.root");
        if (given != null) {
            return new Installation(Path.of(given).toAbsolutePath());
        }
        URL location = Installation.class.getProtectionDomain().getCodeSource().getLocation();
        Path code = Path.of(URI.create(location.toString()));
        Installation release = new Installation(code.resolve("../..").normalize());
        return release.isRelease()
                ? release
                : new Installation(code.resolve("../../..").normalize());
    }

    boolean isRelease() {
        return Files.isRegularFile(root.resolve("coordinator/atoll-coordinator.jar"));
    }

    /** Its libraries are in {@code lib} beside it. */
    public Path coordinator() {
        return jar("coordinator", "coordinator", "atoll-coordinator.jar");
    }

    Path shardPlugin() {
        return jar("shard-plugin/bundle", "plugins", "atoll-shard.jar");
    }

    Path proxyPlugin() {
        return jar("proxy-plugin/waterdog", "plugins", "atoll-proxy.jar");
    }

    /** Our repairs to PowerNukkitX. A release does not hold the engine itself, which is under the GPL. */
    Path defaultServer() {
        return jar("testbed/powernukkitx", "engines", "atoll-powernukkitx-server.jar");
    }

    /** In a release: names the libraries that {@link #defaultServer} needs. */
    Path defaultServerPom() {
        return root.resolve("engines/testbed/powernukkitx/pom.xml");
    }

    /** A jar that a module of the checkout builds, and that a release has in a folder. */
    private Path jar(String module, String folder, String name) {
        return root.resolve(isRelease() ? folder : module + "/target").resolve(name);
    }
}
