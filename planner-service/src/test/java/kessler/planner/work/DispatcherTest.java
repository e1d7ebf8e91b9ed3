package kessler.planner.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import kessler.messages.Cancellation;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;

class DispatcherTest {
    private final List<String> sent = new ArrayList<>();
    private final List<String> cancelled = new ArrayList<>();
    private long nowNs;
    private final Dispatcher dispatcher = new Dispatcher(
            new Dispatcher.Courier() {
                @Override
                public void send(int partition, Task task) {
                    if (task.taskId().equals("huge")) {
                        throw new InputException("too large");
                    }
                    sent.add(task.taskId() + ">" + partition);
                }

                @Override
                public void cancel(Cancellation cancellation) {
                    cancelled.addAll(cancellation.taskIds());
                }
            },
            () -> nowNs);

    /** A task's job is the first letter of its id. */
    private List<CompletableFuture<TaskResult>> submit(String... ids) {
        return dispatcher.submit(Stream.of(ids)
                .map(id -> new Task.LegRequest(id, id.substring(0, 1), new ProblemRef("", ""), 1, 2, 0, 1, 0))
                .toList());
    }

    /** A worker is named by its partition. */
    private void beat(int partition, int threads, String... taskIds) {
        dispatcher.accept(
                new WorkerStatus("w" + partition, Topics.LEG_REQUESTS, List.of(partition), threads, List.of(taskIds)));
    }

    private static TaskResult result(String id, String text) {
        return new TaskResult.Flown(id, id.substring(0, 1), text);
    }

    private void answer(String id) {
        dispatcher.accept(result(id, "first"));
    }

    private void pass(Duration time) {
        nowNs += time.toNanos();
    }

    @Test
    void tasksWaitForAWorkerAndThenFillItsThreads() {
        submit("a1", "a2", "a3", "a4");
        assertThat(sent).isEmpty();
        beat(0, 2);
        assertThat(sent).containsExactly("a1>0", "a2>0", "a3>0");
        assertThat(dispatcher.queued()).isEqualTo(1);
    }

    @Test
    void theLastTasksGoToWhicheverWorkerIsFreeFirst() {
        beat(0, 1);
        beat(1, 1);
        submit("a1", "a2", "a3", "a4");
        assertThat(sent).containsExactly("a1>0", "a2>1");
        answer("a2");
        answer("a3");
        assertThat(sent).containsExactly("a1>0", "a2>1", "a3>1", "a4>1");
    }

    @Test
    void aWorkerThatJoinsGetsWorkAtOnce() {
        beat(0, 1);
        submit("a1", "a2", "a3");
        beat(1, 1);
        assertThat(sent).endsWith("a3>1");
    }

    @Test
    void aLateJobTakesTurnsWithOneThatHasALongQueue() {
        beat(0, 1);
        submit("a1", "a2", "a3", "a4", "a5", "a6");
        submit("b1", "b2", "b3");
        Stream.of("a1", "a2", "b1", "a3", "b2").forEach(this::answer);
        assertThat(sent).containsExactly("a1>0", "a2>0", "b1>0", "a3>0", "b2>0", "a4>0", "b3>0");
    }

    @Test
    void aJobOfShortTasksNeverWaitsForOtherJobsLongOnes() {
        beat(0, 2);
        submit("a1", "a2", "a3", "a4");
        submit("b1", "b2");
        submit("s1", "s2", "s3");
        answer("s1");
        answer("s2");
        assertThat(sent).containsExactly("a1>0", "a2>0", "a3>0", "b1>0", "s1>0", "s2>0", "s3>0");
    }

    @Test
    void aWorkerThatIsBusyForAnotherReplicaIsChosenLast() {
        beat(0, 2, "x1", "x2");
        beat(1, 2);
        submit("a1", "a2");
        assertThat(sent).containsExactly("a1>1", "a2>1");
    }

    @Test
    void theTasksOfASilentWorkerGoElsewhere() {
        beat(0, 1);
        submit("a1");
        pass(Dispatcher.LOST_AFTER);
        beat(1, 1);
        dispatcher.review();
        assertThat(sent).containsExactly("a1>0", "a1>1");
        assertThat(dispatcher.lost()).isEqualTo(1);
    }

    @Test
    void theTasksOfAWorkerThatLeavesGoElsewhereAtOnce() {
        beat(0, 1);
        beat(1, 1);
        submit("a1");
        beat(0, 0);
        assertThat(sent).containsExactly("a1>0", "a1>1");
    }

    @Test
    void aLongTaskIsAskedForAgainOnlyWhenItsWorkerStopsListingIt() {
        beat(0, 1);
        submit("a1");
        for (int second = 0; second < 60; second++) {
            pass(WorkerStatus.PERIOD);
            beat(0, 1, "a1");
            dispatcher.review();
        }
        assertThat(sent).containsExactly("a1>0");
        pass(Dispatcher.LOST_AFTER);
        beat(0, 1);
        dispatcher.review();
        assertThat(sent).containsExactly("a1>0", "a1>0");
    }

    @Test
    void duplicateAndForeignResultsChangeNothing() {
        beat(0, 1);
        List<CompletableFuture<TaskResult>> results = submit("a1", "a2", "a3", "a4");
        answer("a1");
        dispatcher.accept(result("a1", "second"));
        answer("x1");
        assertThat(results.get(0)).isCompletedWithValue(result("a1", "first"));
        assertThat(sent).containsExactly("a1>0", "a2>0", "a3>0");
    }

    @Test
    void anAbandonedBatchIsCancelledAndFreesTheWorker() {
        beat(0, 1);
        List<CompletableFuture<TaskResult>> abandoned = submit("a1", "a2", "a3");
        submit("b1");
        dispatcher.release(abandoned);
        assertThat(cancelled).containsExactly("a1", "a2");
        assertThat(sent).containsExactly("a1>0", "a2>0", "b1>0");
    }

    @Test
    void aTaskThatTwoWaitForRunsOnceAndOutlivesTheFirst() {
        beat(0, 2);
        List<CompletableFuture<TaskResult>> first = submit("a1");
        List<CompletableFuture<TaskResult>> second = submit("a1");
        dispatcher.release(first);
        answer("a1");
        assertThat(second.get(0)).isCompleted();
        assertThat(sent).hasSize(1);
        assertThat(cancelled).isEmpty();
    }

    @Test
    void aTaskThatIsStillRunAfterItsAnswerIsCancelled() {
        beat(0, 1);
        submit("a1");
        answer("a1");
        beat(1, 1, "a1");
        assertThat(cancelled).isEmpty();
        pass(Dispatcher.STRAY_AFTER);
        beat(1, 1, "a1");
        assertThat(cancelled).containsExactly("a1");
    }

    @Test
    void aTaskThatCannotBeSentFailsAlone() {
        beat(0, 1);
        assertThat(submit("huge", "a1").get(0))
                .isCompletedWithValue(new TaskResult.TaskFailed("huge", "h", true, "too large"));
        assertThat(sent).containsExactly("a1>0");
    }
}
