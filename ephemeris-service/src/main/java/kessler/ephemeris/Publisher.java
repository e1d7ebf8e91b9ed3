package kessler.ephemeris;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import kessler.kit.Background;
import kessler.kit.kafka.Catalogues;
import kessler.kit.kafka.Outbox;
import kessler.messages.CatalogueNews;
import kessler.messages.CatalogueRecord;
import kessler.messages.Topics;
import kessler.orbits.Catalogue;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Makes the topic hold the stored catalogues and no others. The database is the record: after a crash between storing
 * and sending, or on a broker that has lost its data, the topic is mended, and the service is unready until it is.
 */
@Default
@Readiness
@Singleton
class Publisher implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration PERIOD = Duration.ofMillis(500);

    private final LoadingCache<String, Object> locks =
            Caffeine.newBuilder().weakValues().build(hash -> new Object());
    private final Background repair = new Background("catalogue-repair");
    private final CatalogueStore store;
    private final Catalogues published;
    private final Outbox outbox;
    private final Counter publications;

    Publisher(CatalogueStore store, Catalogues published, Outbox outbox, MeterRegistry meters) {
        this.store = store;
        this.published = published;
        this.outbox = outbox;
        publications = meters.counter("kessler.catalogues.published");
    }

    /** Returns when the broker has the whole catalogue if it is stored, and its tombstones if it is not. */
    void update(String hash) {
        synchronized (locks.get(hash)) {
            published.catchUp();
            boolean stored = store.has(hash);
            if (stored && !published.has(hash)) {
                store.load(hash).ifPresent(this::publish);
            } else if (!stored && published.hashes().contains(hash)) {
                outbox.erase(Topics.DEBRIS_STATES, published.keysOf(hash));
                published.catchUp();
                LOG.infof("Withdrew catalogue %s", hash);
            }
        }
    }

    private void publish(Catalogue catalogue) {
        outbox.deliver(Topics.DEBRIS_STATES, CatalogueRecord.of(catalogue));
        publications.increment();
        LOG.infof("Published catalogue %s, of %d objects", catalogue.hash(), catalogue.size());
    }

    private void mend() {
        if (!published.isCurrent()) {
            return;
        }
        boolean wasComplete = published.isComplete();
        Set<String> unwanted = published.hashes();
        for (CatalogueSummary stored : store.list()) {
            unwanted.remove(stored.hash());
            if (!published.has(stored.hash())) {
                update(stored.hash());
            }
        }
        unwanted.forEach(this::update);
        if (!wasComplete) {
            outbox.deliver(Topics.DEBRIS_STATES, List.of(new CatalogueNews.AllPublished()));
            published.catchUp();
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("publication")
                .status(published.isComplete())
                .build();
    }

    void start(@Observes StartupEvent event) {
        repair.repeat(PERIOD, this::mend);
    }

    void stop(@Observes ShutdownEvent event) {
        repair.close();
    }
}
