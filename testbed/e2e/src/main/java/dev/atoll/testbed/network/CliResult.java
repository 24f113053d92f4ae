package dev.atoll.testbed.network;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** How a run of the CLI ended, and what it wrote to standard output and standard error. */
public record CliResult(List<String> command, int exit, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Returns itself if the exit code is 0. */
    public CliResult orThrow() {
        if (exit != 0) {
            throw new IllegalStateException(
                    "'atoll " + String.join(" ", command) + "' exited with " + exit + ":\n" + err + out);
        }
        return this;
    }

    public JsonNode json() {
        try {
            return JSON.readTree(out);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("not JSON: " + this, e);
        }
    }
}
