package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.Empty;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestRedis;
import dev.atoll.v1.CommandServiceGrpc;
import dev.atoll.v1.ExecRequest;
import dev.atoll.v1.ExecResponse;
import dev.atoll.v1.ExpectPlayer;
import dev.atoll.v1.PlayerState;
import dev.atoll.v1.RouteResult;
import dev.atoll.v1.RunCommand;
import dev.atoll.v1.RunResult;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RoutingTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void sendsACommandOnlyToTheShardsThatHoldItsTargets() {
        CommandShard a = new CommandShard(network, "a", "Alice", "Al");
        CommandShard b = new CommandShard(network, "b", "Bob");
        CommandShard c = new CommandShard(network, "c");

        assertThat(network.json("exec", "/tell bob Alice says @a").toString())
                .isEqualTo("[{\"shard\":\"b\",\"outcome\":\"succeeded\",\"output\":[\"ok\"],\"targets\":[\"Bob\"]}]");
        network.json("exec", "tell @a[name=!Al] hi");

        assertThat(a.ran).containsExactly("tell @a[name=!Al] hi -> [Alice]");
        assertThat(b.ran).containsExactly("tell bob Alice says @a -> [Bob]", "tell @a[name=!Al] hi -> [Bob]");
        assertThat(c.ran).isEmpty();
        assertRefused(1, "no player named Ali is online", "tell Ali hi");
        assertRefused(1, "nobody matches @a[tag=x]", "tell @a[tag=x] hi");
        assertRefused(2, "Bad selector at column", "tell @a[c=0] hi");
        assertRefused(2, "the command is empty", " / ");
    }

    @Test
    void choosesShardsForACommandThatIsForNobody() {
        new CommandShard(network, "a1", "Op1");
        new CommandShard(network, "a2");
        new CommandShard(network, "b1", "Bob");

        assertThat(shards("time day")).containsExactly("a1", "a2", "b1");
        assertThat(shards("time day", "--label", "zone=a")).containsExactly("a1", "a2");
        assertThat(shards("time day", "--shard", "B1")).containsExactly("b1");
        assertThat(shards("time day", "--as", "Op1")).containsExactly("a1");
        assertThat(shards("say hi", "--as", "Op1")).containsExactly("a1", "a2", "b1");
        assertThat(shards("op Bob")).containsExactly("b1");
        assertThat(shards("op Bob", "--all")).containsExactly("a1", "a2", "b1");
        assertThat(shards("op Offline")).containsExactly("a1", "a2", "b1");
        assertThat(shards("tell @a hi", "--label", "zone=a")).containsExactly("a1");
        assertThat(shards("reward 5 Bob")).containsExactly("b1");
        assertThat(network.cli("exec", "find Bob").out())
                .contains("a1: succeeded", "Bob", "b1")
                .doesNotContain("§");
        assertThat(network.cli("exec", "find Offline").exit()).isEqualTo(1);
        assertRefused(1, "names no player who is online", "reward 5 Offline");
        assertRefused(1, "no shard has a command /nonesuch", "nonesuch");
        assertRefused(1, "no connected shard has the labels {zone=z}", "time day", "--label", "zone=z");
        assertRefused(1, "no shard named z", "time day", "--shard", "z");
    }

    @Test
    void givesACommandNoMorePowerThanItsSender() {
        CommandShard a = new CommandShard(network, "a", "Alice", "Op1");
        CommandShard b = new CommandShard(network, "b", "Bob");

        assertRefused(1, "Alice does not have permission to use /op", "op Bob", "--as", "Alice");
        assertRefused(1, "Alice does not have permission to use /tp", "tp Bob Alice", "--as", "Alice");
        assertRefused(1, "does not have permission to choose shards", "tell Bob hi", "--as", "Alice", "--all");
        assertThat(shards("tell @a hi", "--as", "Alice")).containsExactly("a");
        a.type("Op1", "net net op Bob").join();
        a.shard.type("Op1", "net shard b atoll:net op Bob");

        assertThat(a.shard.textsFor("Op1")).hasSize(2).allMatch(text -> text.contains("cannot be /net"));
        assertThat(b.ran).isEmpty();
        assertThat(b.shard.player("Bob")).isPresent();
    }

    @Test
    void namesEachShardsFailure() {
        CommandShard a = new CommandShard(network, "a", "Op1");
        CommandShard b = new CommandShard(network, "b");
        b.behaviour = order -> failedFuture(Refusal.timedOut("shard b did not answer"));

        TestNetwork.Result result = network.cli("exec", "time day", "--json");
        a.type("Op1", "net all time day").join();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("\"succeeded\"", "\"timed_out\"", "may or may not have run");
        assertThat(a.shard.textsFor("Op1"))
                .map(text -> text.replaceAll("§.", ""))
                .containsExactly(
                        "[b] shard b did not answer; the command may or may not have run",
                        "[a] ok",
                        "It succeeded on 1 of 2 shards.");
        assertThat(network.json("audit").findValuesAsText("outcome")).containsExactly("partial", "partial");
    }

    @Test
    void holdsCommandsInOrderForAPlayerWhoIsOnNoShardInMidTransfer() {
        CommandShard a = new CommandShard(network, "a", "Bob", "Op1");
        CommandShard b = new CommandShard(network, "b");
        CompletableFuture<Empty> admitted = new CompletableFuture<>();
        b.shard.intercept(ExpectPlayer.class, order -> admitted);
        CompletableFuture<JsonNode> moved =
                CompletableFuture.supplyAsync(() -> network.json("player", "send", "Bob", "b"));
        await().until(() -> !b.shard.received(ExpectPlayer.class).isEmpty());
        a.shard.quit("Bob");

        List<CompletableFuture<RouteResult>> typed =
                List.of(a.type("Op1", "tell @a[name=Bob] 1"), a.type("Op1", "tell Bob 2"), a.type("Op1", "tell Bob 3"));
        // Its answer shows that the coordinator has the three above.
        a.type("Op1", "tell Op1 marker").join();
        a.shard.join("Bob");
        admitted.complete(Empty.getDefaultInstance());
        moved.join();
        Futures.all(typed).join();

        assertThat(a.ran).containsExactly("tell Op1 marker -> [Op1]");
        assertThat(b.ran).containsExactly("tell @a[name=Bob] 1 -> [Bob]", "tell Bob 2 -> [Bob]", "tell Bob 3 -> [Bob]");
    }

    @Test
    void followsAPlayerWhoLeftBetweenResolvingAndRunning() throws IOException {
        CommandShard a = new CommandShard(network, "a", "Bob", "Cy", "Gone");
        CommandShard b = new CommandShard(network, "b");
        CompletableFuture<RunResult> answer = new CompletableFuture<>();
        CompletableFuture<RunCommand> asked = new CompletableFuture<>();
        a.behaviour = order -> {
            asked.complete(order);
            return answer;
        };
        CompletableFuture<TestNetwork.Result> exec =
                CompletableFuture.supplyAsync(() -> network.cli("exec", "tell @a hi", "--json"));
        asked.join();
        a.shard.quit("Bob");
        a.shard.quit("Gone");
        b.shard.join("Bob");
        a.shard.onLoop(() -> answer.complete(RunResult.newBuilder()
                .setSucceeded(true)
                .addAbsent("Bob")
                .addAbsent("Gone")
                .build()));

        JsonNode outputs = new ObjectMapper().readTree(exec.join().out());
        assertThat(b.ran).containsExactly("tell @a hi -> [Bob]");
        assertThat(outputs.findValuesAsText("outcome")).containsExactly("partial", "succeeded");
        assertThat(outputs.get(0).toString()).contains("Gone left before the command reached them", "[\"Cy\"]");
    }

    @Test
    void letsASelectorSeeTheSendersCommandBeforeIt() {
        CommandShard a = new CommandShard(network, "a", "Op1", "Op2");
        CommandShard b = new CommandShard(network, "b", "Bob");
        CompletableFuture<RunResult> tagged = new CompletableFuture<>();
        b.behaviour = order -> order.getLine().startsWith("reward") ? tagged : completedFuture(b.run(order));

        a.type("Op1", "net reward Bob");
        CompletableFuture<RouteResult> told = a.type("Op1", "tell @a[tag=x] hi");
        a.type("Op2", "tell Bob marker").join();
        b.shard.onLoop(() -> {
            b.shard.put(PlayerState.newBuilder().setName("Bob").addTags("x").build());
            return tagged.complete(RunResult.newBuilder().setSucceeded(true).build());
        });
        told.join();

        assertThat(b.ran).endsWith("tell @a[tag=x] hi -> [Bob]");
    }

    @Test
    void transfersBeforeATeleportAndSaysWhoCouldNotGo() {
        CommandShard a = new CommandShard(network, "a", "Alice", "Cy");
        CommandShard b = new CommandShard(network, "b", "Bob");
        b.shard.intercept(
                ExpectPlayer.class,
                order -> order.getPlayer().equals("Cy") ? failedFuture(Refusal.refused("no room")) : Futures.done());

        assertRefused(1, "a teleport needs one destination", "tp Alice @a");
        TestNetwork.Result result = network.cli("exec", "tp @a[shard=a] Bob");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("a: failed", "Cy was not moved: no room", "b: succeeded");
        assertThat(a.ran).isEmpty();
        assertThat(b.ran).containsExactly("tp @a[shard=a] Bob -> [Alice]");
    }

    @Test
    void neverRunsARequestThatIsSentAgain() {
        CommandShard a = new CommandShard(network, "a", "Bob");
        long epoch = a.epoch;
        ExecRequest request = ExecRequest.newBuilder()
                .setRequestId("1")
                .setCommand("tell Bob once")
                .setEpoch(epoch)
                .build();
        Supplier<ExecResponse> send = () -> network.client(TestNetwork.ADMIN_TOKEN)
                .call(channel -> CommandServiceGrpc.newBlockingStub(channel).exec(request));
        assertThat(send.get()).isEqualTo(send.get());

        a.behaviour = order -> {
            a.run(order);
            return new CompletableFuture<>();
        };
        CompletableFuture<RouteResult> unanswered = a.type("Bob", "tell Bob typed");
        await().until(() -> a.ran.size() == 2);
        network.restartCoordinator();

        assertThatThrownBy(send::get).hasMessageContaining("another coordinator has taken over");
        assertThatThrownBy(unanswered::join).hasMessageContaining("may or may not have run");
        assertThat(a.ran).containsExactly("tell Bob once -> [Bob]", "tell Bob typed -> [Bob]");
    }

    @Test
    void refusesWhatIsTooLongTooWideOrTooFast() {
        network.config("routing: {max-length: 30, max-targets: 2, max-shards: 1, player-rate: 1}");
        CommandShard a = new CommandShard(network, "a", "Alice", "Al");
        CommandShard b = new CommandShard(network, "b", "Bob");

        assertRefused(2, "31 characters, and the limit (routing.max-length) is 30", "tell Bob " + "x".repeat(22));
        assertRefused(1, "3 targets, and the limit (routing.max-targets) is 2", "tell @a hi");
        assertRefused(1, "2 shards, and the limit (routing.max-shards) is 1", "tell @a[name=!Al] hi");
        assertRefused(1, "2 shards, and the limit (routing.max-shards) is 1", "time day");
        Futures.all(IntStream.range(0, 100)
                        .mapToObj(i -> a.type("Alice", "tell Bob " + i))
                        .toList())
                .join();

        assertThat(b.ran).hasSizeBetween(4, 50);
        assertThat(a.shard.textsFor("Alice"))
                .filteredOn(text -> text.contains("too many commands; the limit is 1 a second"))
                .hasSize(100 - b.ran.size());
        assertThat(network.json("audit").findValuesAsText("reason"))
                .filteredOn(reason -> reason.startsWith("too many"))
                .hasSizeBetween(1, 15);
    }

    @Test
    void keepsTheNewestOfTheAuditLogAndRoutesWhileRedisIsDown() throws IOException {
        TestRedis redis = network.closeAfterTest(new TestRedis());
        network.on(redis).config("routing: {audit-entries: 3}");
        CommandShard a = new CommandShard(network, "a", "Alice");
        String key = network.prefix() + ":log:audit";
        IntStream.range(0, 4).forEach(i -> network.json("exec", "tell Alice " + i));
        network.cli("exec", "op Alice", "--as", "Alice");

        JsonNode newest = network.json("audit").get(0);
        assertThat(Stream.of("origin", "sender", "shard", "outcome", "reason"))
                .map(field -> newest.get(field).asText())
                .containsExactly("cli", "Alice", "a", "refused", "Alice does not have permission to use /op");
        await().until(() -> redis.query(commands -> commands.lindex(key, 0)), stored -> stored.contains("op Alice"));
        assertThat(redis.<Long>query(commands -> commands.llen(key))).isEqualTo(3);
        network.restartCoordinator();
        assertThat(network.json("audit").findValuesAsText("command"))
                .containsExactly("op Alice", "tell Alice 3", "tell Alice 2");

        redis.close();
        network.json("exec", "tell Alice meanwhile");
        assertThat(a.ran).endsWith("tell Alice meanwhile -> [Alice]");
        assertThat(network.cli("audit").err()).contains("Redis is not available");
    }

    private List<String> shards(String... arguments) {
        return network.json(exec(arguments)).findValuesAsText("shard");
    }

    private void assertRefused(int exit, String reason, String... arguments) {
        TestNetwork.Result result = network.cli(exec(arguments));
        assertThat(result.err()).contains(reason);
        assertThat(result.exit()).isEqualTo(exit);
    }

    private static String[] exec(String... arguments) {
        return Stream.concat(Stream.of("exec"), Stream.of(arguments)).toArray(String[]::new);
    }
}
