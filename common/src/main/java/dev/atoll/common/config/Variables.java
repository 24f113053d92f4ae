package dev.atoll.common.config;

import dev.atoll.common.Refusal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Settings from the environment. An empty variable is one that is not set, and each error names its variable. */
public final class Variables {
    private final Map<String, String> environment;

    public Variables(Map<String, String> environment) {
        this.environment = environment;
    }

    public <T> Optional<T> get(String name, Function<String, T> parse) {
        try {
            return Optional.ofNullable(environment.get(name))
                    .filter(text -> !text.isEmpty())
                    .map(parse);
        } catch (Refusal refusal) {
            throw Refusal.badInput(name + ": " + refusal.getMessage());
        }
    }

    /** The variable, read as the same words in a config file would be. */
    public Optional<Value> value(String name) {
        return get(name, text -> Value.ofVariable(name, text));
    }

    /** The file that the variable names, or else the one that the config does. */
    public Optional<Path> file(String name, Optional<Value> configured) {
        return value(name).or(() -> configured).map(Value::file);
    }

    /** The variable, or what is in the file that {@code <name>_FILE} names. */
    public Optional<Secret> secret(String name) {
        Optional<Secret> direct = get(name, text -> new Secret(name, text));
        Optional<Value> file = value(name + "_FILE");
        if (direct.isPresent() && file.isPresent()) {
            throw Refusal.badInput("both " + name + " and " + name + "_FILE are set; keep one");
        }
        return direct.or(() -> file.map(Secret::inFile));
    }

    /** As {@link #secret(String)}, or else what the config gives. */
    public Optional<Secret> secret(String name, Optional<Value> configured) {
        return secret(name).or(() -> configured.map(value -> Secret.of(value, this)));
    }
}
