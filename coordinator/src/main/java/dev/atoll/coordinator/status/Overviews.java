package dev.atoll.coordinator.status;

import com.google.common.collect.Iterables;
import com.google.common.collect.Ordering;
import dev.atoll.common.Names;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.matchmaking.Matchmaking;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.Game;
import dev.atoll.v1.GameOverview;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.Match;
import dev.atoll.v1.MatchState;
import dev.atoll.v1.Overview;
import dev.atoll.v1.Player;
import dev.atoll.v1.PlayerOverview;
import dev.atoll.v1.Queue;
import dev.atoll.v1.RegistryGroup;
import dev.atoll.v1.Rollout;
import dev.atoll.v1.RolloutState;
import dev.atoll.v1.RolloutStep;
import dev.atoll.v1.Shard;
import dev.atoll.v1.ShardDetail;
import dev.atoll.v1.ShardOverview;
import dev.atoll.v1.ShardProfile;
import dev.atoll.v1.WorldOverview;
import dev.atoll.v1.WorldState;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws an overview from the leader's memory. Nothing is kept for it, so it costs nothing until someone looks. */
final class Overviews {
    private static final int MAX_DETAILED = 50;
    private static final int MAX_PAGE = 200;
    private static final int MAX_WORLDS = 250;
    private static final int NAMED_IN_QUEUE = 10;
    /** A plugin tries again each second, and may first try a coordinator that does not lead. */
    private static final Duration SETTLING = Duration.ofSeconds(3);

    private final Observed network;
    private final Events events;
    private final TickHistory ticks;
    private final Instant settled;

    Overviews(Observed network, Events events) {
        this.network = network;
        this.events = events;
        this.ticks = new TickHistory(network.term().loop(), network.shards());
        this.settled = network.term().loop().now().plus(SETTLING);
    }

    Overview draw(GetOverviewRequest request) {
        atMost(MAX_DETAILED, request.getDetailedShardsCount(), "detailed shards");
        atMost(MAX_PAGE, request.getPlayerLimit(), "players");
        atMost(MAX_PAGE, request.getEventLimit(), "events");
        List<RegistryGroup> groups = Drift.groups(network.shards(), network.registry());
        Set<String> drifted = Drift.drifted(groups);
        Set<String> detailed =
                request.getDetailedShardsList().stream().map(Names::key).collect(Collectors.toSet());
        Overview.Builder overview = Overview.newBuilder()
                .setStatus(network.status().describe())
                .setVersion(Release.version())
                .setSettling(network.term().loop().now().isBefore(settled))
                .setMaintenance(network.maintenance().current())
                .addAllGames(games())
                .setNewestRevision(network.registry().history().newest().getNumber())
                .addAllRegistry(groups);
        for (Shard shard : network.shardList().list()) {
            overview.addShards(shard(shard, detailed.contains(Names.key(shard.getName())))
                    .setDrifted(drifted.contains(shard.getName())));
        }
        Rollout rollout = network.rollouts().latest();
        if (rollout.getState() != RolloutState.ROLLOUT_STATE_UNSPECIFIED) {
            Rollout.Builder brief = overview.getRolloutBuilder().mergeFrom(rollout);
            brief.getStepsBuilderList().forEach(RolloutStep.Builder::clearThirdParty);
        }
        if (request.getPlayerLimit() > 0) {
            addPlayers(overview, request);
        }
        if (request.getEventLimit() > 0) {
            overview.addAllEvents(events.newestApartFromPlayers(request.getEventLimit()));
        }
        return overview.build();
    }

    private ShardOverview.Builder shard(Shard shard, boolean detailed) {
        ShardProfile profile = shard.getProfile();
        ShardOverview.Builder view = ShardOverview.newBuilder()
                .setName(shard.getName())
                .setStatus(shard.getStatus())
                .setEngine(profile.getEngine())
                .setLobby(profile.getLobby())
                .setHostsWorlds(profile.getHostsWorlds())
                .setPlayers(shard.getPlayers())
                .setMaxPlayers(profile.getMaxPlayers())
                .setWorlds(shard.getWorlds())
                .setPlacedWorlds(network.placements().on(shard.getName()).size())
                .setMaxWorlds(profile.getMaxWorlds())
                .setTickingChunks(shard.getTickingChunks())
                .setMaxTickingChunks(profile.getMaxTickingChunks());
        network.shards().find(shard.getName()).ifPresent(live -> {
            view.setLoad(live.load())
                    .setLoadedChunks(live.worlds().stream()
                            .mapToInt(WorldState::getLoadedChunks)
                            .sum());
            if (detailed) {
                view.setDetail(detail(live));
            }
        });
        return view;
    }

    private ShardDetail detail(LiveShard shard) {
        return ShardDetail.newBuilder()
                .addAllTickMillis(ticks.of(shard))
                .addAllWorlds(shard.worldsByName().stream()
                        .map(world -> WorldOverview.newBuilder()
                                .setName(world.getName())
                                .setGame(network.placements().gameIn(shard, world.getName()))
                                .setPlayers(network.players()
                                        .in(shard.name(), world.getName())
                                        .size())
                                .setLoadedChunks(world.getLoadedChunks())
                                .addAllTickingAreas(world.getTickingAreasList())
                                .build())
                        .sorted(Comparator.comparingInt((WorldOverview world) -> -world.getPlayers())
                                .thenComparingInt(world -> -world.getTickingAreasCount()))
                        .limit(MAX_WORLDS)
                        .toList())
                .build();
    }

    private List<GameOverview> games() {
        Matchmaking matchmaking = network.matchmaking();
        Map<String, List<Queue>> queues = matchmaking.matchmaker().list().stream()
                .collect(Collectors.groupingBy(queue -> Names.key(queue.getGame())));
        Map<String, List<Match>> matches = matchmaking.matches().all().stream()
                .filter(match -> match.getState() != MatchState.MATCH_STATE_ENDED)
                .collect(
                        Collectors.groupingBy(match -> Names.key(match.getGame().getName())));
        return matchmaking.games().all().stream()
                .map(game -> game(
                        game,
                        queues.getOrDefault(Names.key(game.getName()), List.of()),
                        matches.getOrDefault(Names.key(game.getName()), List.of())))
                .toList();
    }

    private GameOverview game(Game game, List<Queue> queues, List<Match> matches) {
        List<String> queued = queues.stream()
                .flatMap(queue -> queue.getTicketsList().stream())
                .flatMap(ticket -> ticket.getPlayersList().stream())
                .toList();
        int running = (int) matches.stream()
                .filter(match -> match.getState() == MatchState.MATCH_STATE_RUNNING)
                .count();
        GameOverview.Builder view = GameOverview.newBuilder()
                .setName(game.getName())
                .setMinPlayers(game.getMinPlayers())
                .setPlaying(matches.stream().mapToInt(Match::getSeatsCount).sum())
                .setQueued(queued.size())
                .addAllFirstQueued(Iterables.limit(queued, NAMED_IN_QUEUE))
                .setRunningMatches(running)
                .setStartingMatches(matches.size() - running)
                .setWarmWorlds(network.matchmaking().pools().ready(game.getName()));
        queues.stream()
                .filter(Queue::hasSecondsLeft)
                .mapToInt(Queue::getSecondsLeft)
                .min()
                .ifPresent(view::setSecondsLeft);
        return view.build();
    }

    private void addPlayers(Overview.Builder overview, GetOverviewRequest request) {
        String filter = Names.key(request.getPlayerFilter());
        List<Player> matching = network.players().all().stream()
                .filter(player -> filter.isEmpty() || mentions(player, filter))
                .toList();
        int offset = (int) Math.min(Integer.toUnsignedLong(request.getPlayerOffset()), matching.size());
        overview.setMatchingPlayers(matching.size());
        Ordering.from(Comparator.comparing(
                        (Player player) -> player.getState().getName(), String.CASE_INSENSITIVE_ORDER))
                .leastOf(matching, offset + request.getPlayerLimit())
                .stream()
                .skip(offset)
                .forEach(player -> overview.addPlayers(PlayerOverview.newBuilder()
                        .setName(player.getState().getName())
                        .setShard(player.getShard())
                        .setWorld(player.getState().getWorld())
                        .setGame(player.getGame())
                        .setGameModeValue(player.getState().getGameModeValue())));
    }

    private static boolean mentions(Player player, String word) {
        return Names.key(player.getState().getName()).contains(word)
                || Names.key(player.getShard()).contains(word)
                || Names.key(player.getState().getWorld()).contains(word)
                || Names.key(player.getGame()).contains(word);
    }

    private static void atMost(int limit, int asked, String what) {
        if (asked < 0 || asked > limit) {
            throw Refusal.badInput("an overview has at most " + limit + " " + what);
        }
    }
}
