package dev.atoll.shard.ingame;

import static org.assertj.core.api.Assertions.assertThat;

import cn.nukkit.command.data.CommandData;
import cn.nukkit.command.data.CommandDataVersions;
import cn.nukkit.command.data.CommandEnum;
import cn.nukkit.command.data.CommandOverload;
import cn.nukkit.command.data.CommandParameter;
import dev.atoll.v1.Completions;
import dev.atoll.v1.ParameterKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NameListsTest {
    private final List<String> broadcasts = new ArrayList<>();
    private final NameLists names = new NameLists(
            (softEnum, type, values) -> broadcasts.add(softEnum.getName() + " " + type + " " + List.of(values)));
    private final CommandData registered = new CommandData();

    NameListsTest() {
        CommandOverload overload = new CommandOverload();
        overload.input.parameters = new CommandParameter[] {CommandParameter.newEnum("player", false, names.players())};
        registered.overloads.put("0", overload);
    }

    @Test
    void aListThatWaitsToBeEncodedKeepsItsNames() {
        names.apply(players().addAdded("Alice").build());
        CommandDataVersions waiting = listForOneClient();

        names.apply(players().addRemoved("Alice").addAdded("Bob").build());
        CommandDataVersions later = listForOneClient();

        assertThat(offeredBy(waiting).getValues()).containsExactly("Alice");
        assertThat(offeredBy(later).getValues()).containsExactly("Bob");
        assertThat(broadcasts)
                .containsExactly(
                        "NetworkPlayer ADD [Alice]", "NetworkPlayer REMOVE [Alice]", "NetworkPlayer ADD [Bob]");
    }

    @Test
    void theCommandsOfOneListShareOneSoftEnum() {
        names.apply(players().setReplace(true).addAdded("Alice").build());

        CommandEnum offered = offeredBy(listForOneClient());

        assertThat(offered.isSoft()).isTrue();
        assertThat(offeredBy(listForOneClient())).isSameAs(offered);
    }

    /** As both engines make it: a shallow copy of what the command holds. */
    private CommandDataVersions listForOneClient() {
        CommandDataVersions generated = new CommandDataVersions();
        generated.versions.add(registered.clone());
        return names.fill(generated);
    }

    private static CommandEnum offeredBy(CommandDataVersions list) {
        return list.versions.get(0).overloads.get("0").input.parameters[0].enumData;
    }

    private static Completions.Builder players() {
        return Completions.newBuilder().setKind(ParameterKind.PARAMETER_KIND_PLAYER);
    }
}
