package dev.atoll.testbed.network;

import dev.atoll.testbed.Checkout;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Starts one network when a test first needs it, hands each test a {@link Testbed} on it, and stops it at the end. */
final class SharedNetwork implements ParameterResolver, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(SharedNetwork.class);

    private record Running(LocalNetwork network, ServerLogs logs) implements AutoCloseable {
        @Override
        public void close() {
            network.close();
        }
    }

    /** A test that is skipped has been constructed all the same, and gets no afterEach. JUnit then closes this. */
    private record Use(Testbed testbed) implements AutoCloseable {
        @Override
        public void close() {
            testbed.finish();
        }
    }

    @Override
    public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
        // So that a constructor gets the same Testbed as the test that it is called for.
        return ExtensionContextScope.TEST_METHOD;
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Testbed.class;
    }

    @Override
    public Testbed resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Running running = context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(Running.class, key -> start(), Running.class);
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(
                        Use.class, key -> new Use(new Testbed(running.network(), running.logs())), Use.class)
                .testbed();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Use use = context.getStore(NAMESPACE).remove(Use.class, Use.class);
        if (use != null) {
            use.close();
        }
    }

    private static Running start() {
        LocalNetwork network =
                new LocalNetwork(Checkout.root().resolve("testbed/e2e/target/network"), Engines.fromSystemProperties());
        network.clear();
        network.configure("coordinator-1/config.yml", "chat:\n  enabled: true\n");
        for (String shard : List.of("shard-1", "shard-2")) {
            network.configure(shard + "/plugins/Atoll/config.yml", "own-inventory-games: [Own-Pockets]\n");
        }
        if (network.engines().hasProxy()) {
            // So that players may use its /server.
            network.configure("proxy-1/config.yml", "permissions_default:\n- waterdog.player.transfer\n");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(network::close));
        network.start(
                System.out::println,
                "--example",
                "--addon",
                Checkout.root().resolve("examples/addon").toString(),
                "--shard-plugin",
                Checkout.root().resolve("testbed/probe/target/atoll-probe.jar").toString());
        System.out.println("End-to-end tests run on " + network.describe() + "; logs in " + network.logFolder());
        return new Running(network, new ServerLogs(network.logFolder()));
    }
}
