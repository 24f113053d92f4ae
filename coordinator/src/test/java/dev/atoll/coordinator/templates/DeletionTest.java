package dev.atoll.coordinator.templates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Refusal;
import dev.atoll.common.loop.ThreadLoop;
import dev.atoll.coordinator.blobs.Blobs;
import dev.atoll.coordinator.games.Games;
import dev.atoll.coordinator.testing.SlowStore;
import dev.atoll.v1.GameFile;
import dev.atoll.v1.Template;
import dev.atoll.v1.TemplateRecord;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeletionTest {
    @Test
    void aMapCannotBeDeletedWhileAGameThatPlaysItIsBeingStored() {
        TemplateRecord ice = TemplateRecord.newBuilder()
                .addVersions(Template.newBuilder().setName("ice").setVersion(1))
                .build();
        SlowStore store = new SlowStore(Map.of("templates", Map.of("ice", ice.toByteString())));
        ThreadLoop stopped = new ThreadLoop("unused", fault -> {});
        stopped.close();
        Templates templates = new Templates(stopped, store, new Blobs(stopped, store));
        GameFile tag = GameFile.newBuilder()
                .setSource("tag.yml")
                .setText("{name: tag, maps: [ice]}")
                .build();

        new Games(store, templates).apply(List.of(tag));

        assertThat(templates.delete("ice"))
                .failsWithin(Duration.ZERO)
                .withThrowableThat()
                .withMessageContaining("the game tag is played on ice");
        store.writes().get(0).answer().completeExceptionally(Refusal.failed("Redis is not available"));
        templates.delete("ice");
        assertThat(store.writes()).hasSize(2);
    }
}
