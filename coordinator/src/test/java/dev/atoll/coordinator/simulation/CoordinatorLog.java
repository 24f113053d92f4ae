package dev.atoll.coordinator.simulation;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.slf4j.LoggerFactory;

/** Puts what the coordinators log into a run's story. An error, which is never expected, fails the run. */
final class CoordinatorLog extends UnsynchronizedAppenderBase<ILoggingEvent>
        implements BeforeEachCallback, AfterEachCallback {
    /** Ids are not drawn from the seed, as nothing depends on them. */
    private static final Pattern RANDOM_ID = Pattern.compile("\\b\\p{XDigit}{8}-[-0-9a-f]{27}");

    private final Logger atoll = (Logger) LoggerFactory.getLogger("dev.atoll");
    private final ThreadLocal<Timeline> runs = new ThreadLocal<>();

    void into(Timeline run) {
        runs.set(run);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        setContext(atoll.getLoggerContext());
        start();
        atoll.addAppender(this);
        atoll.setAdditive(false);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        atoll.detachAppender(this);
        atoll.setAdditive(true);
    }

    @Override
    protected void append(ILoggingEvent event) {
        Timeline time = runs.get();
        if (time == null) {
            return;
        }
        time.note("log: " + RANDOM_ID.matcher(event.getFormattedMessage()).replaceAll("<id>"));
        if (event.getLevel().isGreaterOrEqual(Level.ERROR)) {
            time.require(
                    false,
                    "the coordinator logged an error: " + event.getFormattedMessage() + "\n"
                            + ThrowableProxyUtil.asString(event.getThrowableProxy()));
        }
    }
}
