package dev.atoll.api;

import cn.nukkit.plugin.Plugin;
import cn.nukkit.plugin.service.RegisteredServiceProvider;
import dev.atoll.api.enchantment.Enchantments;
import dev.atoll.api.match.Matches;
import dev.atoll.api.network.Channel;
import dev.atoll.api.network.Leaderboard;
import dev.atoll.api.network.Network;

/**
 * Atoll, as one plugin sees it.
 *
 * <p><b>Threads.</b> Use the API on the game thread. What asks the network, or registers something, throws
 * {@link IllegalStateException} on any other. Futures complete on the game thread, and listeners and timers run on it.
 * So never wait for a future there: {@code join} and {@code get} throw rather than hang the shard.
 *
 * <p><b>Outcomes.</b> A future completes with a {@link Result} by its deadline, and never exceptionally. A plugin may
 * have 512 unanswered at once; more are refused.
 *
 * <p><b>Disabling.</b> When the plugin is disabled its subscriptions end, the matches of its games end, and its
 * unanswered futures are dropped: they never complete, even if it is enabled again. The requests still take effect.
 */
public interface Atoll {
    /**
     * There from {@code onEnable} on, for a plugin that depends on Atoll. It may be kept in a field.
     *
     * @throws IllegalStateException if Atoll is not running on this server
     */
    static Atoll of(Plugin plugin) {
        RegisteredServiceProvider<Provider> service =
                plugin.getServer().getServiceManager().getProvider(Provider.class);
        if (service == null) {
            throw new IllegalStateException("Atoll is not running; list it under 'depend' in plugin.yml");
        }
        return service.getProvider().forPlugin(plugin);
    }

    /** The name of this shard. */
    String shard();

    Network network();

    Matches matches();

    /**
     * A channel for messages between shards. All plugins share the names, in any letter case.
     *
     * @param name 1 to 63 letters, digits, {@code -} and {@code _}
     * @throws IllegalArgumentException if the name is not valid
     */
    Channel channel(String name);

    /**
     * A table of scores for the whole network. It is named as a {@linkplain #channel channel} is, and exists from its
     * first score on.
     *
     * @throws IllegalArgumentException if the name is not valid
     */
    Leaderboard leaderboard(String name);

    Enchantments enchantments();

    Blocks blocks();

    /** What Atoll puts in the engine's service registry. Plugins call {@link Atoll#of}. */
    interface Provider {
        Atoll forPlugin(Plugin plugin);
    }
}
