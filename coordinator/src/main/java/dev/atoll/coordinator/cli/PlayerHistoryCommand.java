package dev.atoll.coordinator.cli;

import static com.google.common.base.Strings.emptyToNull;

import dev.atoll.common.Words;
import dev.atoll.coordinator.cli.support.Table;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.GetPlayerHistoryRequest;
import dev.atoll.v1.GetPlayerHistoryResponse;
import dev.atoll.v1.ItemPlace;
import dev.atoll.v1.PlayerDataServiceGrpc;
import dev.atoll.v1.PlayerVersion;
import dev.atoll.v1.StoredItem;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code atoll player history}. */
@Command(name = "history", description = "List the saved versions of a player's inventory, tags and scores.")
final class PlayerHistoryCommand implements Runnable {
    record ItemView(String place, int slot, String identifier, int damage, int count) {
        static ItemView of(StoredItem item) {
            return new ItemView(
                    item.getPlace() == ItemPlace.ITEM_PLACE_UNSPECIFIED ? "loose" : Words.of(item.getPlace()),
                    item.getSlot(),
                    item.getIdentifier(),
                    item.getDamage(),
                    item.getCount());
        }
    }

    record GroupView(int level, List<ItemView> items) {
        static GroupView of(Belongings belongings) {
            return new GroupView(
                    belongings.getExperienceLevel(),
                    belongings.getItemsList().stream().map(ItemView::of).toList());
        }

        int total() {
            return items.stream().mapToInt(ItemView::count).sum();
        }
    }

    /** Tags and scores are null in a version that is not about them. */
    record VersionView(
            long version,
            @Nullable String time,
            String shard,
            String reason,
            Map<String, GroupView> groups,
            @Nullable List<String> tags,
            @Nullable Map<String, Integer> scores) {
        static VersionView of(PlayerVersion version) {
            Map<String, GroupView> groups = new TreeMap<>();
            version.getBelongingsMap().forEach((group, belongings) -> groups.put(group, GroupView.of(belongings)));
            return new VersionView(
                    version.getNumber(),
                    version.getUnixMillis() == 0
                            ? null
                            : Instant.ofEpochMilli(version.getUnixMillis()).toString(),
                    version.getShard(),
                    version.getNumber() == 0 ? "current" : Words.of(version.getReason()),
                    groups,
                    version.hasMarks() ? version.getMarks().getTagsList() : null,
                    version.hasMarks() ? new TreeMap<>(version.getMarks().getScoresMap()) : null);
        }

        String perGroup(ToIntFunction<GroupView> figure) {
            return groups.entrySet().stream()
                    .map(group -> (groups.size() > 1 ? group.getKey() + ":" : "") + figure.applyAsInt(group.getValue()))
                    .collect(Collectors.joining(" "));
        }
    }

    record View(String player, String id, @Nullable String owner, VersionView current, List<VersionView> versions) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "PLAYER", description = "A name or a UUID. The player may be offline.")
    private String player = "";

    @Override
    public void run() {
        GetPlayerHistoryRequest request =
                GetPlayerHistoryRequest.newBuilder().setPlayer(player).build();
        GetPlayerHistoryResponse history = terminal.client()
                .call(channel -> PlayerDataServiceGrpc.newBlockingStub(channel).getPlayerHistory(request));
        View view = new View(
                history.getPlayer(),
                history.getPlayerId(),
                emptyToNull(history.getOwner()),
                VersionView.of(history.getCurrent()),
                history.getVersionsList().stream().map(VersionView::of).toList());
        String table = new Table<VersionView>("")
                .column("VERSION", row -> row.version() == 0 ? null : row.version())
                .column("TIME", row -> row.time() == null ? null : row.time().replaceFirst("\\.\\d+", ""))
                .column("SHARD", VersionView::shard)
                .column("REASON", VersionView::reason)
                .column("ITEMS", row -> row.perGroup(GroupView::total))
                .column("LEVEL", row -> row.perGroup(GroupView::level))
                .column("TAGS", row -> row.tags() == null ? null : row.tags().size())
                .column(
                        "SCORES",
                        row -> row.scores() == null ? null : row.scores().size())
                .render(Stream.concat(Stream.of(view.current()), view.versions().stream())
                        .toList());
        terminal.print(view, table);
    }
}
