package kessler.kit.kafka;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import kessler.kit.http.ApiError;
import kessler.messages.Message;
import kessler.messages.Wire;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Sends messages to any topic, in order, through one producer. A future ends when the broker has the record. */
@Singleton
public class Outbox {
    private static final int PARTITION_BY_KEY = -1;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Emitter<byte[]> emitter;

    Outbox(@Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter) {
        this.emitter = emitter;
    }

    public CompletableFuture<Void> send(String topic, String key, Message message) {
        return send(topic, PARTITION_BY_KEY, key, message);
    }

    public CompletableFuture<Void> send(String topic, int partition, String key, Message message) {
        CompletableFuture<Void> sent = new CompletableFuture<>();
        OutgoingKafkaRecordMetadata<String> address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topic)
                .withPartition(partition)
                .withKey(key)
                .build();
        emitter.send(org.eclipse.microprofile.reactive.messaging.Message.of(
                Wire.encode(message),
                Metadata.of(address),
                () -> {
                    sent.complete(null);
                    return CompletableFuture.completedFuture(null);
                },
                failure -> {
                    sent.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return sent;
    }

    /** Sends each message under its own key, and returns when the broker has them all; or throws a 503. */
    public void deliver(String topic, List<? extends Message> messages) {
        List<CompletableFuture<Void>> sends = messages.stream()
                .map(message -> send(topic, message.key(), message))
                .toList();
        try {
            for (CompletableFuture<Void> sent : sends) {
                sent.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (ExecutionException | TimeoutException e) {
            throw ApiError.unavailable("Kafka did not take a record for " + topic + " (" + e + "). Check that it runs");
        } catch (InterruptedException e) {
            throw Shutdown.interrupted();
        }
    }
}
