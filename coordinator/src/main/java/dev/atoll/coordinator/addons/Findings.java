package dev.atoll.coordinator.addons;

import dev.atoll.common.Refusal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What reading an add-on has turned up. Reading goes on after an error, so that one run names them all. */
final class Findings {
    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void error(String message) {
        errors.add(message);
    }

    void warn(String message) {
        warnings.add(message);
    }

    /** Notes the step's refusal as an error. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            error(refusal.getMessage());
        }
    }

    /** Notes the step's refusal as a warning. */
    void tolerate(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            warn(refusal.getMessage());
        }
    }

    void refuseIfAnyError() {
        if (!errors.isEmpty()) {
            throw Refusal.badInput((errors.size() > 1 ? errors.size() + " errors:\n" : "") + String.join("\n", errors));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
