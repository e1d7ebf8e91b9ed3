package kessler.kit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kessler.messages.CatalogueNews;
import kessler.messages.CatalogueRecord;
import kessler.messages.DeadLetter;
import kessler.messages.Fragments;
import kessler.messages.MalformedMessageException;
import kessler.messages.Message;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.orbits.Catalogue;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Plays the other services, on the broker of the service under test. */
public final class TestKafka {
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    private TestKafka() {}

    /** Waits until the service has created the topics and says that it is ready. */
    public static void awaitReady() {
        Awaitility.await()
                .atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .until(() -> RestAssured.get("/q/health/ready").statusCode() == 200);
    }

    public static void send(String topic, String key, Message message) {
        sendAll(Fragments.split(message).stream()
                .map(value -> new ProducerRecord<>(topic, key, value))
                .toList());
    }

    public static void send(String topic, String key, byte @Nullable [] value) {
        sendAll(List.of(new ProducerRecord<>(topic, key, value)));
    }

    /** Does what the ephemeris service does with a new catalogue. */
    public static void publish(Catalogue catalogue) {
        sendAll(Stream.concat(CatalogueRecord.of(catalogue).stream(), Stream.of(new CatalogueNews.AllPublished()))
                .map(record -> new ProducerRecord<>(Topics.DEBRIS_STATES, record.key(), Wire.encode(record)))
                .toList());
    }

    private static void sendAll(List<ProducerRecord<String, byte[]>> records) {
        awaitReady();
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(config(), new StringSerializer(), new ByteArraySerializer())) {
            for (Future<RecordMetadata> sent :
                    records.stream().map(producer::send).toList()) {
                sent.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException("the broker did not take a record", e);
        }
    }

    /** The first message of the topic, old or new, that is wanted. */
    public static <M extends Message> M await(String topic, Class<M> type, Predicate<M> wanted) {
        return await(topic, type, wanted, 1).get(0);
    }

    /** The wanted messages of the topic, once there are at least so many. */
    public static <M extends Message> List<M> await(String topic, Class<M> type, Predicate<M> wanted, int count) {
        awaitReady();
        List<M> found = new ArrayList<>();
        Fragments fragments = new Fragments();
        Predicate<ConsumerRecord<String, byte[]>> enough = record -> {
            decode(fragments, record, type).filter(wanted).ifPresent(found::add);
            return found.size() >= count;
        };
        read(topic, enough);
        assertThat(found).as("wanted messages on %s", topic).hasSizeGreaterThanOrEqualTo(count);
        return found;
    }

    /** Waits until the topic has a tombstone for each of these keys. */
    public static void awaitTombstones(String topic, Collection<String> keys) {
        Set<String> missing = new HashSet<>(keys);
        read(topic, record -> record.value() == null && missing.remove(record.key()) && missing.isEmpty());
        assertThat(missing).as("keys with no tombstone on %s", topic).isEmpty();
    }

    private static void read(String topic, Predicate<ConsumerRecord<String, byte[]>> enough) {
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(config(), new StringDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList());
            consumer.seekToBeginning(consumer.assignment());
            long deadlineNanos = System.nanoTime() + PATIENCE.toNanos();
            boolean done = false;
            while (!done && System.nanoTime() - deadlineNanos < 0) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(200))) {
                    done |= enough.test(record);
                }
            }
        }
    }

    /** The dead letter of the record on this topic whose value holds this text. */
    public static DeadLetter awaitDeadLetter(String topic, String text) {
        return await(
                Topics.DEAD_LETTERS,
                DeadLetter.class,
                letter -> letter.topic().equals(topic) && letter.payload().contains(text));
    }

    private static <M extends Message> Optional<M> decode(
            Fragments fragments, ConsumerRecord<String, byte[]> record, Class<M> type) {
        try {
            return fragments.read(record.value(), type);
        } catch (MalformedMessageException ignored) {
            // It is of another type, or a test put it there to be refused.
            return Optional.empty();
        }
    }

    private static Map<String, Object> config() {
        return Map.of(
                "bootstrap.servers",
                ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class),
                "fetch.max.wait.ms",
                50);
    }
}
