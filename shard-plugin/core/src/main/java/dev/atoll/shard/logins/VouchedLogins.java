package dev.atoll.shard.logins;

import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code vouched-logins} setting. */
public enum VouchedLogins {
    /** Required behind a proxy, once the coordinator has found that every proxy vouches. */
    AUTO,
    ALWAYS,
    NEVER;

    public static VouchedLogins read(Section config, Map<String, String> environment) {
        return new Variables(environment)
                .value("ATOLL_VOUCHED_LOGINS")
                .or(() -> config.get("vouched-logins"))
                .map(value ->
                        valueOf(value.oneOf(List.of("auto", "always", "never")).toUpperCase(Locale.ROOT)))
                .orElse(AUTO);
    }
}
