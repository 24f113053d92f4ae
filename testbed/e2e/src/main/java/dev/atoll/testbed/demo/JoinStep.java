package dev.atoll.testbed.demo;

import java.util.List;

/** Puts Alice and Carol on the first shard, and Bob on the second. */
final class JoinStep implements Step {
    @Override
    public String title() {
        return "Three bots join, on two shards";
    }

    @Override
    public void play(Stage stage) {
        List<String> shards = stage.network().shardNames();
        stage.join("Alice", shards.get(0));
        stage.join("Bob", shards.get(1));
        stage.join("Carol", shards.get(0));
        stage.atoll("player", "list");
    }
}
