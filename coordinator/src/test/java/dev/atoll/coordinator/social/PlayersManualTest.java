package dev.atoll.coordinator.social;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.ingame.Syntax;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.CommandCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Keeps the tables of {@code docs/players.md} in step with the catalog. */
class PlayersManualTest {
    private static final String UPDATE = "atoll.manual.update";

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private CommandCatalog catalog;

    @BeforeEach
    void receiveTheCatalog() {
        List<CommandCatalog> received = new CopyOnWriteArrayList<>();
        network.shard("one", shard -> shard.link().onNotice(CommandCatalog.class, received::add));
        catalog = await().until(() -> received, all -> !all.isEmpty()).get(0);
    }

    @Test
    void listsEveryCommand() throws IOException {
        assertTable(
                "| Command |",
                catalog.getCommandsList().stream()
                        .map(command -> row(
                                "`" + Syntax.usage(command).replace(" | ", "`<br>`") + "`",
                                command.getAliasesList().stream()
                                        .map(alias -> "`/" + alias + "`")
                                        .collect(Collectors.joining(", ")),
                                command.getDescription())));
    }

    @Test
    void listsEveryPermission() throws IOException {
        assertTable(
                "| Permission |",
                catalog.getPermissionsList().stream()
                        .map(node -> row(
                                "`" + node.getName() + "`",
                                node.getEveryone() ? "everyone" : "operators",
                                node.getDescription())));
    }

    @Test
    void noCommandHasANameThatWaterdogKeepsForItself() {
        assertThat(catalog.getCommandsList().stream()
                        .flatMap(command ->
                                Stream.concat(Stream.of(command.getName()), command.getAliasesList().stream())))
                .doesNotHaveDuplicates()
                .doesNotContain("server", "end")
                .noneMatch(name -> name.startsWith("wd"));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static void assertTable(String header, Stream<String> rows) throws IOException {
        Path page = Path.of(System.getProperty("atoll.root"), "docs", "players.md");
        List<String> expected = rows.toList();
        List<String> lines = new ArrayList<>(Files.readAllLines(page));
        int start =
                (int) lines.stream().takeWhile(line -> !line.startsWith(header)).count() + 2;
        int length = (int) lines.stream()
                .skip(start)
                .takeWhile(line -> line.startsWith("|"))
                .count();
        List<String> written = lines.subList(start, start + length);
        if (Boolean.getBoolean(UPDATE)) {
            written.clear();
            written.addAll(expected);
            Files.writeString(page, String.join("\n", lines) + "\n");
        }
        assertThat(written)
                .as("the rows under '%s' in docs/players.md; -D%s rewrites them", header, UPDATE)
                .containsExactlyElementsOf(expected);
    }
}
