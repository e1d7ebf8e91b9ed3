package kessler.kit.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kessler.kit.http.ApiError;
import kessler.kit.store.StorageException;
import kessler.messages.DeadLetter;
import kessler.messages.Fragments;
import kessler.messages.MalformedMessageException;
import kessler.messages.Message;
import kessler.messages.Topics;
import kessler.orbits.InputException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Hands records to their handlers so that none is lost and none stops its channel. While the database or the broker
 * is away a record waits; one that fails for any other reason goes to the dead-letter topic with that reason.
 */
@Singleton
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Fragments fragments = new Fragments();
    private final Outbox outbox;
    private final MeterRegistry meters;
    private final String service;
    private volatile boolean stopping;

    Inbox(Outbox outbox, MeterRegistry meters, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.outbox = outbox;
        this.meters = meters;
        this.service = service;
    }

    /** Blocks until the record is dealt with. It throws only as the service stops, to leave the record unread. */
    public <M extends Message> void accept(ConsumerRecord<String, byte[]> record, Class<M> type, Consumer<M> handler) {
        handle(
                record,
                () -> fragments.read(record.value(), type).ifPresent(message -> retry(() -> handler.accept(message))));
    }

    /** Does the work for a record, which becomes a dead letter if that fails. */
    void handle(ConsumerRecord<String, byte[]> record, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError failure) {
            if (stopping || Thread.currentThread().isInterrupted()) {
                throw failure;
            }
            deadLetter(record, failure);
        }
    }

    private void deadLetter(ConsumerRecord<String, byte[]> record, Throwable failure) {
        boolean expected = failure instanceof MalformedMessageException
                || failure instanceof InputException
                || failure instanceof ApiError;
        DeadLetter letter = new DeadLetter(
                service,
                record.topic(),
                record.partition(),
                record.offset(),
                expected ? String.valueOf(failure.getMessage()) : failure.toString(),
                record.value() == null ? "" : new String(record.value(), UTF_8));
        LOG.warnf(
                expected ? null : failure,
                "dead letter %s: %s",
                letter.key(),
                letter.reason().replaceAll("\\p{Cc}", "?"));
        retry(() -> outbox.deliver(Topics.DEAD_LETTERS, List.of(letter)));
        meters.counter("kessler.dead.letters", "topic", record.topic()).increment();
    }

    private void retry(Runnable work) {
        Predicate<Throwable> worthAnotherTry = failure -> !stopping && mayPass(failure);
        Uni.createFrom()
                .voidItem()
                .invoke(work)
                .onFailure(worthAnotherTry)
                .call(Inbox::pause)
                .onFailure(worthAnotherTry)
                .retry()
                .indefinitely()
                .await()
                .indefinitely();
    }

    private static boolean mayPass(Throwable failure) {
        return failure instanceof StorageException
                || failure instanceof RetriableException
                || (failure instanceof ApiError problem && problem.status() == 503)
                || (failure.getCause() != null && mayPass(failure.getCause()));
    }

    private static Uni<Void> pause(Throwable failure) {
        LOG.warnf("a record waits, because %s", failure.getMessage());
        return Uni.createFrom().voidItem().onItem().delayIt().by(PAUSE);
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
    }
}
