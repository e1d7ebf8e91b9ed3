package kessler.kit.work;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * This process's share of its task topic, whose channel names it as {@code consumer-rebalance-listener.name}. The
 * connector asks for it before any message can be sent, so it must depend on no other bean.
 */
@Singleton
@Identifier(Assignment.NAME)
class Assignment implements KafkaConsumerRebalanceListener {
    static final String NAME = "assignment";

    private @Nullable List<Integer> share;
    private Follower follower = partitions -> {};

    interface Follower {
        void changed(List<Integer> partitions);
    }

    synchronized void follow(Follower pool) {
        follower = pool;
        if (share != null) {
            follower.changed(share);
        }
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> added) {
        change(consumer.assignment().stream());
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
        change(consumer.assignment().stream().filter(partition -> !revoked.contains(partition)));
    }

    private synchronized void change(Stream<TopicPartition> partitions) {
        share = partitions.map(TopicPartition::partition).sorted().toList();
        follower.changed(share);
    }
}
