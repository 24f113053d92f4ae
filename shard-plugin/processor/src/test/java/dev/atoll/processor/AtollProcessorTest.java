package dev.atoll.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles small plugins with the real compiler, against the real engine. */
@SuppressWarnings("checkstyle:LineLength") // A case to a line.
class AtollProcessorTest {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES =
            JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    private static final String IMPORTS = Stream.of(
                    "cn.nukkit",
                    "cn.nukkit.command",
                    "cn.nukkit.event",
                    "cn.nukkit.event.block",
                    "cn.nukkit.event.player",
                    "cn.nukkit.plugin",
                    "dev.atoll.api",
                    "dev.atoll.api.annotation",
                    "dev.atoll.api.enchantment",
                    "dev.atoll.api.event",
                    "dev.atoll.api.match")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining("", "package demo;", "\n"));
    private static final String MARK = "@AtollPlugin(name = \"Demo\", version = \"1\")";

    @TempDir
    Path folder;

    @Test
    void writesTheManifestAndTheIndexAndDoesSoAgain() throws IOException {
        String mark = """
                @AtollPlugin(name = "Demo", version = "1.0", description = "Say \\"no\\": é\\n", authors = "yes",
                        load = AtollPlugin.Load.STARTUP, depend = "Bank", softDepend = "Maps", loadBefore = "Shop",
                        permissions = @Permission(name = "demo.hi", holders = Permission.Holders.EVERYONE))
                """;
        String body = """
                @CommandHandler(name = "hi", aliases = "ho", usage = "/hi", permission = "demo.hi")
                boolean hi(Player player, String[] words) { return true; }
                abstract static class Base { @EventHandler public void on(NetworkJoinEvent event) {} }
                static class Heir extends Base implements Listener { Heir(Atoll atoll, Main plugin) {} }
                @Manual class Own implements Listener { @EventHandler void on(PlayerJoinEvent event) {} }
                static class ByHand implements Game, Listener {
                    public void start() {}
                    @EventHandler void on(BlockBreakEvent event) {}
                }
                @GameHandler("tag") static class Tag implements Game { Tag(Match match, Plugin plugin) {} public void start() {} }
                static class Glow {
                    @EnchantmentHandler(enchantment = "demo:glow", on = EnchantmentHandler.On.HOLD)
                    void on(Activation activation, boolean active) {}
                }
                """;

        assertThat(errors(mark, body)).isEmpty();
        assertThat(errors(mark, body)).isEmpty();

        assertThat(folder.resolve("META-INF/atoll/index"))
                .hasContent("demo.Main\ndemo.Main$Glow\ndemo.Main$Heir\ndemo.Main$Tag");
        assertThat(folder.resolve("plugin.yml")).hasContent("""
                # Written by Atoll's annotation processor.
                name: "Demo"
                version: "1.0"
                main: "demo.Main"
                api: ["1.0.0"]
                description: "Say \\u0022no\\u0022: \\u00e9\\u000a"
                authors: ["yes"]
                load: "STARTUP"
                depend: ["Atoll", "Bank"]
                softdepend: ["Maps"]
                loadbefore: ["Shop"]
                commands:
                  "hi":
                    description: ""
                    usage: "/hi"
                    aliases: ["ho"]
                    permission: "demo.hi"
                permissions:
                  "demo.hi":
                    default: "true"
                """);
    }

    @Test
    void leavesAHandWrittenManifestAlone() throws IOException {
        Path manifest = Files.writeString(folder.resolve("plugin.yml"), "name: Own\n");
        String body =
                "static class Hi { Hi(Main plugin) {} @CommandHandler(name = \"hi\", permission = \"own\") void hi(Player p) {} }";

        assertThat(errors("", body)).isEmpty();
        assertThat(errors(MARK, "")).singleElement().asString().contains("hand-written plugin.yml");

        assertThat(manifest).hasContent("name: Own\n");
        assertThat(folder.resolve("META-INF/atoll/index")).hasContent("demo.Main$Hi");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            must implement Listener     | static class A { @EventHandler void on(PlayerJoinEvent e) {} }
            must take one event         | static class A implements Listener { @EventHandler void on(String e) {} }
            no static getHandlers       | static class A implements Listener { @EventHandler void on(PlayerEvent e) {} }
            top-level or static         | class A { @CommandHandler(name = "a") void a(Player p) {} }
            have one constructor        | static class A { A() {} A(Main m) {} @CommandHandler(name = "a") void a(Player p) {} }
            but no dev.atoll.api.match  | static class A { A(Match m) {} @CommandHandler(name = "a") void a(Player p) {} }
            a CommandSender or a Player | @CommandHandler(name = "a") void a() {}
            a CommandSender or a Player | @CommandHandler(name = "a") void a(Player p, String word) {}
            void or boolean             | @CommandHandler(name = "a") int a(Player p) { return 0; }
            not a valid command name    | @CommandHandler(name = "/A") void a(Player p) {}
            or alias named a            | @CommandHandler(name = "a", aliases = "a") void a(Player p) {}
            is not declared             | @CommandHandler(name = "a", permission = "typo") void a(Player p) {}
            in a @Manual class          | @Manual static class A { @CommandHandler(name = "a") void a(Player p) {} }
            made anew for each match    | abstract class A implements Game { @CommandHandler(name = "a") void a(Player p) {} }
            must implement Game         | @GameHandler("a") static class A {}
            not a valid game name       | @GameHandler("a b") static class A extends Plain {}
            has another @GameHandler    | @GameHandler("a") static class A extends Plain {} @GameHandler("A") static class B extends Plain {}
            belongs to no world         | abstract class A implements Game { @EventHandler void on(NetworkJoinEvent e) {} }
            (BlockBreakEvent, Activat   | @EnchantmentHandler(enchantment = "a:b", on = MINE) void a(PlayerJoinEvent e, Activation a) {}
            write namespace:name        | @EnchantmentHandler(enchantment = "b", on = MINE) void a(Event e, Activation a) {}
            has one @AtollPlugin        | @AtollPlugin(name = "B", version = "1") public static class B extends PluginBase {}
            constructor that takes noth | Main(int number) {}
            """)
    void aMistakeInAClassIsACompileError(String cause, String body) throws IOException {
        String plain = "static class Plain implements Game { public void start() {} }";

        assertThat(errors(MARK, plain + body.replace("MINE", "EnchantmentHandler.On.MINE")))
                .singleElement()
                .asString()
                .contains(cause);
        assertThat(folder.resolve("plugin.yml")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            not a valid plugin name | name = "My Game", version = "1"
            Atoll is taken          | name = "atoll", version = "1"
            version is empty        | name = "A", version = " "
            cannot name itself      | name = "A", version = "1", softDepend = "A"
            before and after Atoll  | name = "A", version = "1", loadBefore = "Atoll"
            declared twice          | name = "A", version = "1", permissions = {@Permission(name = "a"), @Permission(name = "a")}
            """)
    void aMistakeInTheDescriptionIsACompileError(String cause, String terms) throws IOException {
        assertThat(errors("@AtollPlugin(" + terms + ")", ""))
                .singleElement()
                .asString()
                .contains(cause);
    }

    private List<String> errors(String mark, String body) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Main.java"), IMPORTS + mark + " public class Main extends PluginBase {" + body + "}");
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options =
                List.of("-proc:only", "-d", folder.toString(), "-processor", AtollProcessor.class.getName());
        JAVAC.getTask(null, FILES, found, options, null, FILES.getJavaFileObjects(source))
                .call();
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> each.getMessage(Locale.ROOT))
                .toList();
    }
}
