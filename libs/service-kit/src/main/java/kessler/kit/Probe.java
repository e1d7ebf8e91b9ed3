package kessler.kit;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jboss.logging.Logger;

/**
 * The last finding of a watch on something that the service needs. Readiness answers from it at once, however slowly
 * the thing itself fails; good news that is not renewed goes stale.
 */
public final class Probe implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Probe.class);
    private static final Duration STALE = Duration.ofSeconds(10);

    private final String name;
    private volatile Optional<String> trouble = Optional.of("starting");
    private volatile long foundNanos;

    public Probe(String name) {
        this.name = name;
    }

    public void up() {
        foundNanos = System.nanoTime();
        if (trouble.isPresent()) {
            LOG.infof("%s is ready", name);
        }
        trouble = Optional.empty();
    }

    public void down(String reason) {
        if (!trouble.equals(Optional.of(reason))) {
            LOG.warnf("%s is not ready: %s", name, reason);
        }
        trouble = Optional.of(reason);
    }

    public boolean isUp() {
        return trouble.isEmpty() && System.nanoTime() - foundNanos < STALE.toNanos();
    }

    @Override
    public HealthCheckResponse call() {
        return isUp()
                ? HealthCheckResponse.up(name)
                : HealthCheckResponse.named(name)
                        .down()
                        .withData("reason", trouble.orElse("no answer for " + STALE.toSeconds() + " s"))
                        .build();
    }
}
