package dev.atoll.coordinator.local.process;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a process is for, in the order of stopping: each needs those after it until it has saved. */
public enum Role {
    PROXY,
    SHARD,
    COORDINATOR,
    REDIS,
    SUPERVISOR;

    static Optional<Role> ofName(String name) {
        return Arrays.stream(values())
                .filter(role -> name.matches(role.word() + "(-[0-9]+)?"))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String numbered(int number) {
        return word() + "-" + number;
    }
}
