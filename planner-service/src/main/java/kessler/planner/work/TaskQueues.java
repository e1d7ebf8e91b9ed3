package kessler.planner.work;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import kessler.kit.Background;
import kessler.kit.kafka.Outbox;
import kessler.messages.Cancellation;
import kessler.messages.MalformedMessageException;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;

/** This replica's queues for search and for transfer workers. */
@Singleton
public class TaskQueues {
    private final Background review = new Background("task-review");
    private final Dispatcher search;
    private final Dispatcher transfer;

    TaskQueues(Outbox outbox, MeterRegistry meters) {
        search = dispatcher(Topics.SEARCH_TASKS, outbox, meters);
        transfer = dispatcher(Topics.LEG_REQUESTS, outbox, meters);
        review.repeat(Duration.ofMillis(250), () -> {
            search.review();
            transfer.review();
        });
    }

    /** The listener hears of each result in turn, with its index. Once {@code abandon} is true, the missing ones are empty. */
    void search(
            List<Task.SearchRequest> tasks, BooleanSupplier abandon, ObjIntConsumer<Optional<TaskResult>> listener) {
        run(search, tasks, abandon, listener);
    }

    /** As {@link #search}, for legs and chains. */
    void transfer(
            List<? extends Task.TransferRequest> tasks,
            BooleanSupplier abandon,
            ObjIntConsumer<Optional<TaskResult>> listener) {
        run(transfer, tasks, abandon, listener);
    }

    /** The same, with all the results at the end. */
    public List<Optional<TaskResult>> transfer(List<? extends Task.TransferRequest> tasks, BooleanSupplier abandon) {
        List<Optional<TaskResult>> results = new ArrayList<>();
        transfer(tasks, abandon, (result, index) -> results.add(result));
        return results;
    }

    public List<WorkerInfo> workers() {
        return Stream.concat(describe(search, "search"), describe(transfer, "transfer"))
                .toList();
    }

    public boolean hasTransferWorker() {
        return !transfer.workers().isEmpty();
    }

    void acceptSearch(TaskResult.SearchReply reply) {
        search.accept(reply);
    }

    void acceptTransfer(TaskResult.TransferReply reply) {
        transfer.accept(reply);
    }

    void accept(WorkerStatus status) {
        switch (status.topic()) {
            case Topics.SEARCH_TASKS -> search.accept(status);
            case Topics.LEG_REQUESTS -> transfer.accept(status);
            default -> throw new MalformedMessageException("no worker takes tasks from the topic " + status.topic());
        }
    }

    void stop(@Observes ShutdownEvent event) {
        review.close();
    }

    private static void run(
            Dispatcher dispatcher,
            List<? extends Task> tasks,
            BooleanSupplier abandon,
            ObjIntConsumer<Optional<TaskResult>> listener) {
        List<CompletableFuture<TaskResult>> results = dispatcher.submit(tasks);
        try {
            for (int index = 0; index < results.size(); index++) {
                Waiting.until(results.get(index), abandon);
                listener.accept(Waiting.ifCome(results.get(index)), index);
            }
        } finally {
            dispatcher.release(results);
        }
    }

    private static Stream<WorkerInfo> describe(Dispatcher dispatcher, String kind) {
        return dispatcher.workers().stream()
                .map(status -> new WorkerInfo(
                        status.workerId(),
                        kind,
                        status.threads(),
                        status.taskIds().size()));
    }

    private static Dispatcher dispatcher(String topic, Outbox outbox, MeterRegistry meters) {
        Dispatcher dispatcher = new Dispatcher(new KafkaCourier(topic, outbox), System::nanoTime);
        Gauge.builder("kessler.tasks.waiting", dispatcher, Dispatcher::queued)
                .description("Tasks that wait for a free thread")
                .tag("topic", topic)
                .register(meters);
        FunctionCounter.builder("kessler.tasks.lost", dispatcher, Dispatcher::lost)
                .description("Tasks that had to be asked for again")
                .tag("topic", topic)
                .register(meters);
        return dispatcher;
    }

    /** Nothing waits for the broker: the heartbeats show what did not arrive. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private record KafkaCourier(String topic, Outbox outbox) implements Dispatcher.Courier {
        @Override
        public void send(int partition, Task task) {
            outbox.send(topic, partition, task.key(), task);
        }

        @Override
        public void cancel(Cancellation cancellation) {
            outbox.send(Topics.CANCELLATIONS, cancellation.key(), cancellation);
        }
    }
}
