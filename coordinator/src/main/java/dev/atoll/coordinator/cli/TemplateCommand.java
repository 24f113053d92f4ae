package dev.atoll.coordinator.cli;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.blobs.BlobClient;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.maps.ImportedMap;
import dev.atoll.coordinator.maps.MapImport;
import dev.atoll.v1.AddTemplateRequest;
import dev.atoll.v1.AddTemplateResponse;
import dev.atoll.v1.Blob;
import dev.atoll.v1.DeleteTemplateRequest;
import dev.atoll.v1.ListTemplatesRequest;
import dev.atoll.v1.ListTemplatesResponse;
import dev.atoll.v1.SaveTemplateRequest;
import dev.atoll.v1.Template;
import dev.atoll.v1.TemplateContent;
import dev.atoll.v1.TemplateServiceGrpc;
import io.grpc.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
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
    void push(@Parameters(paramLabel = "NAME") String name, @Parameters(paramLabel = "PATH") Path source)
            throws IOException {
        Names.require("template", name);
        Path file = Files.createTempFile("atoll-template", ".zip");
        // For a push that is interrupted from the keyboard.
        file.toFile().deleteOnExit();
        try {
            ImportedMap map = MapImport.pack(source, file);
            TemplateContent content = map.packaged().content();
            report(
                    terminal.client().call(BlobClient.TIME_LIMIT, channel -> add(channel, name, content, file)),
                    map.warnings());
        } finally {
            Files.deleteIfExists(file);
        }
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
            @Parameters(paramLabel = "NAME") String name,
            @Parameters(paramLabel = "WORLD") String world,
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
        report(
                terminal.client()
                        .call(
                                BlobClient.TIME_LIMIT,
                                channel -> TemplateServiceGrpc.newBlockingStub(channel)
                                        .saveTemplate(request)),
                List.of());
    }

    @Command(name = "delete", description = "Delete a template, or one version. Worlds that were made from it stay.")
    void delete(@Parameters(paramLabel = "NAME[@VERSION]") String reference) {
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

    private AddTemplateResponse add(Channel channel, String name, TemplateContent content, Path file) {
        Blob blob = content.getBlob();
        try {
            new BlobClient(channel).upload(file, blob, new UploadBar(terminal.err(), blob.getSize()));
        } catch (IOException e) {
            throw Refusal.failed(file + ": cannot be read (" + e + ")");
        }
        return TemplateServiceGrpc.newBlockingStub(channel)
                .addTemplate(AddTemplateRequest.newBuilder()
                        .setName(name)
                        .setContent(content)
                        .build());
    }

    private void report(AddTemplateResponse response, List<String> ownWarnings) {
        List<String> warnings = Stream.concat(ownWarnings.stream(), response.getWarningsList().stream())
                .toList();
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
