package dev.atoll.coordinator.templates;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.AddTemplateRequest;
import dev.atoll.v1.AddTemplateResponse;
import dev.atoll.v1.CaptureWorld;
import dev.atoll.v1.DeleteTemplateRequest;
import dev.atoll.v1.DeleteTemplateResponse;
import dev.atoll.v1.ListTemplatesRequest;
import dev.atoll.v1.ListTemplatesResponse;
import dev.atoll.v1.SaveTemplateRequest;
import dev.atoll.v1.Template;
import dev.atoll.v1.TemplateContent;
import dev.atoll.v1.TemplateServiceGrpc;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Lists, adds, saves and deletes templates for an operator. */
public final class TemplateService extends TemplateServiceGrpc.TemplateServiceImplBase {
    private final Templates templates;
    private final ShardCaches caches;
    private final Shards shards;

    public TemplateService(Templates templates, ShardCaches caches, Shards shards) {
        this.templates = templates;
        this.caches = caches;
        this.shards = shards;
    }

    @Override
    public void listTemplates(ListTemplatesRequest request, StreamObserver<ListTemplatesResponse> response) {
        Rpc.answerNow(response, () -> {
            ListTemplatesResponse.Builder list = ListTemplatesResponse.newBuilder();
            templates.all().forEach(template -> {
                list.addTemplates(template);
                int holders = caches.holding(template).size();
                if (holders > 0) {
                    list.putCachedOn(Templates.hashOf(template), holders);
                }
            });
            return list.build();
        });
    }

    @Override
    public void addTemplate(AddTemplateRequest request, StreamObserver<AddTemplateResponse> response) {
        Rpc.answer(
                response,
                () -> templates.add(request.getName(), request.getContent(), "").thenApply(this::withWarnings));
    }

    @Override
    public void saveTemplate(SaveTemplateRequest request, StreamObserver<AddTemplateResponse> response) {
        Rpc.answer(response, () -> save(request));
    }

    @Override
    public void deleteTemplate(DeleteTemplateRequest request, StreamObserver<DeleteTemplateResponse> response) {
        Rpc.answer(
                response,
                () -> templates
                        .delete(request.getReference())
                        .thenApply(deleted -> DeleteTemplateResponse.newBuilder()
                                .addAllDeleted(deleted)
                                .build()));
    }

    private CompletableFuture<AddTemplateResponse> save(SaveTemplateRequest request) {
        Names.require("template", request.getName());
        String id = request.getRequestId();
        Optional<Template> earlier = templates
                .all()
                .filter(template -> !id.isEmpty() && template.getRequestId().equals(id))
                .findAny();
        if (earlier.isPresent()) {
            return completedFuture(AddTemplateResponse.newBuilder()
                    .setTemplate(earlier.get())
                    .setAdded(true)
                    .build());
        }
        LiveShard shard = holderOf(request);
        CaptureWorld capture = CaptureWorld.newBuilder()
                .setWorld(shard.world(request.getWorld()).orElseThrow().getName())
                .build();
        return shard.peer()
                .call(capture, TemplateContent.class, BlobClient.TIME_LIMIT)
                .thenCompose(content -> templates.add(request.getName(), content, id));
    }

    private LiveShard holderOf(SaveTemplateRequest request) {
        String world = request.getWorld();
        boolean anywhere = request.getShard().isEmpty();
        List<LiveShard> holders = (anywhere ? shards.all() : List.of(shards.require(request.getShard())))
                .stream().filter(shard -> shard.world(world).isPresent()).toList();
        if (holders.isEmpty()) {
            throw Refusal.notFound(
                    "no world named " + world + " is loaded" + (anywhere ? "" : " on " + request.getShard()));
        }
        if (holders.size() > 1) {
            throw Refusal.refused(holders.size() + " shards have a world named " + world + "; name one, as in --shard "
                    + holders.get(0).name());
        }
        return holders.get(0);
    }

    private AddTemplateResponse withWarnings(AddTemplateResponse added) {
        String format = added.getTemplate().getContent().getFormat();
        if (shards.all().isEmpty()
                || shards.all().stream().anyMatch(shard -> Templates.reads(shard.profile(), format))) {
            return added;
        }
        return added.toBuilder()
                .addWarnings("no connected shard reads the " + format + " format, so no world can be made from it yet")
                .build();
    }
}
