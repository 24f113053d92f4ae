package dev.atoll.coordinator.container;

import java.nio.file.Path;

/**
 * The folders of a container.
 *
 * @param image holds the engine and the plugins that were built in
 * @param config holds the operator's own files, and may be absent
 * @param data outlasts the container
 * @param scratch does not
 */
record Mounts(Path image, Path config, Path data, Path scratch) {
    static Mounts under(Path root) {
        return new Mounts(
                root.resolve("opt/atoll"), root.resolve("config"), root.resolve("data"), root.resolve("tmp/atoll"));
    }
}
