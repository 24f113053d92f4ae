package dev.atoll.coordinator.addons;

import dev.atoll.common.Names;
import dev.atoll.common.maps.Content;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One pack of an add-on.
 *
 * @param name how messages refer to it
 * @param files by their path from the pack's root, without the manifest
 * @param manifest absent for a bare folder of blocks
 */
record Pack(String name, SortedMap<String, Content> files, Json manifest) {
    private static final Pattern UUID_FORM = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    /** Such as "resources", "data" and "script". */
    Set<String> moduleTypes() {
        return manifest.get("modules").items().stream()
                .map(module -> Names.key(module.get("type").text()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    boolean holdsResources() {
        return moduleTypes().contains("resources");
    }

    boolean holdsBehaviour() {
        return !manifest.present()
                || !Collections.disjoint(moduleTypes(), Set.of("data", "script", "javascript", "client_data"));
    }

    Optional<String> uuid() {
        if (!manifest.present()) {
            return Optional.empty();
        }
        Json json = manifest.get("header").get("uuid", "pack_id");
        String uuid = Names.key(json.text().strip());
        if (!UUID_FORM.matcher(uuid).matches()) {
            throw json.expected("a UUID");
        }
        return Optional.of(uuid);
    }
}
