package kessler.planner.work;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import kessler.kit.kafka.Inbox;
import kessler.kit.kafka.KafkaSettings;
import kessler.kit.work.TaskPool;
import kessler.kit.work.TaskPools;
import kessler.messages.CampaignScore;
import kessler.messages.Cancellation;
import kessler.messages.Task.SearchRequest;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;
import kessler.planner.PlannerSettings;
import kessler.search.SearchWorker;
import kessler.search.TaskJson;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** All that the planner reads from Kafka: search tasks for its own threads, and answers for its jobs. */
@Singleton
class Channels {
    private final Inbox inbox;
    private final KafkaSettings kafka;
    private final TaskQueues queues;
    private final Validations validations;
    private final TaskPool<SearchRequest> searchPool;

    Channels(
            Inbox inbox,
            KafkaSettings kafka,
            TaskQueues queues,
            Validations validations,
            TaskPools pools,
            PlannerSettings settings) {
        this.inbox = inbox;
        this.kafka = kafka;
        this.queues = queues;
        this.validations = validations;
        SearchWorker worker = new SearchWorker();
        searchPool = pools.start(
                Topics.SEARCH_TASKS,
                Topics.SEARCH_RESULTS,
                settings.searchThreads(),
                (request, catalogue, rules) -> TaskResult.SearchFindings.of(
                        request,
                        TaskJson.write(worker.run(
                                catalogue,
                                rules,
                                TaskJson.task(request.kind(), Objects.requireNonNullElse(request.task(), ""))))));
    }

    @Incoming(Topics.SEARCH_TASKS)
    @Blocking
    void onSearchTask(ConsumerRecord<String, byte[]> record) {
        inbox.accept(record, SearchRequest.class, searchPool::submit);
    }

    @Incoming("replies")
    @Blocking
    void onReply(ConsumerRecord<String, byte[]> record) {
        switch (kafka.withoutPrefix(record.topic())) {
            case Topics.SEARCH_RESULTS -> inbox.accept(record, TaskResult.SearchReply.class, queues::acceptSearch);
            case Topics.LEG_RESULTS -> inbox.accept(record, TaskResult.TransferReply.class, queues::acceptTransfer);
            case Topics.SCORES -> inbox.accept(record, CampaignScore.class, validations::accept);
            case Topics.WORKERS -> inbox.accept(record, WorkerStatus.class, this::onHeartbeat);
            case Topics.CANCELLATIONS -> inbox.accept(record, Cancellation.class, searchPool::cancel);
            default -> throw new IllegalStateException("the planner does not read the topic " + record.topic());
        }
    }

    private void onHeartbeat(WorkerStatus status) {
        if (status.topic().equals(Topics.CAMPAIGNS)) {
            validations.heardOfAValidator();
        } else {
            queues.accept(status);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        searchPool.close();
    }
}
