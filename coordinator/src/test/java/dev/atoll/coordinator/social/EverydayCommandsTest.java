package dev.atoll.coordinator.social;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import dev.atoll.common.chat.PlainText;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.ChatHeard;
import dev.atoll.v1.ChatRules;
import dev.atoll.v1.ChatSaid;
import dev.atoll.v1.Completions;
import dev.atoll.v1.InvokeCommand;
import dev.atoll.v1.ParameterKind;
import dev.atoll.v1.RedirectPlayer;
import dev.atoll.v1.ShowText;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EverydayCommandsTest {
    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    @Test
    void messagesToAPlayerInTransitArriveInOrder() {
        SimulatedShard one = network.shard("one");
        SimulatedShard two = network.shard("two");
        one.join("Ann");
        one.join("Bo");
        CompletableFuture<Empty> departure = new CompletableFuture<>();
        one.intercept(RedirectPlayer.class, order -> departure);
        CompletableFuture<?> moved = CompletableFuture.runAsync(() -> one.type("Ann", "send Bo two"));
        await().until(() -> !one.received(RedirectPlayer.class).isEmpty());

        Stream.of("1", "2", "3").forEach(text -> one.type("Ann", "msg bo " + text));
        departure.complete(Empty.getDefaultInstance());
        moved.join();

        await().untilAsserted(() ->
                assertThat(read(two, "Bo")).containsSubsequence("[Ann -> me] 1", "[Ann -> me] 2", "[Ann -> me] 3"));
        assertThat(read(one, "Bo")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        msg                 | Usage: /msg <player> <message>
        msg Ann             | Usage: /msg <player> <message>
        msg Nobody hi       | Nobody is not online.
        msg @a hi           | @a is not online.
        msg Ann oh DARN     | not allowed here
        reply hi            | You have nobody to reply to.
        find                | Usage: /find <player>
        glist nowhere       | no shard named nowhere
        send Ann            | Usage: /send <target> <destination>
        send Ann nowhere    | no world named nowhere
        send Nobody one     | no player named Nobody
        gkick Nobody        | Nobody is not online.
        alert               | Usage: /alert <message>
        """)
    void aSlipIsAnsweredWithItsCause(String line, String answer) {
        SimulatedShard shard =
                network.config("chat: {filtered-words: [darn], filter: block}").shard("one");
        shard.join("Ann");

        shard.type("Ann", line);

        assertThat(read(shard, "Ann")).singleElement().asString().contains(answer);
    }

    @Test
    void aCommandWithoutItsPermissionOrMeantForAnotherLeaderDoesNotRun() {
        SimulatedShard shard = network.shard("one");
        shard.join("Ann");
        InvokeCommand.Builder alert =
                InvokeCommand.newBuilder().setPlayer("Ann").setCommand("alert").setArguments("hello");

        shard.call(alert.build(), Empty.class).join();
        alert.addPermissions("atoll.command.alert").setTerm("earlier");
        assertThatThrownBy(shard.call(alert.build(), Empty.class)::join).hasMessageContaining("earlier leader");

        assertThat(read(shard, "Ann")).containsExactly("You do not have permission to do that.");
    }

    @Test
    void chatStaysOnItsShardUnlessSwitchedOn() {
        List<ChatHeard> heard = new CopyOnWriteArrayList<>();
        List<ChatRules> rules = new CopyOnWriteArrayList<>();
        SimulatedShard one = network.shard("one", shard -> shard.link().onNotice(ChatRules.class, rules::add));
        SimulatedShard two = network.shard("two", shard -> shard.link().onNotice(ChatHeard.class, heard::add));

        one.onLoop(() -> {
            one.link()
                    .coordinator()
                    .notice(ChatSaid.newBuilder().setPlayer("Ann").setText("hi").build());
            return true;
        });
        one.join("Ann");
        two.join("Bo");

        assertThat(rules).extracting(ChatRules::getEnabled).containsExactly(false);
        assertThat(heard).isEmpty();
    }

    @Test
    void completionIsBoundedAndFillsUpAsPlayersLeave() {
        Set<String> offered = ConcurrentHashMap.newKeySet();
        SimulatedShard shard = network.shard(
                "one",
                made -> made.link().onNotice(Completions.class, change -> {
                    if (change.getKind() == ParameterKind.PARAMETER_KIND_PLAYER) {
                        change.getRemovedList().forEach(offered::remove);
                        offered.addAll(change.getAddedList());
                    }
                }));
        IntStream.range(0, 1001).forEach(number -> shard.join("P" + number));
        await().until(() -> offered.size() == 1000);
        String leaver = offered.iterator().next();

        shard.quit(leaver);

        await().untilAsserted(() -> assertThat(offered).hasSize(1000).doesNotContain(leaver));
        shard.type("P" + (leaver.equals("P0") ? 1 : 0), "glist");
        assertThat(shard.received(ShowText.class))
                .anyMatch(text -> text.getText().endsWith("and 950 more"));
    }

    static List<String> read(SimulatedShard shard, String player) {
        return shard.textsFor(player).stream().map(PlainText::of).toList();
    }
}
