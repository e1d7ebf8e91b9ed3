package kessler.kit;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A step that is repeated on a thread of its own until it is closed. A step that fails is tried again. */
public final class Background implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Background.class);

    private final String name;
    private final ScheduledExecutorService executor;
    private String lastFailure = "";

    public Background(String name) {
        this.name = name;
        executor = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs the step now, and again after each pause. */
    @SuppressWarnings("FutureReturnValueIgnored") // attempt() logs every failure, so the future holds none
    public void repeat(Duration pause, Runnable step) {
        executor.scheduleWithFixedDelay(() -> attempt(step), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void attempt(Runnable step) {
        try {
            step.run();
            lastFailure = "";
        } catch (RuntimeException e) {
            if (!executor.isShutdown() && !e.toString().equals(lastFailure)) {
                LOG.warnf("%s failed, and will be tried again: %s", name, e);
            }
            lastFailure = e.toString();
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
