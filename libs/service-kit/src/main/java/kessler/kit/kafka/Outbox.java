package kessler.kit.kafka;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import kessler.kit.http.ApiError;
import kessler.messages.Fragments;
import kessler.messages.Message;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Sends messages to any topic, in order, through one producer. A future ends when the broker has the message. */
@Singleton
public class Outbox {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int BATCH = 2000;

    private final Emitter<ProducerRecord<String, byte[]>> emitter;
    private final KafkaSettings kafka;

    Outbox(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    Emitter<ProducerRecord<String, byte[]>> emitter,
            KafkaSettings kafka) {
        this.emitter = emitter;
        this.kafka = kafka;
    }

    public CompletableFuture<Void> send(String topic, String key, Message message) {
        return send(topic, null, key, message);
    }

    /** Without a partition, the key chooses it. */
    public CompletableFuture<Void> send(String topic, @Nullable Integer partition, String key, Message message) {
        return CompletableFuture.allOf(Fragments.split(message).stream()
                .map(value -> emit(topic, partition, key, value))
                .toArray(CompletableFuture<?>[]::new));
    }

    /** Sends each message under its own key, and returns when the broker has them all; or throws a 503. */
    public void deliver(String topic, List<? extends Message> messages) {
        sendAll(topic, messages, message -> send(topic, message.key(), message));
    }

    /** As {@link #deliver}, for the tombstones of these keys on a compacted topic. */
    public void erase(String topic, List<String> keys) {
        sendAll(topic, keys, key -> emit(topic, null, key, null));
    }

    private CompletableFuture<Void> emit(
            String topic, @Nullable Integer partition, String key, byte @Nullable [] value) {
        return emitter.send(new ProducerRecord<>(kafka.onBroker(topic), partition, key, value))
                .toCompletableFuture();
    }

    /** In batches, since what the broker has yet to take waits in the heap. */
    private static <T> void sendAll(String topic, List<T> items, Function<T, CompletableFuture<Void>> send) {
        for (int start = 0; start < items.size(); start += BATCH) {
            await(topic, items.stream().skip(start).limit(BATCH).map(send).toList());
        }
    }

    private static void await(String topic, List<CompletableFuture<Void>> sends) {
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
