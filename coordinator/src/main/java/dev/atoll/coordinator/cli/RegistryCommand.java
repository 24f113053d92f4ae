package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.addons.AddonSource;
import dev.atoll.coordinator.addons.AddonUpload;
import dev.atoll.coordinator.cli.RegistryViews.AddonView;
import dev.atoll.coordinator.cli.RegistryViews.ChangeView;
import dev.atoll.coordinator.cli.RegistryViews.DiffView;
import dev.atoll.coordinator.cli.RegistryViews.DifferenceView;
import dev.atoll.coordinator.cli.RegistryViews.EntryView;
import dev.atoll.coordinator.cli.RegistryViews.RevisionView;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.enchantments.EnchantmentFiles;
import dev.atoll.v1.Addon;
import dev.atoll.v1.ChangeTerms;
import dev.atoll.v1.DiffRevisionsRequest;
import dev.atoll.v1.GetRevisionRequest;
import dev.atoll.v1.GetRevisionResponse;
import dev.atoll.v1.ListRevisionsRequest;
import dev.atoll.v1.ListRevisionsResponse;
import dev.atoll.v1.RegistryChange;
import dev.atoll.v1.RegistryServiceGrpc;
import dev.atoll.v1.RemoveAddonRequest;
import dev.atoll.v1.RollBackRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll registry ...}. */
@Command(
        name = "registry",
        subcommands = {RegistryStatusCommand.class, RolloutCommand.class},
        description = "Publish custom blocks, enchantments and resource packs to every shard.")
final class RegistryCommand {
    private static final String PATH = "A folder, .mcaddon, .mcpack or zip, or a YAML file of enchantments.";
    private static final String REVISION = "A number, a digest or 'newest'.";

    /** What every command that makes a revision takes. */
    static final class Terms {
        @Option(
                names = "--allow-breaking",
                description = "Remove or reshape things although stored worlds or items may hold them.")
        private boolean allowBreaking;

        ChangeTerms build() {
            return ChangeTerms.newBuilder()
                    .setKey(UUID.randomUUID().toString())
                    .setAllowBreaking(allowBreaking)
                    .build();
        }
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "check", description = "Read an add-on, and name its errors and all that will not take effect.")
    void check(@Parameters(paramLabel = "PATH", description = PATH) Path path) {
        try (AddonSource source = AddonSource.read(path)) {
            Addon.Builder addon = source.addon().toBuilder();
            source.packs().forEach(pack -> addon.addPacks(pack.description()));
            List<String> warnings = new ArrayList<>(source.warnings());
            warnings.addAll(EnchantmentFiles.warningsAbout(addon.getEnchantmentsList()));
            AddonView view = AddonView.of(addon.build(), warnings);
            terminal.print(view, warned(warnings) + view.text());
        }
    }

    @Command(name = "publish", description = "Add an add-on to the registry, or replace its earlier release.")
    void publish(
            @Parameters(paramLabel = "PATH", description = PATH) Path path,
            @Option(
                            names = "--name",
                            defaultValue = "",
                            paramLabel = "NAME",
                            description = "By default that of the live add-on with the same packs, or else the file's.")
                    String name,
            @Mixin Terms terms) {
        try (AddonSource source = AddonSource.read(path)) {
            print(AddonUpload.publish(terminal.client(), source, name, terms.build()), source.warnings());
        }
    }

    @Command(name = "remove", description = "Take an add-on out of the registry.")
    void remove(
            @Parameters(paramLabel = "NAME", description = "The add-on, as 'registry show' names it.") String name,
            @Mixin Terms terms) {
        RemoveAddonRequest request = RemoveAddonRequest.newBuilder()
                .setTerms(terms.build())
                .setName(name)
                .build();
        print(call(stub -> stub.removeAddon(request)), List.of());
    }

    @Command(name = "rollback", description = "Make an earlier revision, by default the previous one, the newest.")
    void rollback(
            @Parameters(paramLabel = "REVISION", arity = "0..1", defaultValue = "", description = REVISION)
                    String revision,
            @Mixin Terms terms) {
        RollBackRequest request = RollBackRequest.newBuilder()
                .setTerms(terms.build())
                .setRevision(revision)
                .build();
        print(call(stub -> stub.rollBack(request)), List.of());
    }

    @Command(name = "history", description = "List the revisions, newest first.")
    void history() {
        ListRevisionsResponse response = call(stub -> stub.listRevisions(ListRevisionsRequest.getDefaultInstance()));
        terminal.print(
                response.getEntriesList().stream().map(EntryView::of).toList(),
                new Table<EntryView>("Nothing has been published.")
                        .column("NUMBER", EntryView::number)
                        .column("REVISION", EntryView::revision)
                        .column("CREATED", EntryView::created)
                        .column("ACTION", EntryView::action));
    }

    @Command(name = "show", description = "List what a revision holds, by default the newest.")
    void show(
            @Parameters(paramLabel = "REVISION", arity = "0..1", defaultValue = "", description = REVISION)
                    String revision) {
        GetRevisionResponse response = call(stub -> stub.getRevision(
                GetRevisionRequest.newBuilder().setRevision(revision).build()));
        RevisionView view = new RevisionView(
                response.getEntry().getNumber(),
                response.getEntry().getDigest(),
                response.getRevision().getAddonsList().stream()
                        .map(addon -> AddonView.of(addon, null))
                        .toList());
        terminal.print(
                view,
                "Revision " + view.number() + (view.addons().isEmpty() ? " is empty." : " (" + view.revision() + ")")
                        + view.addons().stream()
                                .map(addon -> "\n" + addon.text())
                                .collect(Collectors.joining()));
    }

    @Command(name = "diff", description = "Name what differs between two revisions or shards.")
    void diff(
            @Parameters(paramLabel = "A", description = "A revision or a shard.") String from,
            @Parameters(paramLabel = "B", description = "Likewise.") String to) {
        DiffRevisionsRequest request =
                DiffRevisionsRequest.newBuilder().setFrom(from).setTo(to).build();
        List<DifferenceView> differences =
                DifferenceView.of(call(stub -> stub.diffRevisions(request)).getDifferencesList());
        terminal.print(
                new DiffView(from, to, differences),
                differences.isEmpty()
                        ? from + " and " + to + " do not differ."
                        : "From " + from + " to " + to + ":"
                                + differences.stream()
                                        .map(one -> "\n  " + one.text())
                                        .collect(Collectors.joining()));
    }

    private void print(RegistryChange change, List<String> found) {
        List<String> warnings =
                Stream.concat(found.stream(), change.getWarningsList().stream()).toList();
        ChangeView view = new ChangeView(
                change.getEntry().getNumber(),
                change.getEntry().getDigest(),
                change.getChanged(),
                DifferenceView.of(change.getDifferencesList()),
                warnings);
        terminal.print(view, warned(warnings) + view.text());
    }

    private static String warned(List<String> warnings) {
        return warnings.stream().map(warning -> "warning: " + warning + "\n").collect(Collectors.joining());
    }

    private <T> T call(Function<RegistryServiceGrpc.RegistryServiceBlockingStub, T> request) {
        return terminal.client().call(channel -> request.apply(RegistryServiceGrpc.newBlockingStub(channel)));
    }
}
