package dev.atoll.coordinator.templates;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.common.collect.Iterables;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Loop;
import dev.atoll.common.loop.Turns;
import dev.atoll.common.maps.MapFormat;
import dev.atoll.coordinator.blobs.Blobs;
import dev.atoll.coordinator.store.Store;
import dev.atoll.coordinator.store.Table;
import dev.atoll.v1.AddTemplateResponse;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.Template;
import dev.atoll.v1.TemplateContent;
import dev.atoll.v1.TemplateRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The templates and their versions. Changes are made one after another, each from what the last one stored. */
public final class Templates {
    private final Loop loop;
    private final Blobs blobs;
    private final Table<TemplateRecord> records;
    private final List<Consumer<String>> deleteListeners = new ArrayList<>();
    private final Turns turns = new Turns();
    /** Being deleted, so that nothing starts to use them once the listeners have agreed. */
    private List<Template> doomed = List.of();

    public Templates(Loop loop, Store store, Blobs blobs) {
        this.loop = loop;
        this.blobs = blobs;
        records = new Table<>(store, "templates", TemplateRecord.parser());
        blobs.keepWhile(sha256 -> all().anyMatch(template -> hashOf(template).equals(sha256)));
    }

    public static String hashOf(Template template) {
        return template.getContent().getBlob().getSha256();
    }

    /** Whether a shard's engine can load the format. */
    public static boolean reads(ShardProfile shard, String format) {
        return format.equals(MapFormat.STRUCTURE.id())
                || shard.getWorldFormatsList().contains(format);
    }

    /** The version that {@code name} (the newest) or {@code name@version} means now. Refuses if there is none. */
    public Template require(String reference) {
        List<Template> versions = covered(Reference.parse(reference));
        return versions.get(versions.size() - 1);
    }

    /**
     * Asked before a delete, which it vetoes by throwing a {@link Refusal}. It is given each reference that would stop
     * resolving, in lower case: {@code name@version} for each version, and {@code name} if no version is to be left.
     */
    public void onDelete(Consumer<String> listener) {
        deleteListeners.add(listener);
    }

    /** By name, then version. */
    Stream<Template> all() {
        return records.rows().values().stream().flatMap(record -> record.getVersionsList().stream());
    }

    CompletableFuture<AddTemplateResponse> add(String name, TemplateContent content, String requestId) {
        return turns.take(() -> store(name, content, requestId))
                .whenComplete((added, failure) -> blobs.settle(content.getBlob().getSha256()));
    }

    CompletableFuture<List<Template>> delete(String text) {
        return turns.take(() -> {
            Reference reference = Reference.parse(text);
            List<Template> going = covered(reference);
            String key = Names.key(reference.name());
            TemplateRecord record = records.get(key).orElseThrow();
            List<Template> kept = new ArrayList<>(record.getVersionsList());
            kept.removeAll(going);
            Stream.concat(
                            kept.isEmpty() ? Stream.of(key) : Stream.empty(),
                            going.stream().map(template -> key + "@" + template.getVersion()))
                    .forEach(lost -> deleteListeners.forEach(listener -> listener.accept(lost)));
            doomed = going;
            TemplateRecord rest =
                    record.toBuilder().clearVersions().addAllVersions(kept).build();
            return (kept.isEmpty() ? records.delete(key) : records.put(key, rest))
                    .whenComplete((done, failure) -> doomed = List.of())
                    .thenApply(done -> {
                        going.forEach(template -> blobs.release(hashOf(template)));
                        return going;
                    });
        });
    }

    private CompletableFuture<AddTemplateResponse> store(String name, TemplateContent content, String requestId) {
        String key = Names.key(Names.require("template", name));
        if (MapFormat.byId(content.getFormat()).isEmpty()) {
            throw Refusal.badInput("'" + content.getFormat() + "' is not a map format");
        }
        blobs.require(content.getBlob());
        TemplateRecord record = records.get(key).orElse(TemplateRecord.getDefaultInstance());
        Template newest = Iterables.getLast(record.getVersionsList(), null);
        if (newest != null && newest.getContent().equals(content)) {
            return completedFuture(
                    AddTemplateResponse.newBuilder().setTemplate(newest).build());
        }
        Template template = Template.newBuilder()
                .setName(newest == null ? name : newest.getName())
                .setVersion(record.getLastVersion() + 1)
                .setContent(content)
                .setCreatedUnixMillis(loop.now().toEpochMilli())
                .setRequestId(requestId)
                .build();
        return records.put(
                        key,
                        record.toBuilder()
                                .addVersions(template)
                                .setLastVersion(template.getVersion())
                                .build())
                .thenApply(done -> AddTemplateResponse.newBuilder()
                        .setTemplate(template)
                        .setAdded(true)
                        .build());
    }

    private List<Template> covered(Reference reference) {
        List<Template> versions = records.get(Names.key(reference.name())).stream()
                .flatMap(record -> record.getVersionsList().stream())
                .filter(template -> !doomed.contains(template))
                .toList();
        if (versions.isEmpty()) {
            throw Refusal.notFound(
                    "no template named " + reference.name() + " exists; add it with 'atoll template push'");
        }
        List<Template> covered = versions.stream().filter(reference::covers).toList();
        if (covered.isEmpty()) {
            throw Refusal.notFound("the template " + reference.name() + " has no version "
                    + reference.version().orElseThrow() + "; it has "
                    + versions.stream().map(Template::getVersion).toList());
        }
        return covered;
    }
}
