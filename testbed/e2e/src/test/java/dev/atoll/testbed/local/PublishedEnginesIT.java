package dev.atoll.testbed.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.network.Cli;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.FreePorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code --engine mot} with real Maven, on repositories that are folders. The engines in them are a few lines each,
 * published as the real ones are: Nukkit-MOT without its libraries, and WaterdogPE whole, with a POM that lists them.
 */
class PublishedEnginesIT {
    @TempDir
    Path folder;

    private TestHome home;
    private Cli cli;

    @BeforeEach
    void pointMavenAtFolders() throws IOException {
        home = new TestHome(folder);
        // Every repository is mirrored, so nothing is asked of the internet. Maven's own plugins come from this build.
        Path settings = Files.writeString(folder.resolve("settings.xml"), """
                <settings>
                  <localRepository>%s</localRepository>
                  <mirrors>
                    <mirror><id>a</id><mirrorOf>waterdog-repo</mirrorOf><url>%s</url></mirror>
                    <mirror><id>b</id><mirrorOf>*,!plugins</mirrorOf><url>%s</url></mirror>
                  </mirrors>
                  <profiles><profile><id>p</id><pluginRepositories>
                    <pluginRepository>
                      <id>plugins</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>
                    </pluginRepository>
                  </pluginRepositories></profile></profiles>
                  <activeProfiles><activeProfile>p</activeProfile></activeProfiles>
                </settings>
                """.formatted(
                        folder.resolve("cache"),
                        folder.resolve("waterdog").toUri(),
                        folder.resolve("central").toUri(),
                        Path.of(System.getProperty("localRepository")).toUri()));
        cli = home.cli()
                .with("ATOLL_MAVEN_SETTINGS", settings.toString())
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    }

    @AfterEach
    void stop() {
        cli.run("down").orThrow();
    }

    @Test
    void getsBothEnginesOnceAndRunsThem() throws IOException {
        String[] options = {"--engine", "mot", "--shards", "1", "--port", Integer.toString(FreePorts.first())};
        publishNukkitMot();
        CliResult withoutProxy = TestHome.up(cli, options);
        assertThat(withoutProxy.exit()).isEqualTo(1);
        assertThat(withoutProxy.err().lines())
                .last()
                .asString()
                .contains("Maven could not get WaterdogPE", home.log("maven").toString());

        publishWaterdog();
        CliResult result = TestHome.up(cli, options);
        assertThat(result.err()).contains("Getting WaterdogPE").doesNotContain("Getting Nukkit-MOT");
        assertThat(home.log("shard-1")).content().contains("said by the library");
        assertThat(home.log("proxy-1")).content().contains("the proxy ran");

        // This shard dies at boot, with Redis, the coordinator and the proxy running.
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err().lines())
                .last()
                .isEqualTo(
                        "atoll: shard-1 exited with code 7 while the network was starting; see " + home.log("shard-1"));
        home.assertNothingRuns();
    }

    private void publishNukkitMot() throws IOException {
        Map<String, byte[]> library =
                compile("example.Library", "public static String say() { return \"said by the library\"; }");
        publish("central", "example:library:1", "", library);
        Map<String, byte[]> engine = new HashMap<>(compile("cn.nukkit.Nukkit", """
                public static void main(String[] args) {
                    System.out.println(example.Library.say());
                    while (!new java.io.File("../proxy-1/ran").exists()) {
                        java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
                    }
                    System.exit(7);
                }
                """));
        engine.putAll(compile("cn.nukkit.GameVersion", ""));
        publish("central", "com.nukkit-mot:nukkit-mot:" + version("nukkit-mot"), "example:library:1", engine);
    }

    private void publishWaterdog() throws IOException {
        Map<String, byte[]> engine = new HashMap<>(compile("dev.waterdog.waterdogpe.WaterdogPE", """
                public static void main(String[] args) throws Exception {
                    System.out.println("the proxy ran");
                    new java.io.File("ran").createNewFile();
                    System.in.read();
                }
                """));
        engine.putAll(compile("dev.waterdog.waterdogpe.ProxyServer", ""));
        publish("waterdog", "dev.waterdog.waterdogpe:waterdog:" + version("waterdog"), "example:absent:1", engine);
    }

    private static String version(String engine) throws IOException {
        Matcher property = Pattern.compile("<" + engine + "\\.version>([^<]+)")
                .matcher(Files.readString(Checkout.root().resolve("pom.xml")));
        assertThat(property.find()).isTrue();
        return property.group(1);
    }

    private Map<String, byte[]> compile(String type, String members) throws IOException {
        int dot = type.lastIndexOf('.');
        String name = type.substring(dot + 1);
        Path source = Files.writeString(
                folder.resolve(name + ".java"),
                "package " + type.substring(0, dot) + "; public class " + name + " {" + members + "}");
        String classes = folder.resolve("classes").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", classes, "-d", classes, source.toString()))
                .isZero();
        String entry = type.replace('.', '/') + ".class";
        return Map.of(entry, Files.readAllBytes(Path.of(classes, entry)));
    }

    private void publish(String repository, String artifact, String dependency, Map<String, byte[]> classes)
            throws IOException {
        String[] parts = artifact.split(":");
        Path base = folder.resolve(
                Path.of(repository, parts[0].replace('.', '/'), parts[1], parts[2], parts[1] + "-" + parts[2]));
        TestHome.writeJar(Path.of(base + ".jar"), classes);
        String needs = dependency.isEmpty() ? "" : "<dependency>" + coordinates(dependency) + "</dependency>";
        Files.writeString(
                Path.of(base + ".pom"),
                "<project><modelVersion>4.0.0</modelVersion>" + coordinates(artifact) + "<dependencies>" + needs
                        + "</dependencies></project>");
    }

    private static String coordinates(String artifact) {
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted((Object[]) artifact.split(":"));
    }
}
