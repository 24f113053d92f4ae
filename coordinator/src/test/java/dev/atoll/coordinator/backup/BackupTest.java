package dev.atoll.coordinator.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterators;
import com.google.protobuf.ByteString;
import dev.atoll.coordinator.monitoring.Scenery;
import dev.atoll.coordinator.store.Change;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.BackupHeader;
import dev.atoll.v1.BackupServiceGrpc;
import dev.atoll.v1.BeginRestoreRequest;
import dev.atoll.v1.CreateBackupRequest;
import dev.atoll.v1.StageRestoreRequest;
import dev.atoll.v1.StoredPiece;
import io.lettuce.core.ScriptOutputType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @RegisterExtension
    final TestNetwork fresh = new TestNetwork();

    @TempDir
    Path folder;

    @Test
    void aNewNetworkGetsEverythingEvenWhatThisReleaseDoesNotUse() throws IOException {
        Scenery.applyGame(network, folder, "spleef");
        network.json("registry", "publish", addon());
        String prefix = network.prefix();
        TestRedis.shared().query(redis -> {
            IntStream.range(0, 1500).forEach(i -> redis.hset(prefix + ":table:pets", "Ålex " + i, "cat\0" + i));
            IntStream.range(0, 300).forEach(i -> redis.zadd(prefix + ":ranking:wins", -(1L << 53) + i, "Player " + i));
            return redis.rpush(prefix + ":log:diary", "third", "second", "second", "");
        });
        Map<String, String> stored = contents(network);
        String file = folder.resolve("monday.atoll").toString();

        JsonNode backup = network.json("backup", file);
        fresh.json("restore", file);

        assertThat(backup.get("bytes").asLong()).isEqualTo(Files.size(Path.of(file)));
        assertThat(stored.keySet())
                .contains("table:pets", "ranking:wins", "log:diary")
                .anyMatch(key -> key.startsWith("table:blob:"));
        assertThat(contents(fresh)).isEqualTo(stored);
        assertThat(fresh.json("game", "list").findValuesAsText("name")).containsExactly("spleef");
        assertThat(fresh.json("registry", "show")).isEqualTo(network.json("registry", "show"));
        assertThat(TestRedis.shared().<Long>query(redis -> redis.ttl(fresh.prefix() + ":table:pets")))
                .isEqualTo(-1);
        assertThat(keys(fresh)).noneMatch(key -> key.startsWith("restore:"));
    }

    @Test
    void whatChangesWhileABackupIsReadIsInItAsOfOneInstant() throws IOException {
        Scenery.applyGame(network, folder, "early");
        // Read last, and far more than the connection buffers, so the copy has to wait for its receiver.
        String ballast = "x".repeat(200_000);
        TestRedis.shared()
                .query(redis -> IntStream.range(0, 80)
                        .filter(i -> redis.hset(network.prefix() + ":table:zzz", "" + i, ballast))
                        .count());
        Path many = Files.writeString(
                folder.resolve("many.yml"),
                IntStream.range(0, 100)
                        .mapToObj(i -> "{name: late" + i + ", warm-pool: 0}")
                        .collect(Collectors.joining("\n---\n")));
        Path file = folder.resolve("busy.atoll");
        AtomicBoolean changed = new AtomicBoolean();

        network.client(TestNetwork.ADMIN_TOKEN)
                .call(channel -> BackupFile.write(
                        file,
                        Iterators.transform(
                                BackupServiceGrpc.newBlockingStub(channel)
                                        .createBackup(CreateBackupRequest.getDefaultInstance()),
                                part -> {
                                    if (part.getPiece().getKey().equals("table:zzz") && !changed.getAndSet(true)) {
                                        network.json("game", "delete", "early");
                                        network.json("game", "apply", many.toString());
                                        network.json("registry", "publish", addon());
                                    }
                                    return part;
                                }),
                        false));
        fresh.json("restore", file.toString());

        assertThat(fresh.json("game", "list").findValuesAsText("name"))
                .hasSize(100)
                .doesNotContain("early");
        assertThat(contents(fresh)).isEqualTo(contents(network));
    }

    @Test
    void aLiveNetworkIsOverwrittenOnlyOnPurposeAndThenForgetsWhatItKnew() throws IOException {
        Scenery.applyGame(network, folder, "old");
        String file = folder.resolve("old.atoll").toString();
        network.json("backup", file);
        network.json("game", "delete", "old");
        Scenery.applyGame(network, folder, "new");
        network.json("registry", "publish", addon());
        network.json("maintenance", "on", "--message", "Restoring");
        SimulatedShard shard = network.shard("lobby");
        shard.join("Alex");
        Map<String, String> before = contents(network);

        assertThat(network.cli("backup", file))
                .returns(1, Result::exit)
                .extracting(Result::err)
                .asString()
                .contains("exists", "--force");
        assertThat(network.cli("restore", file))
                .returns(1, Result::exit)
                .extracting(Result::err)
                .asString()
                .contains("--replace");
        assertThat(network.cli("restore", file, "--replace"))
                .returns(1, Result::exit)
                .extracting(Result::err)
                .asString()
                .contains("1 player online");
        assertThat(contents(network)).isEqualTo(before);

        shard.quit("Alex");
        network.json("restore", file, "--replace");

        assertThat(network.json("game", "list").findValuesAsText("name")).containsExactly("old");
        assertThat(network.json("registry", "history")).isEmpty();
        assertThat(keys(network)).noneMatch(key -> key.startsWith("table:blob"));
        assertThat(network.json("maintenance", "status").get("message").asText())
                .isEqualTo("Restoring");
        Scenery.applyGame(network, folder, "newer");
        await().until(() -> network.json("status").get("readyShards").asInt() == 1);
    }

    @Test
    void anUploadThatIsNeverCommittedChangesNothingAndAViewerGetsNoBackup() throws IOException {
        Scenery.applyGame(network, folder, "spleef");
        Map<String, String> before = contents(network);

        assertThatThrownBy(() -> network.client(TestNetwork.ADMIN_TOKEN).call(channel -> {
                    var backups = BackupServiceGrpc.newBlockingStub(channel);
                    String id = backups.beginRestore(BeginRestoreRequest.newBuilder()
                                    .setKey("key")
                                    .setReplace(true)
                                    .setHeader(BackupHeader.newBuilder().setDataFormat(Keyspace.FORMAT))
                                    .build())
                            .getId();
                    StageRestoreRequest.Builder stage =
                            StageRestoreRequest.newBuilder().setId(id);
                    backups.stageRestore(stage.addPieces(
                                    StoredPiece.newBuilder().setKey("log:audit").addEntries(ByteString.EMPTY))
                            .build());
                    return backups.stageRestore(stage.setPieces(
                                    0, StoredPiece.newBuilder().setKey("fence").setClear(true))
                            .build());
                }))
                .hasMessageContaining("cannot store 'fence'");

        await().until(() -> keys(network).stream().noneMatch(key -> key.startsWith("restore:")));
        assertThat(contents(network)).isEqualTo(before);
        Path file = folder.resolve("stolen.atoll");
        assertThat(TestNetwork.cli(
                                Map.of(
                                        "ATOLL_ADDRESS",
                                        network.address().toString(),
                                        "ATOLL_TOKEN",
                                        TestNetwork.VIEWER_TOKEN),
                                "backup",
                                file.toString())
                        .exit())
                .isEqualTo(1);
        assertThat(folder.toFile().list()).containsExactly("spleef.yml");
    }

    /** A new kind needs a case in {@link Copy#note}, and perhaps a kind of key in {@link Keyspace}. */
    @Test
    void aBackupKnowsEveryKindOfChange() {
        assertThat(Change.class.getPermittedSubclasses())
                .extracting(Class::getSimpleName)
                .containsExactlyInAnyOrder("Put", "Delete", "Drop", "Rank", "Append");
    }

    private static String addon() {
        return Path.of(System.getProperty("atoll.root"), "examples", "addon").toString();
    }

    private static List<String> keys(TestNetwork of) {
        return TestRedis.shared().query(redis -> redis.keys(of.prefix() + ":*")).stream()
                .map(key -> key.substring(of.prefix().length() + 1))
                .toList();
    }

    /** A digest of every key but the election's own. */
    private static Map<String, String> contents(TestNetwork of) {
        List<String> keys = keys(of).stream()
                .filter(key -> !Set.of("lease", "fence", "format", "restored").contains(key))
                .toList();
        String digest = """
                local kind, all = redis.call('TYPE', KEYS[1]).ok, {}
                if kind == 'hash' then
                  local rows = redis.call('HKEYS', KEYS[1])
                  table.sort(rows)
                  for i, row in ipairs(rows) do all[i] = row .. redis.sha1hex(redis.call('HGET', KEYS[1], row)) end
                elseif kind == 'list' then all = redis.call('LRANGE', KEYS[1], 0, -1)
                else all = redis.call('ZRANGE', KEYS[1], 0, -1, 'WITHSCORES') end
                return redis.sha1hex(table.concat(all, '|'))""";
        return TestRedis.shared()
                .query(redis -> keys.stream()
                        .collect(Collectors.toMap(
                                key -> key,
                                key -> redis.<String>eval(digest, ScriptOutputType.VALUE, of.prefix() + ":" + key))));
    }
}
