package dev.atoll.coordinator.templates;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.v1.Template;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** {@code name} or {@code name@version}. */
record Reference(String name, OptionalInt version) {
    private static final Pattern VERSION = Pattern.compile("[1-9][0-9]{0,8}");

    static Reference parse(String text) {
        String[] parts = text.split("@", 2);
        String name = Names.require("template", parts[0]);
        if (parts.length == 1) {
            return new Reference(name, OptionalInt.empty());
        }
        if (!VERSION.matcher(parts[1]).matches()) {
            throw Refusal.badInput(
                    "'" + text + "' is not a template: a version is a number from 1, as in " + name + "@2");
        }
        return new Reference(name, OptionalInt.of(Integer.parseInt(parts[1])));
    }

    boolean covers(Template template) {
        return version.orElse(template.getVersion()) == template.getVersion();
    }
}
