package dev.atoll.testbed.faults;

import dev.atoll.testbed.network.ServerLogs;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Starts the fault tests' network when one first needs it, and hands each of them a {@link Trial} on it. */
final class Faults implements ParameterResolver, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(Faults.class);

    private record Running(FaultNetwork faults, ServerLogs logs, Residents residents) implements AutoCloseable {
        @Override
        public void close() {
            faults.close();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Trial.class || type == FaultNetwork.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Running running = running(context);
        if (parameter.getParameter().getType() == FaultNetwork.class) {
            return running.faults();
        }
        running.faults().awaitWhole();
        Trial trial = new Trial(running.faults().network(), running.residents(), running.logs());
        context.getStore(NAMESPACE).put(Trial.class, trial);
        return trial;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Trial trial = context.getStore(NAMESPACE).remove(Trial.class, Trial.class);
        if (trial != null) {
            trial.close();
        }
    }

    private static Running running(ExtensionContext context) {
        return context.getRoot().getStore(NAMESPACE).getOrComputeIfAbsent(Running.class, key -> start(), Running.class);
    }

    private static Running start() {
        FaultNetwork faults = new FaultNetwork();
        Runtime.getRuntime().addShutdownHook(new Thread(faults::close));
        try {
            faults.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Running(faults, new ServerLogs(faults.network().logFolder()), new Residents(faults.network()));
    }
}
