package kessler.kit.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import kessler.messages.Cancellation;
import kessler.messages.Message;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.messages.WorkerStatus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TaskPoolTest {
    private final BlockingQueue<Message> sent = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    private final Semaphore permits = new Semaphore(0);
    private final TaskPool<Task> pool =
            new TaskPool<>(Topics.LEG_REQUESTS, Topics.LEG_RESULTS, 2, this::work, this::send);

    private Optional<TaskResult> work(Task task) {
        events.add("start " + task.taskId());
        try {
            permits.acquire();
        } catch (InterruptedException e) {
            events.add("interrupt " + task.taskId());
            return Optional.empty();
        }
        String text = task.taskId().equals("huge") ? "x".repeat(Wire.MAX_MESSAGE_BYTES) : "";
        return Optional.of(new TaskResult.Flown(task.taskId(), task.jobId(), text));
    }

    private CompletableFuture<?> send(String topic, String key, Message message) {
        sent.add(Wire.decode(Wire.encode(message), Message.class));
        return CompletableFuture.completedFuture(topic + key);
    }

    private void submit(String... ids) {
        for (String id : ids) {
            pool.submit(new Task.LegRequest(id, "job", new ProblemRef("", ""), 1, 2, 0, 1, 0));
        }
    }

    private String nextEvent() throws InterruptedException {
        return events.poll(1, TimeUnit.MINUTES);
    }

    private <M extends Message> M next(Class<M> type, Predicate<M> wanted) throws InterruptedException {
        while (true) {
            Message message = sent.take();
            if (type.isInstance(message) && wanted.test(type.cast(message))) {
                return type.cast(message);
            }
        }
    }

    @AfterEach
    void close() {
        pool.close();
    }

    @Test
    @Timeout(90)
    void everyThreadWorksAndADuplicateIsNotRun() throws InterruptedException {
        pool.announce(List.of(3));
        submit("a", "a", "b", "c");
        assertThat(List.of(nextEvent(), nextEvent())).containsExactlyInAnyOrder("start a", "start b");
        assertThat(next(WorkerStatus.class, status -> status.taskIds().size() == 3)
                        .taskIds())
                .containsOnly("a", "b", "c");
        permits.release();
        assertThat(next(TaskResult.class, result -> true).taskId()).isIn("a", "b");
        assertThat(nextEvent()).isEqualTo("start c");
    }

    @Test
    @Timeout(90)
    void aCancellationInterruptsOneTaskAndDropsAnother() throws InterruptedException {
        submit("a", "b", "c", "d");
        assertThat(List.of(nextEvent(), nextEvent())).containsExactlyInAnyOrder("start a", "start b");
        pool.cancel(new Cancellation("job", List.of("c", "a")));
        assertThat(List.of(nextEvent(), nextEvent())).containsExactly("interrupt a", "start d");
    }

    @Test
    @Timeout(90)
    void aResultThatIsTooLargeBecomesAFailure() throws InterruptedException {
        permits.release();
        submit("huge");
        assertThat(next(TaskResult.TaskFailed.class, failed -> true).reason()).contains("the limit is 48000000");
    }

    @Test
    @Timeout(90)
    void aJobWithNothingRunningPassesAnotherJobsTasksButOnlyWithOne() throws InterruptedException {
        submit("a", "b", "c");
        assertThat(List.of(nextEvent(), nextEvent())).containsExactlyInAnyOrder("start a", "start b");
        for (String id : List.of("x", "y")) {
            pool.submit(new Task.LegRequest(id, "small job", new ProblemRef("", ""), 1, 2, 0, 1, 0));
        }
        assertThat(nextEvent()).isEqualTo("start x");
        pool.cancel(new Cancellation("small job", List.of("x")));
        assertThat(List.of(nextEvent(), nextEvent())).containsExactly("interrupt x", "start y");
    }

    @Test
    void aWorkerThatLeavesSaysSo() {
        pool.close();
        assertThat(sent)
                .last()
                .isInstanceOfSatisfying(
                        WorkerStatus.class,
                        status -> assertThat(status.threads()).isZero());
    }
}
