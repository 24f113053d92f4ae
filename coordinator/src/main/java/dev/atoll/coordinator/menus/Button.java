package dev.atoll.coordinator.menus;

import dev.atoll.common.loop.Futures;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * A button. A press counts only if the page still has a button with its key.
 *
 * @param permission needed to see and to press it, besides the menu's own
 * @param next the page that follows the action; empty to close the menu
 */
record Button(
        String key,
        String label,
        Optional<String> permission,
        Supplier<CompletableFuture<?>> action,
        Optional<Page> next) {

    static Button to(String key, String label, Page page) {
        return doing(key, label, Futures::done).then(page);
    }

    static Button doing(String key, String label, Supplier<CompletableFuture<?>> action) {
        return new Button(key, label, Optional.empty(), action, Optional.empty());
    }

    Button then(Page page) {
        return new Button(key, label, permission, action, Optional.of(page));
    }

    Button needing(String node) {
        return new Button(key, label, Optional.of(node), action, next);
    }

    boolean allowedBy(Collection<String> permissions) {
        return permission.map(permissions::contains).orElse(true);
    }
}
