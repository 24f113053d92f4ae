package dev.atoll.common.link;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Secret;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.common.tls.ClientTls;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How a plugin reaches its coordinators. Each key of its config file can be overridden from the environment. */
public record LinkSettings(List<Address> coordinators, Access access, String name) {
    /** Without TLS. */
    public LinkSettings(List<Address> coordinators, String token, String name) {
        this(coordinators, Access.plain(token), name);
    }

    public static LinkSettings read(Section config, Map<String, String> environment) {
        Variables variables = new Variables(environment);
        List<Address> coordinators = variables
                .get("ATOLL_COORDINATORS", Address::parseAll)
                .orElseGet(() -> config.require("coordinators").list().stream()
                        .flatMap(value -> value.as(Address::parseAll).stream())
                        .toList());
        if (coordinators.isEmpty()) {
            throw config.require("coordinators").error("name at least one coordinator");
        }
        Function<String, String> name = text -> Names.require("server", text);
        return new LinkSettings(
                coordinators,
                new Access(
                        new Renewed<>("the token", () -> token(config.again(), variables)),
                        ClientTls.read(config, variables)),
                variables
                        .get("ATOLL_NAME", name)
                        .orElseGet(() -> config.require("name").as(name)));
    }

    private static String token(Section config, Variables variables) {
        return variables
                .secret("ATOLL_LINK_TOKEN")
                .orElseGet(() -> Secret.of(config.require("token"), variables))
                .as(Tokens::first);
    }

    public String token() {
        return access.token().get();
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return name + " to " + coordinators;
    }
}
