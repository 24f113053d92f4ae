package dev.atoll.coordinator.social;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import dev.atoll.coordinator.testing.SimulatedShard;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.v1.Menu;
import dev.atoll.v1.MenuButton;
import dev.atoll.v1.MenuShown;
import dev.atoll.v1.PressMenuButton;
import dev.atoll.v1.ShowMenu;
import dev.atoll.v1.UpdateMenu;
import dev.atoll.v1.WorldState;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StaffPanelTest {
    private static final List<String> ALL = List.of("atoll.command.atoll", "atoll.panel.drain", "atoll.panel.delete");

    @RegisterExtension
    final TestNetwork network = new TestNetwork();

    private final List<Menu> menus = new CopyOnWriteArrayList<>();
    private SimulatedShard shard;

    @BeforeEach
    void openThePanel() {
        shard = network.shard("one", made -> {
            made.link().onCall(ShowMenu.class, order -> {
                menus.add(order.getMenu());
                return completedFuture(MenuShown.newBuilder()
                        .setLive(!order.getMenu().getConfirmation())
                        .build());
            });
            made.link().onNotice(UpdateMenu.class, update -> menus.add(update.getMenu()));
        });
        shard.join("Ann");
        shard.type("Ann", "atoll", ALL.toArray(String[]::new));
    }

    @Test
    void aButtonNeedsItsOwnPermissionWhenItIsPressed() {
        press("one:", ALL);
        press("Drain", List.of("atoll.command.atoll", "atoll.panel.delete"));

        assertThat(EverydayCommandsTest.read(shard, "Ann")).containsExactly("You do not have permission to do that.");
        assertThat(network.json("shard", "list").get(0).path("state").asText()).isEqualTo("ready");
    }

    @Test
    void buttonsThatMayNotBePressedAreNotShown() {
        press("one:", List.of("atoll.command.atoll"));

        assertThat(labels()).containsExactly("Back", "world: 1 online");
    }

    @Test
    void aWorldThatAtollDidNotMakeCannotBeDeleted() {
        press("one:", ALL);
        press("world:", ALL);

        assertThat(labels()).containsExactly("Back");
    }

    @Test
    void aConfirmationNeverDeletesANewerWorldOfTheSameName() {
        network.json("world", "create", "--name", "arena");
        Stream.of("one:", "arena", "Delete").forEach(label -> press(label, ALL));
        network.json("world", "delete", "arena");
        network.json("world", "create", "--name", "arena");

        press("Delete", ALL);

        assertThat(shard.worldNames()).contains("arena");
        assertThat(EverydayCommandsTest.read(shard, "Ann")).containsExactly("That choice is no longer available.");
    }

    @Test
    void manyWorldsComeAPageAtATime() {
        IntStream.range(10, 54)
                .forEach(number -> shard.world(
                        WorldState.newBuilder().setName("w" + number).build()));
        press("one:", ALL);
        press("Next page", ALL);
        assertThat(labels()).hasSize(24).contains("w30: 0 online");

        press("Next page", ALL);

        assertThat(labels())
                .hasSize(8)
                .contains("Previous page", "w53: 0 online")
                .doesNotContain("Next page");
    }

    @Test
    void aMenuIsUpdatedUntilItsPlayerLeaves() {
        shard.join("Bo");
        await().until(() -> labels().contains("one: ready, 2 online"));

        shard.quit("Ann");
        shard.join("Ann");
        press("one:", ALL);

        assertThat(EverydayCommandsTest.read(shard, "Ann")).containsExactly("That menu is out of date. Open it again.");
    }

    private Menu menu() {
        return menus.get(menus.size() - 1);
    }

    private List<String> labels() {
        return menu().getButtonsList().stream().map(MenuButton::getLabel).toList();
    }

    private void press(String label, List<String> permissions) {
        Menu menu = menu();
        MenuButton button = menu.getButtonsList().stream()
                .filter(each -> each.getLabel().startsWith(label))
                .findFirst()
                .orElseThrow();
        PressMenuButton press = PressMenuButton.newBuilder()
                .setPlayer("Ann")
                .setId(menu.getId())
                .setKey(button.getKey())
                .addAllPermissions(permissions)
                .build();
        shard.call(press, Empty.class).join();
    }
}
