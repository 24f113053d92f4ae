package dev.atoll.coordinator.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.commands.CommandLine;
import dev.atoll.common.commands.RoutingPermissions;
import dev.atoll.common.commands.Word;
import dev.atoll.common.loop.Futures;
import dev.atoll.common.selector.Candidate;
import dev.atoll.common.selector.Selector;
import dev.atoll.coordinator.selection.Selections;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.Authority;
import dev.atoll.v1.CommandGrammar;
import dev.atoll.v1.Origin;
import dev.atoll.v1.Player;
import dev.atoll.v1.Reach;
import dev.atoll.v1.ShardGroup;
import dev.atoll.v1.ShardStatus;
import dev.atoll.v1.SlotKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Decides whom a command is for and where it runs, or refuses it. */
final class Planner {
    private final Shards shards;
    private final Selections selections;
    private final Grammars grammars;
    private final RoutingSettings settings;

    Planner(Shards shards, Selections selections, Grammars grammars, RoutingSettings settings) {
        this.shards = shards;
        this.selections = selections;
        this.grammars = grammars;
        this.settings = settings;
    }

    CompletableFuture<Plan> plan(Order order) {
        String label = CommandLine.labelOf(order.line());
        if (NetCommand.LABELS.contains(label)) {
            throw Refusal.badInput("a routed command cannot be /net");
        }
        if (order.group().isPresent() && !order.reaches(Reach.REACH_ANYWHERE)) {
            throw Refusal.refused(order.sender().getName() + " does not have permission to choose shards");
        }
        return grammars.ready(label).thenCompose(ready -> resolve(order, label));
    }

    /** Each shard checks again. This is so that nobody is looked for or moved on behalf of a sender who may not. */
    private static void requirePermission(Authority sender, String label, CommandGrammar grammar) {
        if (grammar.getPermissionsCount() > 0
                && grammar.getPermissionsList().stream().noneMatch(node -> RoutingPermissions.holds(sender, node))) {
            throw Refusal.refused(sender.getName() + " does not have permission to use /" + label);
        }
    }

    private CompletableFuture<Plan> resolve(Order order, String label) {
        CommandGrammar grammar = grammars.find(label, order.shard()).orElse(CommandGrammar.getDefaultInstance());
        requirePermission(order.sender(), label, grammar);
        CommandLine line = CommandLine.parse(
                order.line(), grammar, word -> selections.find(word.text()).isPresent());
        Optional<Player> sender = order.sender().getPlayer()
                ? Optional.of(selections.require(order.sender().getName()))
                : Optional.empty();
        if (grammar.getNetworkWide()) {
            String any = order.shard().isEmpty() ? anyShard() : order.shard();
            return completedFuture(new Plan(order, line, sender, List.of(), List.of(any)));
        }
        List<Word> words = line.networkTargets();
        if (!order.reaches(words.stream().anyMatch(Word::searches) ? Reach.REACH_SELECTORS : Reach.REACH_NAMES)) {
            // Their own shard resolves it, within what they may reach.
            return completedFuture(new Plan(order, line, sender, List.of(), List.of(order.shard())));
        }
        return Futures.all(words.stream().map(word -> pick(order, word, sender)).toList())
                .thenApply(picks -> place(order, line, sender, picks));
    }

    private CompletableFuture<Plan.Pick> pick(Order order, Word word, Optional<Player> sender) {
        Selector selector = word.selector();
        if (selector != null) {
            return selections.select(selector, sender).thenApply(found -> new Plan.Pick(word, found, false));
        }
        boolean anyName = word.kind() == SlotKind.SLOT_KIND_NAME;
        if (anyName
                && (order.group().isPresent() || selections.find(word.text()).isEmpty())) {
            return completedFuture(new Plan.Pick(word, List.of(), true));
        }
        return completedFuture(new Plan.Pick(word, List.of(Candidate.of(selections.require(word.text()))), false));
    }

    private Plan place(Order order, CommandLine line, Optional<Player> sender, List<Plan.Pick> picks) {
        Optional<List<String>> group = order.group().map(this::members);
        List<Plan.Pick> targets = new ArrayList<>(picks);
        Optional<Plan.Pick> leading =
                picks.stream().filter(pick -> !pick.asWritten()).findFirst();
        if (leading.isEmpty()) {
            List<String> where = group.orElseGet(() -> byDefault(order, line));
            requireAtMost(where.size(), settings.maxShards(), "shard", "max-shards");
            return new Plan(order, line, sender, targets, where);
        }
        Plan.Pick first = leading.get();
        targets.remove(first);
        targets.add(0, group.map(names -> within(first, Set.copyOf(names))).orElse(first));
        for (Plan.Pick pick : targets) {
            if (!pick.asWritten() && pick.found().isEmpty()) {
                throw Selections.nobody(pick.word().text() + (group.isPresent() ? " on those shards" : ""));
            }
            requireAtMost(pick.found().size(), settings.maxTargets(), "target", "max-targets");
        }
        long holders = targets.get(0).found().stream()
                .map(each -> each.player().getShard())
                .distinct()
                .count();
        requireAtMost(holders, settings.maxShards(), "shard", "max-shards");
        return new Plan(order, line, sender, targets, List.of());
    }

    /** Where a command runs that is for nobody who is online. */
    private List<String> byDefault(Order order, CommandLine line) {
        CommandGrammar grammar = line.grammar();
        boolean announcement = grammar.getBuiltIn()
                && line.words().size() == 1
                && line.has(SlotKind.SLOT_KIND_TEXT)
                && order.reaches(Reach.REACH_ANYWHERE);
        if (order.typed() || (order.sender().getPlayer() && !announcement)) {
            return List.of(order.shard());
        }
        if (grammar.getName().isEmpty()) {
            throw Refusal.notFound("no shard has a command /" + line.label());
        }
        // It may be meant for someone who has just left, and a reward must not then be paid once for each shard.
        boolean mayNamePlayer =
                grammar.getOverloadsCount() == 0 ? !line.words().isEmpty() : line.has(SlotKind.SLOT_KIND_NAME);
        if (mayNamePlayer && !grammar.getBuiltIn()) {
            throw Refusal.notFound("the command names no player who is online; choose its shards with "
                    + (order.origin() == Origin.ORIGIN_CLI
                            ? "--shard, --label or --all"
                            : "/net shard, /net label or /net all"));
        }
        return members(ShardGroup.getDefaultInstance());
    }

    private String anyShard() {
        return shards.all().stream()
                .filter(shard -> shard.status() != ShardStatus.SHARD_STATUS_UNRESPONSIVE)
                .map(LiveShard::name)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("no shard is responding"));
    }

    private List<String> members(ShardGroup group) {
        Collection<LiveShard> named = group.getNamesCount() == 0
                ? shards.all()
                : group.getNamesList().stream().map(shards::require).distinct().toList();
        List<String> members = named.stream()
                .filter(shard -> shard.profile()
                        .getLabelsMap()
                        .entrySet()
                        .containsAll(group.getLabelsMap().entrySet()))
                .map(LiveShard::name)
                .toList();
        if (members.isEmpty()) {
            throw Refusal.notFound(
                    group.getLabelsCount() == 0
                            ? "no shard is connected"
                            : "no connected shard has the labels " + new TreeMap<>(group.getLabelsMap()));
        }
        return members;
    }

    private static Plan.Pick within(Plan.Pick pick, Set<String> shards) {
        return new Plan.Pick(
                pick.word(),
                pick.found().stream()
                        .filter(each -> shards.contains(each.player().getShard()))
                        .toList(),
                false);
    }

    private static void requireAtMost(long count, int limit, String noun, String key) {
        if (count > limit) {
            throw Refusal.refused("the command would reach " + Words.count(count, noun) + ", and the limit (routing."
                    + key + ") is " + limit);
        }
    }
}
