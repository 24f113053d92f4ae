package dev.atoll.coordinator.enchantments;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.ingame.Invocation;
import dev.atoll.coordinator.ingame.PlayerCommands;
import dev.atoll.coordinator.messages.Messenger;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.EnchantAction;
import dev.atoll.v1.EnchantPlayers;
import dev.atoll.v1.EnchantResult;
import dev.atoll.v1.EnchantResults;
import dev.atoll.v1.KnownEnchantments;
import dev.atoll.v1.ListEnchantments;
import dev.atoll.v1.Player;
import dev.atoll.v1.TextPlace;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code /customenchant}. Each shard looks the enchantment up by itself, since they differ during a rollout. */
public final class EnchantCommand {
    private static final Duration LIMIT = Duration.ofSeconds(15);
    private static final Pattern WITH_LEVEL = Pattern.compile("(.+?)\\s+([-+]?[0-9]{1,9})");

    private final Shards shards;
    private final Selections selections;
    private final Transfers transfers;
    private final Messenger messenger;

    private EnchantCommand(Shards shards, Selections selections, Transfers transfers, Messenger messenger) {
        this.shards = shards;
        this.selections = selections;
        this.transfers = transfers;
        this.messenger = messenger;
    }

    /** Registers the command, and words what shards have to tell players about enchanting. */
    public static void serve(
            Shards shards, Selections selections, Transfers transfers, Messenger messenger, PlayerCommands commands) {
        commands.register(
                "customenchant",
                "Apply, remove or list custom enchantments",
                PlayerCommands.Default.OPERATORS,
                List.of(
                        "apply <target> <enchantment> [level:integer]",
                        "book <target> <enchantment> [level:integer]",
                        "remove <target> <enchantment>",
                        "level <target> <enchantment>",
                        "list [target]"),
                new EnchantCommand(shards, selections, transfers, messenger)::run);
        shards.handlers()
                .onNotice(
                        EnchantResult.class,
                        (shard, result) -> messenger.show(
                                List.of(result.getPlayer()),
                                TextPlace.TEXT_PLACE_UNSPECIFIED,
                                EnchantReport.word(messenger, result, result.getPlayer())));
    }

    private CompletableFuture<?> run(Invocation invocation) {
        EnchantAction action = Choices.of(EnchantAction.class).get(Names.key(invocation.word()));
        String rest = invocation.rest();
        if (action == EnchantAction.ENCHANT_ACTION_LIST && rest.isEmpty()) {
            return listKnown(invocation);
        }
        if (action == null || rest.isEmpty()) {
            throw invocation.misused();
        }
        Selections.Split split = Selections.split(rest);
        if (split.rest().isEmpty() != (action == EnchantAction.ENCHANT_ACTION_LIST)) {
            throw invocation.misused();
        }
        EnchantPlayers order = order(action, split.rest());
        return selections
                .players(invocation, split.target())
                .thenCompose(chosen -> Futures.all(chosen.stream()
                                .map(player -> transfers.settled(name(player)))
                                .toList())
                        .thenCompose(settled -> send(order, chosen)))
                .thenAccept(report -> report.tell(invocation));
    }

    /** A name may hold spaces, so the level is the number at the end, if there is one outside quotes. */
    private static EnchantPlayers order(EnchantAction action, String rest) {
        Matcher parts = WITH_LEVEL.matcher(rest);
        boolean levelled = (action == EnchantAction.ENCHANT_ACTION_APPLY || action == EnchantAction.ENCHANT_ACTION_BOOK)
                && parts.matches();
        return EnchantPlayers.newBuilder()
                .setAction(action)
                .setEnchantment(Invocation.unquoted(levelled ? parts.group(1) : rest))
                .setLevel(levelled ? Integer.parseInt(parts.group(2)) : 1)
                .build();
    }

    private CompletableFuture<EnchantReport> send(EnchantPlayers order, List<Player> chosen) {
        Map<String, List<String>> byShard = chosen.stream()
                .map(player -> selections.find(name(player)).orElse(player))
                .collect(groupingBy(Player::getShard, TreeMap::new, mapping(EnchantCommand::name, toList())));
        EnchantReport report = new EnchantReport(messenger);
        return Futures.all(byShard.entrySet().stream()
                        .map(group -> Futures.attempt(() -> shards.require(group.getKey())
                                        .peer()
                                        .call(
                                                order.toBuilder()
                                                        .addAllPlayers(group.getValue())
                                                        .build(),
                                                EnchantResults.class,
                                                LIMIT))
                                .handle((answer, failure) -> failure == null
                                        ? report.add(answer)
                                        : report.unanswered(group.getValue(), Refusal.from(failure))))
                        .toList())
                .thenApply(answered -> report);
    }

    private CompletableFuture<?> listKnown(Invocation invocation) {
        LiveShard shard = invocation
                .sender()
                .flatMap(selections::find)
                .flatMap(sender -> shards.find(sender.getShard()))
                .or(() -> shards.all().stream().min(Comparator.comparing(LiveShard::name)))
                .orElseThrow(() -> Refusal.refused("no shard is connected"));
        return shard.peer()
                .call(ListEnchantments.getDefaultInstance(), KnownEnchantments.class, LIMIT)
                .thenAccept(known -> {
                    if (known.getDefinitionsCount() == 0) {
                        invocation.reply(EnchantText.NONE_KNOWN);
                    }
                    known.getDefinitionsList()
                            .forEach(definition -> invocation.reply(
                                    EnchantText.KNOWN,
                                    "name",
                                    definition.getName(),
                                    "identifier",
                                    definition.getIdentifier(),
                                    "id",
                                    definition.getId(),
                                    "levels",
                                    definition.getMaxLevel(),
                                    "rarity",
                                    Choices.spelling(definition.getRarity())));
                });
    }

    private static String name(Player player) {
        return player.getState().getName();
    }
}
