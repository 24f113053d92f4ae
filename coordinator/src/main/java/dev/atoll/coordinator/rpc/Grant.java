package dev.atoll.coordinator.rpc;

import dev.atoll.common.Names;
import dev.atoll.v1.Role;

/** What a token entitles its bearer to: a role, under a name or, if that ends in {@code *}, any that start so. */
public record Grant(Role role, String names) {
    static final String ANY_NAME = "*";

    boolean covers(String name) {
        return names.endsWith(ANY_NAME)
                ? Names.key(name).startsWith(Names.key(names.substring(0, names.length() - 1)))
                : names.equalsIgnoreCase(name);
    }
}
