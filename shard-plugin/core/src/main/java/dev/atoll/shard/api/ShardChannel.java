package dev.atoll.shard.api;

import dev.atoll.api.Registration;
import dev.atoll.api.Result;
import dev.atoll.api.network.Channel;
import dev.atoll.common.PluginLimits;
import dev.atoll.v1.ChannelReach;
import dev.atoll.v1.PublishToChannel;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A channel, for one plugin. */
record ShardChannel(Caller caller, String name) implements Channel {
    @Override
    public CompletableFuture<Result<Integer>> publish(String text) {
        return caller.askOnce(
                epoch -> PublishToChannel.newBuilder()
                        .setEpoch(epoch)
                        .setChannel(name)
                        .setText(PluginLimits.text("the message", text))
                        .build(),
                ChannelReach.class,
                Caller.SHORT,
                ChannelReach::getShards);
    }

    @Override
    public Registration subscribe(Consumer<Message> subscriber) {
        return caller.subscriptions().add(caller.plugin(), name, subscriber);
    }
}
