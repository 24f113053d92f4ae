package dev.atoll.coordinator.cli;

import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.TemplateUpload;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.AddTemplateResponse;
import dev.atoll.v1.DeleteTemplateRequest;
import dev.atoll.v1.ListTemplatesRequest;
import dev.atoll.v1.ListTemplatesResponse;
import dev.atoll.v1.SaveTemplateRequest;
import dev.atoll.v1.Template;
import dev.atoll.v1.TemplateServiceGrpc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll template ...}. */
@Command(name = "template", description = "Push, list, save and delete the maps that worlds are made from.")
final class TemplateCommand {
    @Mixin
    private final Terminal terminal = new Terminal();

    /** What a push or a save prints. */
    record Added(
            String name, int version, String format, String sha256, long bytes, boolean added, List<String> warnings) {}

    @Command(name = "push", description = "Store a world folder, zip, .mcworld or .mcstructure as a new version.")
    void push(
            @Parameters(paramLabel = "NAME", description = "The template. A new name makes a new one.") String name,
            @Parameters(paramLabel = "PATH", description = "The folder or file.") Path source)
            throws IOException {
        Names.require("template", name);
        report(TemplateUpload.push(terminal::client, name, source, bytes -> new UploadBar(terminal.err(), bytes)));
    }

    @Command(name = "list", description = "List every version of every template.")
    void list() {
        ListTemplatesResponse response = terminal.client()
                .call(channel -> TemplateServiceGrpc.newBlockingStub(channel)
                        .listTemplates(ListTemplatesRequest.getDefaultInstance()));
        terminal.print(
                response.getTemplatesList().stream()
                        .map(template -> TemplateView.of(template, response.getCachedOnMap()))
                        .toList(),
                new Table<TemplateView>("No template has been pushed.")
                        .column("NAME", TemplateView::name)
                        .column("VERSION", TemplateView::version)
                        .column("FORMAT", TemplateView::format)
                        .column("SIZE", template -> UploadBar.size(template.bytes()))
                        .column("HASH", template -> template.sha256().substring(0, 12))
                        .column("CREATED", TemplateView::created)
                        .column("CACHED ON", template -> Words.count(template.cachedOn(), "shard")));
    }

    @Command(name = "save", description = "Store a live world, as it is now, as a new version.")
    void save(
            @Parameters(paramLabel = "NAME", description = "The template. A new name makes a new one.") String name,
            @Parameters(paramLabel = "WORLD", description = "The world to store.") String world,
            @Option(
                            names = "--shard",
                            defaultValue = "",
                            paramLabel = "SHARD",
                            description = "Which shard's, if several have a world of that name.")
                    String shard) {
        SaveTemplateRequest request = SaveTemplateRequest.newBuilder()
                .setName(name)
                .setWorld(world)
                .setShard(shard)
                .setRequestId(UUID.randomUUID().toString())
                .build();
        report(terminal.client()
                .call(
                        BlobClient.TIME_LIMIT,
                        channel -> TemplateServiceGrpc.newBlockingStub(channel).saveTemplate(request)));
    }

    @Command(name = "delete", description = "Delete a template, or one version. Worlds that were made from it stay.")
    void delete(
            @Parameters(paramLabel = "NAME[@VERSION]", description = "The template, or one version of it.")
                    String reference) {
        DeleteTemplateRequest request =
                DeleteTemplateRequest.newBuilder().setReference(reference).build();
        List<Template> deleted = terminal.client()
                .call(channel -> TemplateServiceGrpc.newBlockingStub(channel).deleteTemplate(request))
                .getDeletedList();
        String name = deleted.get(0).getName();
        terminal.print(
                Map.of(
                        "name",
                        name,
                        "versions",
                        deleted.stream().map(Template::getVersion).toList()),
                "Deleted " + Words.count(deleted.size(), "version") + " of " + name + ".");
    }

    private void report(AddTemplateResponse response) {
        List<String> warnings = response.getWarningsList();
        warnings.forEach(warning -> terminal.progress("warning: " + warning));
        TemplateView view = TemplateView.of(response.getTemplate(), Map.of());
        terminal.print(
                new Added(
                        view.name(),
                        view.version(),
                        view.format(),
                        view.sha256(),
                        view.bytes(),
                        response.getAdded(),
                        warnings),
                response.getAdded()
                        ? "Stored " + view.reference() + " (" + view.format() + ", " + UploadBar.size(view.bytes())
                                + ")."
                        : view.reference() + " already has this content.");
    }
}
