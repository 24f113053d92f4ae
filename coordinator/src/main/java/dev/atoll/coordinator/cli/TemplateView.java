package dev.atoll.coordinator.cli;

import dev.atoll.v1.Blob;
import dev.atoll.v1.Template;
import java.time.Instant;
import java.util.Map;

/** A version of a template as the CLI prints one. {@code cachedOn} counts shards. */
record TemplateView(String name, int version, String format, String sha256, long bytes, String created, int cachedOn) {
    static TemplateView of(Template template, Map<String, Integer> cachedOn) {
        Blob blob = template.getContent().getBlob();
        return new TemplateView(
                template.getName(),
                template.getVersion(),
                template.getContent().getFormat(),
                blob.getSha256(),
                blob.getSize(),
                Instant.ofEpochSecond(template.getCreatedUnixMillis() / 1000).toString(),
                cachedOn.getOrDefault(blob.getSha256(), 0));
    }

    String reference() {
        return name + "@" + version;
    }
}
