package dev.atoll.coordinator.status;

import java.util.Objects;

/** Which release of Atoll this is. */
public final class Release {
    /** Outside a jar, as in a test. */
    public static final String UNKNOWN = "unknown";

    private Release() {}

    public static String version() {
        return Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), UNKNOWN);
    }
}
