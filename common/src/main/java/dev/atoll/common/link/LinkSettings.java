package dev.atoll.common.link;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How a plugin reaches its coordinators. Each key of its config file can be overridden from the environment. */
public record LinkSettings(List<Address> coordinators, String token, String name) {
    public static LinkSettings read(Section config, Map<String, String> environment) {
        List<Address> coordinators = variable(environment, "ATOLL_COORDINATORS", Address::parseAll)
                .orElseGet(() -> config.require("coordinators").list().stream()
                        .flatMap(value -> value.as(Address::parseAll).stream())
                        .toList());
        if (coordinators.isEmpty()) {
            throw config.require("coordinators").error("name at least one coordinator");
        }
        Function<String, String> name = text -> Names.require("server", text);
        return new LinkSettings(
                coordinators,
                variable(environment, "ATOLL_LINK_TOKEN", Tokens::require)
                        .orElseGet(() -> config.require("token").as(Tokens::require)),
                variable(environment, "ATOLL_NAME", name)
                        .orElseGet(() -> config.require("name").as(name)));
    }

    private static <T> Optional<T> variable(Map<String, String> environment, String name, Function<String, T> parse) {
        try {
            return Optional.ofNullable(environment.get(name))
                    .filter(text -> !text.isEmpty())
                    .map(parse);
        } catch (Refusal refusal) {
            throw Refusal.badInput(name + ": " + refusal.getMessage());
        }
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return name + " to " + coordinators;
    }
}
