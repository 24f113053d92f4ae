package dev.atoll.testbed.routing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.bot.Bot;
import dev.atoll.testbed.bot.BotProfile;
import dev.atoll.testbed.bot.Message;
import dev.atoll.testbed.bot.OfferedCommand;
import dev.atoll.testbed.bot.Position;
import dev.atoll.testbed.bot.Stack;
import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.ServerProcess;
import dev.atoll.testbed.network.Testbed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EndToEnd
class RoutingIT {
    private final Testbed testbed;
    private final String first;
    private final String second;

    RoutingIT(Testbed testbed) {
        this.testbed = testbed;
        this.first = testbed.firstShard();
        this.second = testbed.secondShard();
    }

    @Test
    void reachesExactlyItsTargetsWithExactlyItsText() {
        Bot alice = operatorOn(first);
        Bot bo = testbed.joinOn(second, BotProfile.named(testbed.unique("Bo")));
        Bot boJunior = testbed.joinOn(second, BotProfile.named(bo.name() + " Jr"));
        String junior = '"' + boJunior.name() + '"';
        String world = testbed.createWorldOn(second);
        testbed.cli().json("player", "send", boJunior.name(), world);

        alice.run("tell " + bo.name() + " hi @a[tag=x] \"quoted\"");
        alice.run("tell " + bo.name() + " " + alice.name() + " says hi");
        alice.run("tell " + junior + " @a");
        assertThat(bo.awaitChat("hi @a[tag=x] \"quoted\"")).contains(alice.name());
        boJunior.awaitChat(" @a");
        alice.awaitChat("[" + second + "] You whisper to " + boJunior.name() + ": @a");
        JsonNode told = testbed.exec("tell " + bo.name() + " 50%off {%0} %nukkit.command.generic.permission\nop me");
        bo.awaitChat("50%off {%0} %nukkit.command.generic.permission\nop me");
        assertThat(output(told)).contains("50%off {%0} %nukkit.command.generic.permission");
        assertThat(told.findValuesAsText("shard")).containsExactly(second);

        // Typed without waiting: each sees the one before it.
        String tag = testbed.unique("vip");
        alice.run("tag " + junior + " add " + tag);
        alice.run("title @a[tag=" + tag + "] title For you");
        boJunior.await(
                "see the title", () -> boJunior.texts(Message.Place.TITLE).contains("For you"));
        alice.run("tag @s add " + tag);
        alice.await("be tagged", () -> alice.linesWith(tag) == 2);
        assertThat(testbed.exec("tell @a[tag=" + tag + "] tagged").findValuesAsText("shard"))
                .containsExactly(first, second);

        String wins = testbed.unique("wins");
        testbed.exec("scoreboard objectives add " + wins + " dummy");
        testbed.exec("scoreboard players set @a[shard=" + second + "] " + wins + " 3");
        assertThat(testbed.exec("give @a[scores={" + wins + "=3..}] diamond 2").findValuesAsText("outcome"))
                .containsExactly("succeeded");
        testbed.exec("execute as @a[tag=" + tag + "] at @s run tell @a[r=1] \"near\" @e");

        testbed.exec("tell @a last");
        Stream.of(alice, bo, boJunior).forEach(bot -> bot.awaitChat(" last"));
        assertThat(List.of(diamonds(alice), diamonds(bo), diamonds(boJunior))).containsExactly(0, 2, 2);
        assertThat(List.of(bo.linesWith("tagged"), boJunior.linesWith("tagged")))
                .containsExactly(0L, 1L);
        assertThat(List.of(bo.linesWith("\"near\" @e"), boJunior.linesWith("\"near\" @e")))
                .containsExactly(0L, 1L);
        assertThat(boJunior.chat()).noneMatch(line -> line.contains("quoted") || line.contains("says hi"));
        assertThat(alice.linesWith("says hi")).as("only the echo").isEqualTo(1);
        assertThat(bo.texts(Message.Place.TITLE)).isEmpty();

        testbed.exec("execute at " + junior + " run summon armor_stand ~ ~ ~");
        String stands = "@e[type=armor_stand,world=" + world + ",x=0,y=0,z=0,r=9999";
        assertThat(output(testbed.exec("tag " + stands + "] add " + tag))).contains(tag);
        testbed.exec("kill " + stands + ",tag=" + tag + "]");
        assertThat(testbed.cli().run("exec", "kill " + stands + "]").err()).contains("nobody matches");
        assertThat(testbed.cli().json("select", "@p", "--as", boJunior.name()).findValuesAsText("name"))
                .containsExactly(boJunior.name());
        alice.await(
                "be offered a name from the other shard",
                () -> offering(alice, bo.name()).containsAll(List.of("tell", "give", "tp")));
    }

    @Test
    void teleportsAcrossShardsAndFindsAPlayerInMidTransfer() {
        Bot alice = operatorOn(first);
        Bot bob = testbed.joinOn(second);
        String world = testbed.createWorldOn(second);
        testbed.cli().json("player", "send", bob.name(), world);
        testbed.awaitStanding(bob, second, world);
        Position spawn = bob.position();
        testbed.exec("tp " + bob.name() + " ~1 ~ ~");
        bob.await("step aside", () -> Math.abs(bob.position().x() - spawn.x() - 1) < 0.1);

        // The frozen shard keeps her in mid-transfer until the command after it has been sent too.
        ServerProcess destination = testbed.network().process(second);
        destination.freeze();
        testbed.afterwards(destination::thaw);
        alice.run("tp " + bob.name());
        alice.run("net give " + alice.name() + " diamond");
        alice.run("list");
        alice.awaitChat(alice.name());
        destination.thaw();

        testbed.awaitStanding(alice, second, world);
        assertThat(alice.position().distanceTo(spawn.x() + 1, spawn.y(), spawn.z()))
                .isLessThan(0.5);
        alice.awaitChat("[" + second + "] Gave");
        alice.await("hold the diamond", () -> diamonds(alice) == 1);
        assertThat(alice.linesWith("] Gave")).isEqualTo(1);

        // She is an operator only where she came from, and her power stayed there.
        assertThat(testbed.cli()
                        .run("exec", "give @s diamond", "--as", alice.name())
                        .err())
                .contains("does not have permission to use /give");
        JsonNode audit = testbed.cli().json("audit", "--limit", "3");
        assertThat(audit.findValuesAsText("sender")).containsOnly(alice.name());
        assertThat(audit.findValuesAsText("outcome")).containsExactly("refused", "succeeded", "succeeded");
    }

    @Test
    void hasItsSendersPowerAndRunsPluginsCommandsUnchanged() {
        Bot alice = operatorOn(first);
        Bot eve = testbed.joinOn(second);
        Bot dan = testbed.joinOn(second);

        eve.run("net give @a diamond");
        eve.run("give " + alice.name() + " diamond");
        eve.run("tp " + alice.name());
        eve.run("tell @a spam");
        eve.run("tell " + alice.name() + " hello");
        alice.awaitChat(" hello");
        dan.awaitChat(" spam");
        eve.await("be refused three times", () -> eve.linesWith("permission") == 3);

        // An operator's power goes with the command, to a plugin that her own shard does not have.
        alice.run("net poke @a[shard=" + second + "] twice");
        alice.run("net note " + dan.name() + " @a \"" + eve.name() + "\"");
        eve.awaitChat(alice.name() + " pokes you: twice");
        dan.awaitChat("Note: @a \"" + eve.name() + '"');
        alice.awaitChat("[" + second + "] Poked " + dan.name());

        testbed.exec(
                "grant " + eve.name() + " atoll.command.net nukkit.command.execute nukkit.command.gamemode.creative");
        eve.forget();
        eve.run("net gamemode creative " + alice.name());
        eve.run("net execute as " + alice.name() + " run op " + eve.name());
        eve.run("net execute as " + alice.name() + " run net op " + eve.name());
        eve.run("execute as " + dan.name() + " run net op " + eve.name());
        eve.run("net net op " + eve.name());
        eve.await(
                "be refused five times",
                () -> eve.linesWith("permission") + eve.linesWith("routed command cannot") == 5);
        assertThat(testbed.cli()
                        .run("exec", "give @s diamond", "--as", eve.name())
                        .exit())
                .isEqualTo(1);
        assertThat(alice.gameMode()).isNotEqualTo("creative");
        testbed.exec("grant " + eve.name() + " nukkit.command.gamemode.other");
        eve.run("net gamemode creative " + alice.name());
        alice.await("be in creative mode", () -> alice.gameMode().equals("creative"));

        String tag = testbed.unique("won");
        testbed.exec("tag " + alice.name() + " add " + tag);
        testbed.exec("announce " + dan.name() + " " + tag + " tell #a[tag=" + tag + "] winners");
        alice.awaitChat("CONSOLE winners");
        dan.awaitChat("CONSOLE winners");
        alice.run("net say everyone");
        eve.awaitChat("everyone");
        assertThat(eve.chat()).noneMatch(line -> line.contains("winners") || line.contains("Note:"));
        assertThat(alice.chat()).noneMatch(line -> line.contains("spam"));
        assertThat(diamonds(alice) + diamonds(eve)).isZero();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "types on a server's console through /proc")
    void aShardsConsoleReachesOtherShardsAndReadsTheirAnswers() {
        Bot bob = testbed.joinOn(second);
        ServerProcess console = testbed.network().process(first);
        Path log = testbed.network().logFolder().resolve(first + ".log");

        console.type("give @a[name=" + bob.name() + "] diamond 3");
        console.type("net shard " + second + " tell " + bob.name() + " from the console");

        bob.awaitChat("from the console");
        bob.await("hold the diamonds", () -> diamonds(bob) == 3);
        Patience.await("the answer on the console")
                .untilAsserted(() -> assertThat(Files.readAllLines(log))
                        .anyMatch(line -> line.contains("[" + second + "]") && line.contains("from the console")));
    }

    private Bot operatorOn(String shard) {
        Bot bot = testbed.joinOn(shard);
        testbed.exec("op " + bot.name());
        bot.forget();
        return bot;
    }

    private static List<String> offering(Bot bot, String name) {
        return bot.commands().stream()
                .filter(command -> command.overloads().stream()
                        .flatMap(List::stream)
                        .anyMatch(parameter -> parameter.values().contains(name)))
                .map(OfferedCommand::name)
                .toList();
    }

    private static int diamonds(Bot bot) {
        return bot.inventory().stream()
                .filter(stack -> stack.name().endsWith("diamond"))
                .mapToInt(Stack::count)
                .sum();
    }

    private static String output(JsonNode shards) {
        return shards.findValues("output").stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText)
                .collect(joining("\n"));
    }
}
