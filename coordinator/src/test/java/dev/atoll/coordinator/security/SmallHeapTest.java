package dev.atoll.coordinator.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import dev.atoll.common.link.Channels;
import dev.atoll.coordinator.cli.AtollCli;
import dev.atoll.coordinator.rpc.Port;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Hello;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.ShardSnapshot;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What is over a limit is refused before it is built: these JVMs have too little heap to do it afterwards. */
class SmallHeapTest {
    private static final String STATUS = "atoll.v1.StatusService/GetStatus";
    private static final String LINK = "atoll.v1.LinkService/LinkShard";

    @RegisterExtension
    final Installation site = new Installation();

    @Test
    void files() throws Exception {
        site.write("made", "");

        Process child = java("files.log", OversizedFiles.class, site.file(""));

        assertThat(child.waitFor()).as(log("files.log")).isZero();
        assertThat(log("files.log"))
                .contains(
                        "large.yml: larger than the limit of 4 MiB",
                        "deep.yml:1: nested deeper than the limit of 50",
                        "wide.yml:1: more than the limit of 250000 values",
                        "endless.yml:1: a value cannot contain itself",
                        "laughs.yml: not valid YAML: Number of aliases",
                        "deep/manifest.json:1: nested deeper than the limit of 200",
                        "wide/manifest.json: has more than the limit of 4000000 keys",
                        "is larger than the limit of 256 MiB for one file",
                        "many.zip: holds more than the limit of 20000 files",
                        "deep.nbt: cannot be read as NBT: it is nested deeper than the limit of 64",
                        "wide.nbt: cannot be read as NBT: it has more than the limit of 250000 tags",
                        "long.nbt: cannot be read as NBT: it ends too soon");
    }

    @Test
    void callsAndNoneOfThemPutsASecretInTheLog() throws Exception {
        String config = site.configure(Installation.TOKENS).toString();
        java("coordinator.log", AtollCli.class, "coordinator", "--config", config);
        site.awaitLeading();
        // Three million players of two bytes each.
        ByteString crowd = repeated(ShardSnapshot.newBuilder()
                .addPlayers(PlayerState.getDefaultInstance())
                .build()
                .toByteString());
        Frame hello = Frame.newBuilder()
                .setHello(Hello.newBuilder()
                        .setName("crowded")
                        .setSnapshot(Any.pack(ShardSnapshot.getDefaultInstance()).toBuilder()
                                .setValue(crowd)))
                .build();
        byte[] nested = new byte[100_000];
        Arrays.fill(nested, (byte) 0x7B);

        assertThat(call(Installation.ADMIN, STATUS, new byte[Channels.MAX_MESSAGE_BYTES + 1])
                        .getCode())
                .isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
        assertThat(call(Installation.ADMIN + "x".repeat(Port.MAX_HEADER_BYTES), STATUS, new byte[0])
                        .toString())
                .containsIgnoringCase("header size exceeded");
        assertThat(call(Installation.ADMIN + "x", STATUS, new byte[Channels.MAX_MESSAGE_BYTES])
                        .getCode())
                .isEqualTo(Status.Code.UNAUTHENTICATED);
        assertThat(call(Installation.ADMIN, STATUS, nested).isOk()).isFalse();
        assertThat(call(
                                Installation.ADMIN,
                                STATUS,
                                repeated(ByteString.fromHex("7a00")).toByteArray())
                        .getDescription())
                .contains("more than the limit of 1000000 parts");
        call(Installation.SHARD, LINK, hello.toByteArray());
        await().until(() -> log("coordinator.log").contains("crowded disconnected: a message has more than the limit"));

        assertThat(site.cli("status").exit()).isZero();
        assertThat(log("coordinator.log"))
                .doesNotContain("OutOfMemoryError", Installation.ADMIN, Installation.SHARD, Installation.PROXY);
    }

    private static ByteString repeated(ByteString part) {
        return ByteString.copyFrom(
                part.toString(StandardCharsets.ISO_8859_1).repeat(3_000_000), StandardCharsets.ISO_8859_1);
    }

    private Status call(String token, String method, byte[] request) {
        ManagedChannel channel = Channels.open(site.address, token);
        try {
            return Protocol.call(channel, method, request);
        } finally {
            channel.shutdownNow();
        }
    }

    private String log(String name) throws IOException {
        return Files.readString(Path.of(site.file(name)));
    }

    private Process java(String log, Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Path.of(site.file(log)).toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ATOLL_"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("ATOLL_LOG_LEVEL", "TRACE");
        Process process = builder.start();
        site.closeAfterTest((AutoCloseable) () -> process.destroyForcibly().waitFor());
        return process;
    }
}
