package dev.atoll.coordinator.container;

import dev.atoll.common.Address;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.config.Variables;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The kinds of value that an image's environment holds. An empty variable counts as unset. */
final class ContainerVariables {
    private final Variables variables;

    ContainerVariables(Map<String, String> environment) {
        this.variables = new Variables(environment);
    }

    Optional<String> text(String name) {
        return variables.get(name, String::strip);
    }

    Optional<String> name(String variable, String kind) {
        return variables.get(variable, text -> Names.require(kind, text.strip()));
    }

    Optional<Boolean> flag(String name) {
        return variables.get(name, text -> switch (Names.key(text.strip())) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw Refusal.badInput("expected true or false, not '" + text + "'");
        });
    }

    Optional<Integer> number(String name, int min, int max) {
        return variables.get(name, text -> {
            int number = text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : -1;
            if (number < min || number > max) {
                throw Refusal.badInput("expected a whole number from " + min + " to " + max + ", not '" + text + "'");
            }
            return number;
        });
    }

    Optional<Map<String, String>> labels(String name) {
        return variables.get(name, text -> {
            Map<String, String> labels = new LinkedHashMap<>();
            for (String label : text.split(",", -1)) {
                String[] sides = label.split("=", 2);
                if (sides.length < 2 || sides[0].isBlank()) {
                    throw Refusal.badInput("expected labels such as region=eu,size=large, not '" + text + "'");
                }
                labels.put(sides[0].strip(), sides[1].strip());
            }
            return labels;
        });
    }

    /** Where the others reach this container: ATOLL_HOST, or else its own IP address. */
    Address reachedAt(int port) {
        return variables
                .get("ATOLL_HOST", host -> Address.parse(new Address(host.strip(), port).toString()))
                .orElseGet(() -> new Address(localHost().getHostAddress(), port));
    }

    /** The container's id under Docker, and the pod's name under Kubernetes. */
    String containerName() {
        return text("HOSTNAME").orElseGet(() -> localHost().getHostName());
    }

    private static InetAddress localHost() {
        try {
            return InetAddress.getLocalHost();
        } catch (UnknownHostException e) {
            throw Refusal.badInput("this container's name has no address (" + e.getMessage() + "): set ATOLL_HOST");
        }
    }
}
