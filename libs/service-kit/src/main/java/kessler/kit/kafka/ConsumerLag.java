package kessler.kit.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.kit.http.ApiError;
import kessler.messages.Topics;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/**
 * A gauge for each incoming channel: the records that its group has yet to finish, queued and running ones included.
 * The broker is asked when the metrics are read.
 */
@Singleton
class ConsumerLag {
    private final Cluster cluster;
    private final KafkaSettings kafka;

    ConsumerLag(Cluster cluster, KafkaSettings kafka) {
        this.kafka = kafka;
        this.cluster = cluster;
    }

    void register(@Observes StartupEvent event, KafkaClientService clients, MeterRegistry meters, Config config) {
        for (String channel : clients.getConsumerChannels()) {
            String name = config.getOptionalValue("mp.messaging.incoming." + channel + ".topic", String.class)
                    .orElse(channel);
            Map<String, ?> consumer = clients.getConsumer(channel).configuration();
            String group = String.valueOf(consumer.get(ConsumerConfig.GROUP_ID_CONFIG));
            OffsetSpec start = "latest".equals(consumer.get(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG))
                    ? OffsetSpec.latest()
                    : OffsetSpec.earliest();
            Topics.ALL.stream()
                    .filter(topic -> kafka.onBroker(topic.name()).equals(name))
                    .forEach(topic -> Gauge.builder("kessler.consumer.lag", () -> lag(topic, group, start))
                            .description("Records that this service's group has yet to finish")
                            .tag("topic", topic.name())
                            .register(meters));
        }
    }

    private double lag(Topics.Topic topic, String group, OffsetSpec start) {
        if (!cluster.isUp()) {
            return Double.NaN;
        }
        try {
            Map<TopicPartition, OffsetAndMetadata> committed =
                    cluster.ask(admin -> admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
            Map<TopicPartition, ListOffsetsResultInfo> starts = offsets(topic, start);
            Map<TopicPartition, ListOffsetsResultInfo> ends = offsets(topic, OffsetSpec.latest());
            long lag = ends.values().stream()
                    .mapToLong(ListOffsetsResultInfo::offset)
                    .sum();
            for (Map.Entry<TopicPartition, ListOffsetsResultInfo> first : starts.entrySet()) {
                OffsetAndMetadata done = committed.get(first.getKey());
                lag -= done == null ? first.getValue().offset() : done.offset();
            }
            return (double) lag;
        } catch (ApiError unavailable) {
            return Double.NaN;
        }
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(Topics.Topic topic, OffsetSpec which) {
        Map<TopicPartition, OffsetSpec> partitions = IntStream.range(0, topic.partitions())
                .mapToObj(partition -> new TopicPartition(kafka.onBroker(topic.name()), partition))
                .collect(Collectors.toMap(partition -> partition, partition -> which));
        return cluster.ask(admin -> admin.listOffsets(partitions).all());
    }
}
