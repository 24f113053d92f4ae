package dev.atoll.testbed;

import java.nio.file.Path;

/** The source tree, as the {@code atoll.root} system property names it. */
public final class Checkout {
    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("atoll.root", ".")).toAbsolutePath().normalize();
    }
}
