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
import java.util.Set;
import java.util.function.BooleanSupplier;
import kessler.kit.Background;
import kessler.kit.http.ApiError;
import kessler.messages.CatalogueNews;
import kessler.messages.CatalogueRecord;
import kessler.messages.Wire;
import kessler.orbits.Catalogue;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Every catalogue on the compacted topic. Each process reads the whole topic, so it joins no group; and the service
 * is not ready until it has read what was there when it started. It holds only the catalogues that it is asked for.
 */
@Default
@Readiness
@Singleton
public class Catalogues implements HealthCheck {
    private static final Duration GLANCE = Duration.ofMillis(10);
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Cluster cluster;
    private final Inbox inbox;
    private final CatalogueTopic topic;
    private final TopicPartition partition;
    private final Background reader = new Background("catalogue-reader");
    private volatile Reading reading;

    /** What has been read of one topic. A broker that has lost its data has a new topic under the old name. */
    private static final class Reading {
        final Uuid topicId;
        final CatalogueShelf shelf;
        volatile long position;
        volatile boolean caughtUp;

        Reading(Uuid topicId, CatalogueTopic topic) {
            shelf = new CatalogueShelf(topic);
            this.topicId = topicId;
        }
    }

    Catalogues(Cluster cluster, Inbox inbox, KafkaSettings kafka) {
        this.cluster = cluster;
        this.inbox = inbox;
        topic = new CatalogueTopic(kafka);
        partition = topic.partition();
        reading = new Reading(Uuid.ZERO_UUID, topic);
    }

    /** Whether the whole catalogue is among the records that have been read. */
    public boolean has(String hash) {
        return reading.shelf.has(hash);
    }

    /** Whether the records that have been read show that no such catalogue is stored. */
    public boolean lacks(String hash) {
        Reading current = reading;
        return isComplete(current) && !current.shelf.has(hash);
    }

    /** The catalogue; or nothing if it is not stored, or a 503 if Kafka cannot say in this time. */
    public Optional<Catalogue> find(String hash, Duration patience) {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        waitUntil(() -> has(hash) || isComplete(), deadlineNanos);
        catchUp(() -> has(hash), deadlineNanos);
        return reading.shelf.find(hash);
    }

    /** As {@link #require}, but it also knows of a deletion that has only just been answered. */
    public Catalogue requireLatest(String hash) {
        if (isCurrent()) {
            catchUp();
        }
        return require(hash);
    }

    /** The catalogue; or a 422 if it is not stored, or a 503 if Kafka cannot say. */
    public Catalogue require(String hash) {
        return find(hash, PATIENCE)
                .orElseThrow(() -> ApiError.unprocessable("there is no catalogue " + hash
                                + ". POST the file to /catalogues, and use the hash in the answer")
                        .ofKind("unknown-catalogue", Map.of("hash", hash)));
    }

    /** Whether the broker answers, and a catalogue that {@link #has} denies is missing from the topic or very new. */
    public boolean isCurrent() {
        return isCurrent(reading);
    }

    private boolean isCurrent(Reading current) {
        return current.caughtUp && cluster.isUp() && isOfPresentTopic(current);
    }

    /** Whether, besides, the ephemeris service has put all that it stores on the topic. */
    public boolean isComplete() {
        return isComplete(reading);
    }

    private boolean isComplete(Reading current) {
        return isCurrent(current) && current.shelf.hasAllPublished();
    }

    /** The catalogues of which the topic has any record. */
    public Set<String> hashes() {
        return reading.shelf.hashes();
    }

    /** The keys under which the topic has a catalogue, or some of it. */
    public List<String> keysOf(String hash) {
        return reading.shelf.keysOf(hash);
    }

    /** Returns once all that has been published so far is read; or throws a 503. */
    public void catchUp() {
        catchUp(() -> false, System.nanoTime() + PATIENCE.toNanos());
    }

    private void catchUp(BooleanSupplier enough, long deadlineNanos) {
        waitUntil(() -> enough.getAsBoolean() || isCurrent(), deadlineNanos);
        if (!enough.getAsBoolean()) {
            Reading current = reading;
            long end = cluster.offset(partition, OffsetSpec.latest());
            waitUntil(() -> enough.getAsBoolean() || current.position >= end, deadlineNanos);
        }
    }

    private static void waitUntil(BooleanSupplier condition, long deadlineNanos) {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadlineNanos > 0) {
                throw ApiError.unavailable(
                        "the catalogues have yet to arrive through Kafka. Try again in a moment, and check that the ephemeris service runs");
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
                GLANCE.multipliedBy(10), () -> cluster.idOf(partition.topic()).ifPresent(this::readFromStart));
    }

    private boolean isOfPresentTopic(Reading candidate) {
        return cluster.idOf(partition.topic()).equals(Optional.of(candidate.topicId));
    }

    /** Reads until the topic is replaced by a new one. */
    private void readFromStart(Uuid topicId) {
        Reading fresh = new Reading(topicId, topic);
        reading = fresh;
        KafkaConsumer<String, byte[]> consumer = topic.open(CatalogueTopic.POLL);
        try {
            long end = cluster.offset(partition, OffsetSpec.latest());
            while (isOfPresentTopic(fresh)) {
                fresh.caughtUp = fresh.position >= end;
                for (ConsumerRecord<String, byte[]> record : consumer.poll(CatalogueTopic.POLL)) {
                    inbox.handle(record, () -> shelve(record, fresh.shelf));
                    fresh.position = record.offset() + 1;
                }
                if (consumer.currentLag(partition).orElse(1) == 0) {
                    // Compaction can leave the last offsets without a record.
                    fresh.position = consumer.position(partition);
                }
            }
        } finally {
            CatalogueTopic.close(consumer);
        }
    }

    private static void shelve(ConsumerRecord<String, byte[]> record, CatalogueShelf shelf) {
        if (record.value() == null) {
            shelf.forget(CatalogueRecord.catalogueOf(record.key()));
        } else {
            shelf.add(Wire.decode(record.value(), CatalogueNews.class), record.offset());
        }
    }

    @Override
    public HealthCheckResponse call() {
        Reading current = reading;
        return HealthCheckResponse.named("catalogues")
                .status(current.caughtUp && isOfPresentTopic(current))
                .build();
    }

    @PreDestroy
    void stop() {
        reader.close();
    }
}
