groups:
  - name: atoll
    rules:
      - alert: AtollNoLeader
        expr: absent(atoll_leader == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No coordinator leads
          description: Play goes on, but queues, commands and transfers do not. Run atoll doctor.

      - alert: AtollCoordinatorDown
        expr: up{job="atoll"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: '{{ $labels.instance }} cannot be scraped'
          description: It is down or hung, or no longer takes the viewer token.

      - alert: AtollRedisUnreachable
        expr: atoll_redis_reachable == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.instance }} cannot reach Redis'
          description: Nothing durable can change, and no standby can take over.

      - alert: AtollLeaderFlapping
        expr: sum(increase(atoll_events_total{type="leader.elected"}[15m])) > 3
        labels: {severity: warning}
        annotations:
          summary: The leader keeps changing
          description: Look for pauses in the coordinators and in Redis.

      - alert: AtollLoopSlow
        expr: histogram_quantile(0.95, sum by (instance, le) (rate(atoll_loop_lag_seconds_bucket[5m]))) > 0.1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: 'The loop of {{ $labels.instance }} runs late'
          description: Commands and transfers wait for it. Give the coordinator more CPU or heap.

      - alert: AtollNoOpenLobby
        expr: max(atoll_lobbies_open) == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: Nobody can join
          description: Every lobby is full, draining or down.

      - alert: AtollShardUnresponsive
        expr: max by (shard) (atoll_shard_state{state="unresponsive"}) == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.shard }} does not respond'
          description: Its game thread is hung. Take a thread dump, and restart it.

      - alert: AtollShardOffline
        expr: max by (shard) (atoll_shard_state{state="offline"}) == 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: '{{ $labels.shard }} is offline, with worlds or a drain on record'
          description: Start it, or run atoll shard forget.

      - alert: AtollShardSlow
        expr: max by (shard) (avg_over_time(atoll_shard_tick_seconds[2m])) > 0.045
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: '{{ $labels.shard }} needs nearly all of each tick'
          description: Its players lag from 50 ms. Drain it, or lower its max-worlds.

      - alert: AtollCapacityLow
        expr: max(atoll_capacity_used_ratio) > 0.9
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Little room is left for matches
          description: Add shards that host worlds.

      - alert: AtollRegistryDrift
        expr: max(atoll_registry_drifted_shards) > 0 unless on () atoll_rollout_state{state="running"} == 1
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: Shards differ in their blocks, items or packs
          description: Players must log in again to move between them. See atoll registry status.

      - alert: AtollRolloutStopped
        expr: max(atoll_rollout_state{state="stopped"}) == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A rollout has stopped
          description: atoll registry status says why.
