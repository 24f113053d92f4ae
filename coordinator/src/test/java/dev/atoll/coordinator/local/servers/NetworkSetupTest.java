package dev.atoll.coordinator.local.servers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.coordinator.cli.support.Home;
import dev.atoll.coordinator.local.process.JavaCommand;
import dev.atoll.coordinator.local.process.Launch;
import dev.atoll.coordinator.local.process.Layout;
import dev.atoll.coordinator.local.process.Ports;
import dev.atoll.coordinator.local.process.Role;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSetupTest {
    @TempDir
    Path folder;

    private Layout layout;

    /** Prints, without sending anything, whether Java would let a request go to each address. */
    static final class WebProbe {
        public static void main(String[] addresses) {
            for (String address : addresses) {
                try {
                    System.out.println(ProxySelector.getDefault().select(URI.create(address)));
                } catch (IllegalArgumentException e) {
                    System.out.println("fails");
                }
            }
        }
    }

    @BeforeEach
    void makeHome() {
        layout = new Layout(new Home(folder.resolve("home")));
    }

    private List<Launch> prepare(Engine engine, boolean proxied, boolean offline) throws IOException {
        Path jar = folder.resolve("server.jar");
        Path plugin = Files.writeString(folder.resolve("atoll.jar"), "plugin");
        NetworkRequest request = new NetworkRequest(
                folder, 2, 2, 19_140, offline, null, jar, proxied ? jar : null, List.of(), List.of(), List.of(), null);
        Programs programs = new Programs(
                new ServerProgram(engine, jar, List.of()),
                List.of(plugin),
                proxied ? new ServerProgram(Engine.WATERDOG, jar, List.of()) : null,
                List.of(plugin));
        return new NetworkSetup(request, layout, Secrets.of(layout), Map.of()).prepare(programs, new Ports());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(layout.root().resolve(file));
    }

    @ParameterizedTest
    @CsvSource({"false, false, on", "false, true, off", "true, false, off", "true, true, off"})
    void whoeverPlayersMeetFirstHasThePortAndChecksThem(boolean proxied, boolean offline, String shardChecks)
            throws IOException {
        List<Launch> launches = prepare(Engine.NUKKIT_MOT, proxied, offline);
        assertThat(launches).extracting(Launch::port).doesNotHaveDuplicates();
        assertThat(launches)
                .filteredOn(launch -> launch.port() == 19_140)
                .extracting(Launch::name)
                .containsExactly(proxied ? "proxy-1" : "shard-1");
        assertThat(lines("shard-2/server.properties")).contains("server-ip=127.0.0.1", "xbox-auth=" + shardChecks);
        assertThat(lines("shard-2/nukkit-mot.yml")).contains("  use-waterdog: " + proxied);
        if (proxied) {
            assertThat(lines("proxy-1/config.yml"))
                    .contains("  host: 127.0.0.1:19140", "online_mode: " + !offline, "permissions: {}");
        }
    }

    @Test
    void theProxyRunsWithoutTheNativeTransportThatCutsRescuedPlayers() throws IOException {
        assertThat(prepare(Engine.NUKKIT_MOT, true, false))
                .filteredOn(launch -> launch.name().equals("proxy-1"))
                .singleElement()
                .satisfies(proxy -> assertThat(proxy.command()).contains("-Dio.netty.transport.noNative=true"));
    }

    @Test
    void secretsAreOnlyInFilesThatOthersCannotRead() throws IOException {
        List<Launch> launches = prepare(Engine.POWERNUKKITX, true, false);
        Secrets made = Secrets.of(layout);
        List<String> secrets = List.of(made.admin(), made.shard(), made.proxy(), made.redis());
        assertThat(secrets).doesNotHaveDuplicates();
        assertThat(launches.toString()).doesNotContain(secrets);
        assertThat(String.join("\n", lines("shard-1/plugins/Atoll/config.yml")))
                .contains(made.shard())
                .doesNotContain(made.admin());
        for (String file : List.of(
                "token",
                "secrets/redis-password",
                "redis/redis.conf",
                "coordinator-2/config.yml",
                "shard-1/plugins/Atoll/config.yml",
                "proxy-1/plugins/atoll/config.yml")) {
            assertThat(Files.getPosixFilePermissions(layout.root().resolve(file)))
                    .as(file)
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void copiesThePalettesBesideTheJarAndNothingElse() throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Files.writeString(bin.resolve("vanilla_palette_622.nbt"), "palette");
        Files.writeString(bin.resolve("some-program"), "other");
        prepare(Engine.NUKKIT_MOT, false, false);
        assertThat(layout.folder("shard-2").resolve("bin").toFile().list()).containsExactly("vanilla_palette_622.nbt");
    }

    @Test
    void aShardCanReachOnlyLoopbackAndTheSignInServiceOverTheWeb() throws IOException {
        List<String> program = JavaCommand.ownProgram(
                WebProbe.class.getName(),
                "https://api.github.com/",
                "http://example.org/",
                "https://client.discovery.minecraft-services.net/",
                "https://127.0.0.1:7420/");
        List<String> command = new ArrayList<>(prepare(Engine.NUKKIT_MOT, false, false).stream()
                .filter(launch -> launch.role() == Role.SHARD)
                .findFirst()
                .orElseThrow()
                .command());
        command.addAll(program);
        assertThat(new ProcessBuilder(command).start().inputReader().lines())
                .containsExactly("fails", "fails", "[DIRECT]", "[DIRECT]");
    }
}
