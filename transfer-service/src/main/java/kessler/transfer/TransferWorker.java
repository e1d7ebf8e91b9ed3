package kessler.transfer;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import kessler.kit.kafka.Inbox;
import kessler.kit.work.TaskPool;
import kessler.kit.work.TaskPools;
import kessler.messages.Cancellation;
import kessler.messages.Task.TransferRequest;
import kessler.messages.Topics;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Joins the request and cancellation topics to this process's threads. */
@Singleton
class TransferWorker {
    private final Inbox inbox;
    private final TaskPool<TransferRequest> pool;

    TransferWorker(Inbox inbox, TaskPools pools, TransferSolver solver, TransferSettings settings) {
        this.inbox = inbox;
        pool = pools.start(Topics.LEG_REQUESTS, Topics.LEG_RESULTS, settings.threads(), solver);
    }

    @Incoming(Topics.LEG_REQUESTS)
    @Blocking
    void onRequest(ConsumerRecord<String, byte[]> record) {
        inbox.accept(record, TransferRequest.class, pool::submit);
    }

    @Incoming(Topics.CANCELLATIONS)
    @Blocking
    void onCancellation(ConsumerRecord<String, byte[]> record) {
        inbox.accept(record, Cancellation.class, pool::cancel);
    }

    void stop(@Observes ShutdownEvent event) {
        pool.close();
    }
}
