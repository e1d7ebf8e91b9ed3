package kessler.kit.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.kit.http.ApiError;
import kessler.messages.CatalogueRecord.DebrisState;
import kessler.messages.MalformedMessageException;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.orbits.InputException;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads the topic of catalogues, outside any group. */
final class CatalogueTopic implements CatalogueShelf.Topic {
    static final Duration POLL = Duration.ofMillis(500);

    private static final int MAX_EMPTY_POLLS = 20;

    private final KafkaSettings kafka;
    private final TopicPartition partition;

    CatalogueTopic(KafkaSettings kafka) {
        this.kafka = kafka;
        partition = new TopicPartition(kafka.onBroker(Topics.DEBRIS_STATES), 0);
    }

    TopicPartition partition() {
        return partition;
    }

    /** A consumer at the topic's start, whose fetches wait so long for a new record. */
    KafkaConsumer<String, byte[]> open(Duration fetchWait) {
        Map<String, Object> config = kafka.client();
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) fetchWait.toMillis());
        config.putIfAbsent(ConsumerConfig.METRIC_REPORTER_CLASSES_CONFIG, "");
        KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(List.of(partition));
        return consumer;
    }

    /** An interrupt would make the closing fail. */
    static void close(KafkaConsumer<?, ?> consumer) {
        boolean interrupted = Thread.interrupted();
        consumer.close(CloseOptions.timeout(POLL));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Collection<DebrisState> objects(String hash, long firstOffset, long lastOffset) {
        Map<Integer, DebrisState> objects = new HashMap<>();
        KafkaConsumer<String, byte[]> consumer = open(Duration.ZERO);
        try {
            consumer.seek(partition, firstOffset);
            int emptyPolls = 0;
            while (consumer.position(partition, POLL) <= lastOffset && emptyPolls < MAX_EMPTY_POLLS) {
                emptyPolls++;
                for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                    emptyPolls = 0;
                    if (record.offset() <= lastOffset
                            && String.valueOf(record.key()).startsWith(hash)) {
                        put(record, objects);
                    }
                }
            }
            return objects.values();
        } catch (KafkaException e) {
            throw ApiError.unavailable("catalogue " + hash + " cannot be read from Kafka (" + e + "). Try again");
        } finally {
            close(consumer);
        }
    }

    private static void put(ConsumerRecord<String, byte[]> record, Map<Integer, DebrisState> objects) {
        try {
            DebrisState state = Wire.decode(record.value(), DebrisState.class);
            objects.put(state.debris().id(), state);
        } catch (MalformedMessageException | InputException ignored) {
            // The manifest, or a record that became a dead letter when it was first read.
        }
    }
}
