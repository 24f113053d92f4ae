package dev.atoll.coordinator.recovery;

import com.google.protobuf.Empty;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.messages.Messages;
import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.players.Transfers;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.shards.LiveShard;
import dev.atoll.v1.KickPlayer;
import dev.atoll.v1.RescuePolicy;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gets players out of where they should not be: on a shard that is in trouble, or on two shards at once. */
public final class Recovery {
    private static final Logger LOG = LoggerFactory.getLogger(Recovery.class);
    /** From when a shard is marked unresponsive. A long collection or a crowded machine passes sooner. */
    private static final Duration HANG_LIMIT = Duration.ofSeconds(15);

    private static final Duration SECOND = Duration.ofSeconds(1);
    /** Longer than an engine takes to drop a dead connection, so that only a second live one is ever ended. */
    private static final int DOUBLE_SECONDS = 12;

    private static final Duration KICK_LIMIT = Duration.ofSeconds(3);

    private record Doubled(List<LiveShard> shards, int seconds) {}

    private final Players players;
    private final Transfers transfers;
    private final String kickText;
    private Map<String, Doubled> doubles = Map.of();

    /** {@code grace} is how long a shard may be away before its players are given up. */
    public Recovery(
            Loop loop, Proxies proxies, Players players, Transfers transfers, Messages messages, Duration grace) {
        this.players = players;
        this.transfers = transfers;
        this.kickText = messages.format(RecoveryText.LOGGED_IN_ELSEWHERE);
        int graceSeconds = (int) Math.max(1, Math.min(Integer.MAX_VALUE, grace.toSeconds()));
        RescuePolicy policy = RescuePolicy.newBuilder()
                .setOfflineSeconds(graceSeconds)
                .setUnresponsiveSeconds((int) Math.min(graceSeconds, HANG_LIMIT.toSeconds()))
                .setText(messages.format(RecoveryText.SERVER_LOST))
                .build();
        proxies.onConnect(proxy -> proxy.peer().notice(policy));
        loop.every(SECOND, this::sweep);
    }

    private void sweep() {
        Map<String, Doubled> still = new HashMap<>();
        players.contested().forEach((player, shards) -> {
            Doubled earlier = doubles.get(player);
            int seconds = earlier != null && earlier.shards().equals(shards) ? earlier.seconds() + 1 : 0;
            if (seconds >= DOUBLE_SECONDS && !transfers.inTransit(player)) {
                shards.subList(0, shards.size() - 1).forEach(shard -> kick(player, shard));
            } else if (shards.stream().allMatch(LiveShard::responsive)) {
                still.put(player, new Doubled(shards, seconds));
            }
        });
        doubles = still;
    }

    private void kick(String player, LiveShard shard) {
        LOG.info("{} is logged in twice; ending the earlier login, on {}", player, shard.name());
        KickPlayer kick =
                KickPlayer.newBuilder().setPlayer(player).setText(kickText).build();
        shard.peer().call(kick, Empty.class, KICK_LIMIT);
    }
}
