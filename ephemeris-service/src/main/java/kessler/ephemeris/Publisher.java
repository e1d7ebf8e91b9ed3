package kessler.ephemeris;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kessler.kit.Background;
import kessler.kit.kafka.Catalogues;
import kessler.kit.kafka.Outbox;
import kessler.messages.CatalogueRecord;
import kessler.messages.Topics;
import kessler.orbits.Catalogue;
import org.jboss.logging.Logger;

/**
 * Keeps every stored catalogue on the topic. The database is the record: what the topic lacks, after a crash between
 * storing and sending or on a broker that has lost its data, is sent again.
 */
@Singleton
class Publisher {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final Duration PERIOD = Duration.ofSeconds(2);

    private final Set<String> underWay = ConcurrentHashMap.newKeySet();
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

    /** Returns when the broker has the whole catalogue. */
    void publish(Catalogue catalogue) {
        if (published.isCurrent() && published.find(catalogue.hash()).isPresent()) {
            return;
        }
        underWay.add(catalogue.hash());
        try {
            outbox.deliver(Topics.DEBRIS_STATES, CatalogueRecord.of(catalogue));
        } finally {
            underWay.remove(catalogue.hash());
        }
        publications.increment();
        LOG.infof("Published catalogue %s, of %d objects", catalogue.hash(), catalogue.size());
    }

    private void publishMissing() {
        if (!published.isCurrent()) {
            return;
        }
        for (CatalogueSummary stored : store.list()) {
            String hash = stored.hash();
            if (!underWay.contains(hash)
                    && published.await(hash, Duration.ofMinutes(1)).isEmpty()) {
                store.load(hash).ifPresent(this::publish);
            }
        }
    }

    void start(@Observes StartupEvent event) {
        repair.repeat(PERIOD, this::publishMissing);
    }

    void stop(@Observes ShutdownEvent event) {
        repair.close();
    }
}
