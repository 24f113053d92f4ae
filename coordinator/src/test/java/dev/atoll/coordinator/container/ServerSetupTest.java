package dev.atoll.coordinator.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atoll.common.Refusal;
import dev.atoll.common.lifecycle.LifecycleFolder;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.server.CoordinatorSettings;
import dev.atoll.coordinator.testing.EngineJars;
import dev.atoll.v1.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the images are Linux")
class ServerSetupTest {
    private final Map<String, String> environment = new HashMap<>(
            Map.of("ATOLL_LINK_TOKEN", "a-token-for-the-tests", "ATOLL_HOST", "192.0.2.7", "HOSTNAME", "c0ffee"));
    private Mounts mounts;

    @BeforeEach
    void makeImage(@TempDir Path root) throws IOException {
        mounts = Mounts.under(root);
        EngineJars.nukkitMot(mounts.image().resolve("engine/server.jar"));
        PrivateFiles.write(mounts.image().resolve("server/plugins/atoll-shard.jar"), "ours");
    }

    private ProcessBuilder prepare(ServerKind kind) throws IOException {
        ServerSetup setup = new ServerSetup(kind, mounts, environment);
        try (Slot slot = setup.claim()) {
            return setup.prepare(slot, new LifecycleFolder(mounts.scratch()));
        }
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(mounts.data().resolve(file));
    }

    @Test
    void aShardListensToTheOtherContainersAndTheEnvironmentWinsOverTheOperatorsFiles() throws IOException {
        PrivateFiles.write(
                mounts.config().resolve("server.properties"), "server-port=1\nmax-players=5\ndifficulty=3\n");
        PrivateFiles.write(mounts.config().resolve("plugins/Atoll/config.yml"), "lobby: true\nmax-worlds: 9\n");
        environment.putAll(Map.of("ATOLL_NAME_PREFIX", "game", "ATOLL_LOBBY", "No", "ATOLL_MAX_PLAYERS", " 60"));

        ProcessBuilder command = prepare(ServerKind.SHARD);

        assertThat(lines("game-1/server.properties"))
                .contains("server-ip=0.0.0.0", "server-port=19132", "max-players=60", "difficulty=3", "xbox-auth=off");
        assertThat(lines("game-1/nukkit-mot.yml")).contains("  use-waterdog: true", "  bstats-metrics: false");
        assertThat(lines("game-1/plugins/Atoll/config.yml"))
                .contains("name: game-1", "address: 192.0.2.7:19132", "lobby: false", "max-worlds: 9")
                .noneMatch(line -> line.contains("token"));
        assertThat(command.command()).containsOnlyOnce("-XX:+UseG1GC").doesNotContain("-XX:+UseSerialGC");
    }

    @Test
    void aProxyChecksAccountsThrottlesLoginsAndGrantsNothing() throws IOException {
        Path jar = EngineJars.waterdog(mounts.image().resolve("elsewhere.jar"));
        environment.putAll(Map.of("ATOLL_ENGINE_JAR", jar.toString(), "ATOLL_JAVA_OPTS", "-XX:+UseZGC"));

        ProcessBuilder command = prepare(ServerKind.PROXY);

        assertThat(lines("proxy-1/config.yml"))
                .contains("  host: 0.0.0.0:19132", "online_mode: true", "  login_throttle: 2", "permissions: {}");
        assertThat(command.command())
                .endsWith("-XX:+UseZGC", "-jar", jar.toString())
                .doesNotContain("-XX:+UseG1GC");
    }

    @Test
    void aPluginThatIsTakenAwayGoesAndAWorldIsNeverOverwritten() throws IOException {
        Path plugin = mounts.config().resolve("plugins/extra.jar");
        PrivateFiles.write(plugin, "theirs");
        PrivateFiles.write(mounts.config().resolve("worlds/world/level.dat"), "as built");
        PrivateFiles.write(mounts.config().resolve("..data/server.properties"), "");
        prepare(ServerKind.SHARD);
        Path folder = mounts.data().resolve("shard-1");
        assertThat(folder.resolve("plugins/extra.jar")).hasContent("theirs");
        assertThat(folder.resolve("worlds/world/level.dat")).hasContent("as built");
        Files.writeString(folder.resolve("worlds/world/level.dat"), "as played");
        Files.delete(plugin);

        prepare(ServerKind.SHARD);

        assertThat(folder.resolve("plugins").toFile().list()).containsOnly("atoll-shard.jar", "Atoll");
        assertThat(folder.resolve("worlds/world/level.dat")).hasContent("as played");
        assertThat(folder.resolve("..data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ATOLL_LOBBY           | maybe      | ATOLL_LOBBY: expected true or false
            ATOLL_MAX_PLAYERS     | 0          | ATOLL_MAX_PLAYERS: expected a whole number from 1
            ATOLL_MAX_WORLDS      | many       | ATOLL_MAX_WORLDS: expected a whole number from 0
            ATOLL_LABELS          | eu         | ATOLL_LABELS: expected labels such as
            ATOLL_NAME            | ../etc     | ATOLL_NAME:
            ATOLL_HOST            | a b        | ATOLL_HOST:
            ATOLL_COORDINATORS    | nowhere    | ATOLL_COORDINATORS:
            ATOLL_LINK_TOKEN      | short      | ATOLL_LINK_TOKEN:
            ATOLL_ENGINE_JAR      | absent.jar | the engine absent.jar: no such file
            """)
    void aWrongVariableIsNamedBeforeTheEngineStarts(String variable, String value, String message) {
        environment.put(variable, value);

        assertThatThrownBy(() -> prepare(ServerKind.SHARD))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void replicasTakeDistinctNamesAndOneThatRestartsTakesItsOwn() throws IOException {
        Slot first = Slot.numbered(mounts.data(), "game", "aaa");
        Slot second = Slot.numbered(mounts.data(), "game", "bbb");
        assertThat(List.of(first.name(), second.name())).containsExactly("game-1", "game-2");
        assertThatThrownBy(() -> Slot.named(mounts.data(), "game-2"))
                .hasMessageContaining("another container runs game-2");
        first.close();
        second.close();

        try (Slot restarted = Slot.numbered(mounts.data(), "game", "bbb");
                Slot recreated = Slot.numbered(mounts.data(), "game", "ccc")) {
            assertThat(List.of(restarted.name(), recreated.name())).containsExactly("game-2", "game-1");
        }
    }

    @Test
    void aCoordinatorRunsOnTheGeneratedSecretsWhichAreMadeOnce() throws IOException {
        Path secrets = mounts.data();
        Files.createDirectories(secrets.resolve("game"));
        SecretVolumes.fill(secrets);
        String token = Files.readString(secrets.resolve("game/token"));
        SecretVolumes.fill(secrets);
        PrivateFiles.write(mounts.config().resolve("config.yml"), "key-prefix: mine\nlisten: 127.0.0.1:1\n");
        environment.putAll(Map.of(
                "ATOLL_REDIS", "redis://redis:6379",
                "ATOLL_ADMIN_TOKEN_FILE",
                        secrets.resolve("coordinator/admin-token").toString(),
                "ATOLL_SIGNING_KEY_FILE",
                        secrets.resolve("coordinator/signing-key").toString()));

        CoordinatorSettings settings =
                CoordinatorSettings.read(CoordinatorEntry.writeConfig(mounts, environment), environment);

        assertThat(settings.keyPrefix()).isEqualTo("mine");
        assertThat(settings.listen()).hasToString("0.0.0.0:7420");
        assertThat(settings.advertise()).get().hasToString("192.0.2.7:7420");
        assertThat(settings.credentials().roleOf(token.strip())).contains(Role.ROLE_SHARD);
        assertThat(mounts.config().resolve("config.yml")).content().contains("127.0.0.1:1");
        assertThat(secrets.resolve("redis/password"))
                .hasSameTextualContentAs(secrets.resolve("coordinator/redis-password"));
    }
}
