package dev.atoll.common.commands;

import dev.atoll.v1.Authority;
import java.util.Map;

/** The permissions that say how far a sender may route a command. */
public final class RoutingPermissions {
    public static final String NAMES = "atoll.route.names";
    public static final String SELECTORS = "atoll.route.selectors";
    public static final String NET = "atoll.command.net";

    private RoutingPermissions() {}

    /** What the sender's own shard said. Of a node that it does not know, an operator has all that is not denied. */
    public static boolean holds(Authority sender, String node) {
        Map<String, Boolean> known = sender.getPermissionsMap();
        Boolean answer = known.get(node);
        if (answer != null || !sender.getOperator()) {
            return sender.getConsole() || Boolean.TRUE.equals(answer);
        }
        // Permission plugins deny whole families, as in -shop.*
        for (int dot = node.indexOf('.'); dot >= 0; dot = node.indexOf('.', dot + 1)) {
            if (!known.getOrDefault(node.substring(0, dot) + ".*", true)) {
                return false;
            }
        }
        return known.getOrDefault("*", true);
    }
}
