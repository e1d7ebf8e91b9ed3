package kessler.kit.kafka;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.kit.Background;
import kessler.kit.Settings;
import kessler.kit.http.ApiError;
import kessler.messages.CatalogueRecord;
import kessler.messages.Topics;
import kessler.orbits.Catalogue;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Every catalogue on the compacted topic. Each process reads the whole topic, so it joins no group; and the service
 * is not ready until it has read what was there when it started.
 */
@Default
@Readiness
@Singleton
public class Catalogues implements HealthCheck {
    private static final TopicPartition PARTITION = new TopicPartition(Topics.DEBRIS_STATES, 0);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration GLANCE = Duration.ofMillis(10);
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Cluster cluster;
    private final Inbox inbox;
    private final String brokers;
    private final Background reader = new Background("catalogue-reader");
    private volatile CatalogueShelf shelf = new CatalogueShelf();
    private volatile long position;
    private volatile boolean caughtUp;

    Catalogues(Cluster cluster, Inbox inbox, Settings settings) {
        this.cluster = cluster;
        this.inbox = inbox;
        brokers = settings.kafka();
    }

    public Optional<Catalogue> find(String hash) {
        return shelf.find(hash);
    }

    /** Waits for the catalogue, but only until all that has been published so far is read. */
    public Optional<Catalogue> await(String hash, Duration patience) {
        try {
            return lookUp(hash, patience);
        } catch (ApiError unavailable) {
            return find(hash);
        }
    }

    /** The catalogue; or a 422 if it was never published, or a 503 if Kafka cannot say. */
    public Catalogue require(String hash) {
        return lookUp(hash, PATIENCE)
                .orElseThrow(() -> ApiError.unprocessable("there is no catalogue " + hash
                        + ". POST the file to /catalogues, and use the hash in the answer"));
    }

    /** Whether the broker answers, and a catalogue that {@link #find} lacks is missing from the topic or very new. */
    public boolean isCurrent() {
        return caughtUp && cluster.isUp();
    }

    private Optional<Catalogue> lookUp(String hash, Duration patience) {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        waitUntil(() -> find(hash).isPresent() || isCurrent(), deadlineNanos);
        if (find(hash).isEmpty()) {
            long end = cluster.offset(PARTITION, OffsetSpec.latest());
            waitUntil(() -> find(hash).isPresent() || position >= end, deadlineNanos);
        }
        return find(hash);
    }

    private static void waitUntil(BooleanSupplier condition, long deadlineNanos) {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadlineNanos > 0) {
                throw ApiError.unavailable("the catalogues have yet to be read from Kafka. Try again in a moment");
            }
            try {
                Thread.sleep(GLANCE.toMillis());
            } catch (InterruptedException e) {
                throw Shutdown.interrupted();
            }
        }
    }

    void start(@Observes StartupEvent event) {
        reader.repeat(
                GLANCE.multipliedBy(10), () -> cluster.idOf(PARTITION.topic()).ifPresent(this::readFromStart));
    }

    /** Reads until the topic is replaced by a new one, as it is after the broker has lost its data. */
    private void readFromStart(Uuid topicId) {
        caughtUp = false;
        position = 0;
        shelf = new CatalogueShelf();
        KafkaConsumer<String, byte[]> consumer = newConsumer();
        try {
            consumer.assign(List.of(PARTITION));
            long end = cluster.offset(PARTITION, OffsetSpec.latest());
            while (cluster.idOf(PARTITION.topic()).equals(Optional.of(topicId))) {
                caughtUp = position >= end;
                for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                    inbox.accept(record, CatalogueRecord.class, shelf::add);
                    position = record.offset() + 1;
                }
                if (consumer.currentLag(PARTITION).orElse(1) == 0) {
                    // Compaction can leave the last offsets without a record.
                    position = consumer.position(PARTITION);
                }
            }
        } finally {
            // The interrupt that stops the service would make the consumer's closing fail.
            Thread.interrupted();
            consumer.close(CloseOptions.timeout(POLL));
        }
    }

    private KafkaConsumer<String, byte[]> newConsumer() {
        Map<String, Object> config = Map.of(
                ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
                brokers,
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest",
                ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                false,
                ConsumerConfig.ENABLE_METRICS_PUSH_CONFIG,
                false,
                ConsumerConfig.METRIC_REPORTER_CLASSES_CONFIG,
                "");
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("catalogues").status(caughtUp).build();
    }

    @PreDestroy
    void stop() {
        reader.close();
    }
}
