package dev.atoll.shard.restart;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.atoll.common.lifecycle.Lifecycle;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.Boot;
import dev.atoll.v1.IdentifyBoot;
import dev.atoll.v1.StopBoot;
import java.lang.management.ManagementFactory;

/**
 * Answers a rollout, and whatever runs the server. Calls are handled during a tick, so the engine is never stopped
 * while it is still starting.
 */
public final class Restarts {
    /** Of the process, not the plugin, since a reload leaves the registry as it is. A container reuses the pid. */
    private final Boot boot = Boot.newBuilder()
            .setId(ProcessHandle.current().pid() + "@"
                    + ManagementFactory.getRuntimeMXBean().getStartTime())
            .build();

    private final Host host;
    private boolean stopping;

    public Restarts(Host host) {
        this.host = host;
    }

    public void serve() {
        Lifecycle.serve(
                System.getenv(),
                host.loop(),
                host.link(),
                host.log(),
                () -> host.server().getOnlinePlayers().isEmpty());
        host.link().onCall(IdentifyBoot.class, call -> completedFuture(boot));
        host.link().onCall(StopBoot.class, order -> {
            if (order.getId().equals(boot.getId()) && !stopping) {
                stopping = true;
                host.log().info("Stopping for a registry rollout. The supervisor is to start this server again.");
                host.server().shutdown();
            }
            return completedFuture(boot);
        });
    }
}
