package dev.atoll.coordinator.worlds;

import com.google.common.primitives.Ints;
import dev.atoll.common.Chunks;
import dev.atoll.common.Words;
import dev.atoll.v1.CreateWorldRequest;
import dev.atoll.v1.GeneratorType;
import dev.atoll.v1.Template;
import dev.atoll.v1.WorldSpec;
import java.util.Optional;

/** What a request asks of a shard, with its template resolved once for all attempts. */
record Demand(CreateWorldRequest request, Optional<Template> template, int tickingChunks) {
    Demand(CreateWorldRequest request, Optional<Template> template) {
        this(request, template, tickingChunksOf(request.getSpec()));
    }

    static int tickingChunksOf(WorldSpec spec) {
        return Ints.saturatedCast(
                spec.getTickingAreasList().stream().mapToLong(Chunks::in).sum());
    }

    WorldSpec spec() {
        return request.getSpec();
    }

    /** What a made-up name starts with. */
    String stem() {
        if (!spec().getGame().isEmpty()) {
            return spec().getGame();
        }
        GeneratorType type = spec().getGenerator().getType();
        return template.map(Template::getName)
                .orElse(type == GeneratorType.GENERATOR_TYPE_UNSPECIFIED ? "void" : Words.of(type));
    }
}
