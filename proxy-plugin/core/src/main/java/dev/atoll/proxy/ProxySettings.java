package dev.atoll.proxy;

import dev.atoll.common.config.Section;
import dev.atoll.common.link.LinkSettings;
import java.util.List;
import java.util.Map;

/**
 * The plugin's config file.
 *
 * @param reconnecting whether a move to another fingerprint is made by a reconnect, rather than refused
 */
public record ProxySettings(LinkSettings link, boolean reconnecting) {
    public static ProxySettings read(Section config, Map<String, String> environment) {
        config.only("coordinators", "token", "tls", "name", "on-mismatch");
        return new ProxySettings(
                LinkSettings.read(config, environment),
                config.get("on-mismatch")
                        .map(value ->
                                value.oneOf(List.of("reconnect", "refuse")).equals("reconnect"))
                        .orElse(true));
    }
}
