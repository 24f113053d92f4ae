package dev.atoll.coordinator.local.example;

import java.nio.file.Path;
import java.util.List;

/** Where the example's files lie, below the root of a checkout or of a release. */
public record ExampleFiles(Path root) {
    /** The name of its game and of its map. */
    public static final String NAME = "spleef";

    public Path plugin() {
        return in("target/atoll-spleef.jar");
    }

    public Path addon() {
        return in("addon");
    }

    public Path map() {
        return in("map.mcstructure");
    }

    public Path game() {
        return in("game.yml");
    }

    public List<Path> all() {
        return List.of(plugin(), addon(), map(), game());
    }

    private Path in(String file) {
        return root.resolve("examples/spleef").resolve(file);
    }
}
