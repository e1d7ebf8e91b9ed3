package kessler.planner.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kessler.kit.JobLog;
import kessler.messages.Cancellation;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.WorkerStatus;
import kessler.orbits.InputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The queue for one task topic. A task leaves it only when a worker has room, and goes to a partition of that worker.
 * So no task waits behind a long one while another worker idles, and jobs take turns at every free thread.
 * A job with no task under way is sent one even if no worker has room, and the worker starts it at once. So a job of
 * short tasks does not wait behind other jobs' long ones.
 *
 * <p>Workers list their tasks in each heartbeat. A task that none has listed for a while is lost, whatever the cause,
 * and is queued again. Thread-safe.
 */
final class Dispatcher {
    static final Duration LOST_AFTER = WorkerStatus.PERIOD.multipliedBy(5);

    /** A heartbeat may cross a result on the way. Only later ones show a task that is run for nobody. */
    static final Duration STRAY_AFTER = WorkerStatus.PERIOD.multipliedBy(2);

    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int ENDED_REMEMBERED = 4096;

    private final Courier courier;
    private final LongSupplier clockNs;
    private final Map<String, Worker> workers = new LinkedHashMap<>();
    private final Map<String, Pending> pending = new LinkedHashMap<>();
    private final Map<String, Ended> ended = new LinkedHashMap<>();
    private final Map<String, Long> lastTurnByJob = new HashMap<>();
    private long turn;
    private long lostCount;

    /** The way out to the workers. Neither call blocks. */
    interface Courier {
        /** Throws an {@link InputException} for a task that can never be sent. */
        void send(int partition, Task task);

        void cancel(Cancellation cancellation);
    }

    private record Worker(WorkerStatus status, long heardNs, long othersTasks) {
        int load(Map<String, Integer> loadByWorker) {
            return loadByWorker.getOrDefault(status.workerId(), 0);
        }
    }

    private record Ended(String jobId, long atNs) {}

    private static final class Pending {
        final Task task;
        final CompletableFuture<TaskResult> result = new CompletableFuture<>();
        int waiters;
        long seenNs;

        /** Null while the task is in the queue. */
        @Nullable
        String workerId;

        Pending(Task task) {
            this.task = task;
        }
    }

    Dispatcher(Courier courier, LongSupplier clockNs) {
        this.courier = courier;
        this.clockNs = clockNs;
    }

    /** Queues the tasks, to start in this order. Every call must be matched by one to {@link #release}. */
    synchronized List<CompletableFuture<TaskResult>> submit(List<? extends Task> tasks) {
        List<CompletableFuture<TaskResult>> results = new ArrayList<>();
        for (Task task : tasks) {
            Pending entry = pending.computeIfAbsent(task.taskId(), id -> new Pending(task));
            entry.waiters++;
            results.add(entry.result);
        }
        dispatch();
        return results;
    }

    /** Ends a caller's wait. The unanswered tasks that nobody else waits for are cancelled. */
    synchronized void release(List<CompletableFuture<TaskResult>> results) {
        for (Pending entry : List.copyOf(pending.values())) {
            entry.waiters -= Collections.frequency(results, entry.result);
            if (entry.waiters == 0) {
                end(entry);
                if (entry.workerId != null) {
                    courier.cancel(new Cancellation(entry.task.jobId(), List.of(entry.task.taskId())));
                }
            }
        }
        dispatch();
    }

    /** Takes a result. One that is a duplicate, or another replica's, is ignored. */
    synchronized void accept(TaskResult result) {
        Pending entry = pending.get(result.taskId());
        if (entry != null) {
            end(entry);
            entry.result.complete(result);
            dispatch();
        }
    }

    synchronized void accept(WorkerStatus status) {
        long nowNs = clockNs.getAsLong();
        if (status.threads() <= 0) {
            workers.remove(status.workerId());
            requeue(entry -> status.workerId().equals(entry.workerId));
        } else {
            long othersTasks = status.taskIds().stream()
                    .filter(id -> !pending.containsKey(id) && !ended.containsKey(id))
                    .count();
            workers.put(status.workerId(), new Worker(status, nowNs, othersTasks));
            status.taskIds().forEach(taskId -> seen(taskId, status.workerId(), nowNs));
        }
        dispatch();
    }

    /** Forgets silent workers, and queues lost tasks again. Call it several times a second. */
    synchronized void review() {
        long nowNs = clockNs.getAsLong();
        workers.values().removeIf(worker -> nowNs - worker.heardNs() >= LOST_AFTER.toNanos());
        requeue(entry -> nowNs - entry.seenNs >= LOST_AFTER.toNanos());
        lastTurnByJob
                .keySet()
                .retainAll(pending.values().stream()
                        .map(entry -> entry.task.jobId())
                        .collect(Collectors.toSet()));
        dispatch();
    }

    synchronized List<WorkerStatus> workers() {
        return workers.values().stream().map(Worker::status).toList();
    }

    synchronized long queued() {
        return pending.values().stream().filter(entry -> entry.workerId == null).count();
    }

    synchronized long lost() {
        return lostCount;
    }

    private void seen(String taskId, String workerId, long nowNs) {
        Pending entry = pending.get(taskId);
        Ended over = ended.get(taskId);
        if (entry != null) {
            entry.workerId = workerId;
            entry.seenNs = nowNs;
        } else if (over != null && nowNs - over.atNs() >= STRAY_AFTER.toNanos()) {
            courier.cancel(new Cancellation(over.jobId(), List.of(taskId)));
        }
    }

    private void requeue(Predicate<Pending> isLost) {
        for (Pending entry : pending.values()) {
            if (entry.workerId != null && isLost.test(entry)) {
                entry.workerId = null;
                lostCount++;
                JobLog.run(entry.task.jobId(), () -> LOG.infof("Task %s was lost; asking again", entry.task.taskId()));
            }
        }
    }

    private void end(Pending entry) {
        pending.remove(entry.task.taskId());
        ended.put(entry.task.taskId(), new Ended(entry.task.jobId(), clockNs.getAsLong()));
        if (ended.size() > ENDED_REMEMBERED) {
            ended.remove(ended.keySet().iterator().next());
        }
    }

    private void dispatch() {
        while (dispatchOne()) {
            turn++;
        }
    }

    private boolean dispatchOne() {
        Map<String, Integer> loadByWorker = new HashMap<>();
        Map<String, Integer> loadByJob = new HashMap<>();
        Map<String, Pending> nextByJob = new LinkedHashMap<>();
        int queued = 0;
        for (Pending entry : pending.values()) {
            if (entry.workerId == null) {
                nextByJob.putIfAbsent(entry.task.jobId(), entry);
                queued++;
            } else {
                loadByWorker.merge(entry.workerId, 1, Integer::sum);
                loadByJob.merge(entry.task.jobId(), 1, Integer::sum);
            }
        }
        Optional<Pending> next = nextByJob.values().stream()
                .min(Comparator.<Pending>comparingInt(entry -> loadByJob.getOrDefault(entry.task.jobId(), 0))
                        .thenComparingLong(entry -> lastTurnByJob.getOrDefault(entry.task.jobId(), -1L)));
        if (next.isEmpty()) {
            return false;
        }
        Optional<Worker> worker = workerWithRoom(loadByWorker, queued);
        if (worker.isEmpty() && !loadByJob.containsKey(next.get().task.jobId())) {
            worker = leastBusy(reachable(), loadByWorker);
        }
        worker.ifPresent(chosen -> send(next.get(), chosen.status()));
        return worker.isPresent();
    }

    /**
     * The least busy worker that can take a task. One spare task on each hides the round trip to the broker; but near
     * the end of the queue it could wait there while another worker idles, so then there is none.
     */
    private Optional<Worker> workerWithRoom(Map<String, Integer> loadByWorker, int queued) {
        List<Worker> reachable = reachable();
        long threads = reachable.stream()
                .mapToLong(worker -> worker.status().threads())
                .sum();
        int spare = reachable.size() == 1 || queued > threads ? 1 : 0;
        List<Worker> withRoom = reachable.stream()
                .filter(worker ->
                        worker.load(loadByWorker) - spare < worker.status().threads())
                .toList();
        return leastBusy(withRoom, loadByWorker);
    }

    private static Optional<Worker> leastBusy(List<Worker> choice, Map<String, Integer> loadByWorker) {
        return choice.stream()
                .min(Comparator.comparingDouble(worker -> (double) (worker.load(loadByWorker) + worker.othersTasks())
                        / worker.status().threads()));
    }

    private List<Worker> reachable() {
        return workers.values().stream()
                .filter(worker -> !worker.status().partitions().isEmpty())
                .toList();
    }

    private void send(Pending entry, WorkerStatus worker) {
        Task task = entry.task;
        entry.workerId = worker.workerId();
        entry.seenNs = clockNs.getAsLong();
        lastTurnByJob.put(task.jobId(), turn);
        try {
            // Always the same partition of a worker, since Kafka keeps order only within one.
            courier.send(worker.partitions().get(0), task);
        } catch (InputException e) {
            end(entry);
            entry.result.complete(
                    new TaskResult.TaskFailed(task.taskId(), task.jobId(), true, String.valueOf(e.getMessage())));
        }
    }
}
