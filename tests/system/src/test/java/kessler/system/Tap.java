package kessler.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.system.SecuredKafka.PREFIX;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.messages.Topics;
import org.apache.kafka.clients.admin.Admin;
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

/** Reads every topic of a test's own {@link SecuredKafka} from its start, and writes to them. */
final class Tap implements AutoCloseable {
    private final Map<String, Object> config = new HashMap<>();
    private final List<ConsumerRecord<String, byte[]>> seen = new ArrayList<>();
    private KafkaConsumer<String, byte[]> consumer;
    private KafkaProducer<String, byte[]> producer;

    Tap(String broker, SecuredKafka kafka) {
        config.putAll(kafka.client());
        config.putAll(Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 100));
        connect();
    }

    /** For a broker that has lost its data. */
    void startAfresh() {
        close();
        seen.clear();
        connect();
    }

    /** The names of the broker's topics and consumer groups. */
    List<String> names() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(config)) {
            List<String> names = new ArrayList<>(admin.listTopics().names().get());
            admin.listGroups().all().get().forEach(group -> names.add(group.groupId()));
            return names;
        }
    }

    private void connect() {
        consumer = new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
        producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
        List<TopicPartition> partitions = new ArrayList<>();
        for (Topics.Topic topic : Topics.ALL) {
            for (int partition = 0; partition < topic.partitions(); partition++) {
                partitions.add(new TopicPartition(PREFIX + topic.name(), partition));
            }
        }
        consumer.assign(partitions);
    }

    /** The topic's records, as far as they have arrived. */
    List<ConsumerRecord<String, byte[]>> records(String topic) {
        consumer.poll(Duration.ofMillis(10)).forEach(seen::add);
        return seen.stream()
                .filter(record -> record.topic().equals(PREFIX + topic))
                .toList();
    }

    /** The keys of the job's records on these topics. A task and its result have the task's id as their key. */
    Set<String> keysOfJob(String jobId, String... topics) {
        return Stream.of(topics)
                .flatMap(topic -> records(topic).stream())
                .filter(record -> new String(record.value(), UTF_8).contains(jobId))
                .map(ConsumerRecord::key)
                .collect(Collectors.toSet());
    }

    /** Reads all that the broker holds now. */
    void catchUp() {
        consumer.endOffsets(consumer.assignment()).forEach((partition, end) -> {
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(100)).forEach(seen::add);
            }
        });
    }

    RecordMetadata send(String topic, int partition, String key, byte[] value) {
        try {
            return producer.send(new ProducerRecord<>(PREFIX + topic, partition, key, value))
                    .get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError("cannot write to " + topic, e);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        consumer.close();
    }
}
