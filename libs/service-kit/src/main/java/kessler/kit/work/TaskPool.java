package kessler.kit.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import kessler.kit.Background;
import kessler.kit.JobLog;
import kessler.messages.Cancellation;
import kessler.messages.Message;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Topics;
import kessler.messages.WorkerStatus;
import kessler.orbits.InputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a topic's tasks in the order that they come, except that a job with none running does not wait for other jobs'
 * long ones: it gets an extra thread, and the operating system shares the cores.
 *
 * <p>Taking a task in does not block, so the consumer never stalls
 * behind a long one. A task that dies with this process is missed from the heartbeats, and its planner asks again.
 */
public final class TaskPool<T extends Task> implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TaskPool.class);
    private static final long FAREWELL_WAIT_MS = 1000;
    private static final int MAX_EXTRA_THREADS = 8;

    private final String workerId = UUID.randomUUID().toString();
    private final String taskTopic;
    private final String resultTopic;
    private final int threadCount;
    private final Function<T, Optional<TaskResult>> work;
    private final Sender sender;
    private final ExecutorService threads;
    private final Background heart = new Background("heartbeat");
    private final Map<String, Held> held = new ConcurrentHashMap<>();
    private final List<Held> queued = new ArrayList<>();
    private final List<Held> running = new ArrayList<>();
    private @Nullable List<Integer> partitions;
    private CompletableFuture<?> lastBeat = CompletableFuture.completedFuture(null);

    /** Puts a message on a topic. The future ends when the broker has it. */
    @FunctionalInterface
    interface Sender {
        CompletableFuture<?> send(String topic, String key, Message message);
    }

    /** Starts the threads; the heartbeat begins with the first {@link #announce}. Where the work gives no result, none is sent. */
    TaskPool(
            String taskTopic,
            String resultTopic,
            int threadCount,
            Function<T, Optional<TaskResult>> work,
            Sender sender) {
        if (threadCount < 1) {
            throw new IllegalArgumentException("a worker for " + taskTopic + " needs at least 1 thread, and is set to "
                    + threadCount + ". Leave the setting out to use every core");
        }
        this.taskTopic = taskTopic;
        this.resultTopic = resultTopic;
        this.threadCount = threadCount;
        this.work = work;
        this.sender = sender;
        threads = Executors.newCachedThreadPool(new DaemonThreads(taskTopic));
        heart.repeat(WorkerStatus.PERIOD, this::beatUnlessBehind);
    }

    /** Queues the task, unless it is queued or running already. */
    public synchronized void submit(T task) {
        Held earlier = held.get(task.taskId());
        if (threads.isShutdown() || (earlier != null && !earlier.answered)) {
            return;
        }
        Held fresh = new Held(task);
        held.put(task.taskId(), fresh);
        queued.add(fresh);
        startWhatMay();
    }

    private void startWhatMay() {
        queued.removeIf(waiting -> waiting.run.isCancelled());
        for (Held next : List.copyOf(queued)) {
            boolean jobRuns =
                    running.stream().anyMatch(other -> other.task.jobId().equals(next.task.jobId()));
            if (!threads.isShutdown() && running.size() < threadCount + (jobRuns ? 0 : MAX_EXTRA_THREADS)) {
                queued.remove(next);
                running.add(next);
                threads.execute(() -> {
                    next.run.run();
                    ended(next);
                });
            }
        }
    }

    private synchronized void ended(Held task) {
        running.remove(task);
        startWhatMay();
    }

    /** Drops these tasks, and interrupts the threads that run them. */
    public synchronized void cancel(Cancellation cancellation) {
        for (String taskId : cancellation.taskIds()) {
            Held dropped = held.remove(taskId);
            if (dropped != null) {
                dropped.run.cancel(true);
            }
        }
    }

    /** Tells the planners which partitions lead to this worker. */
    synchronized void announce(List<Integer> share) {
        partitions = share;
        beat();
    }

    /** While the broker is away, beats must not pile up. */
    private synchronized void beatUnlessBehind() {
        if (lastBeat.isDone()) {
            beat();
        }
    }

    private void beat() {
        if (partitions != null && !threads.isShutdown()) {
            WorkerStatus status =
                    new WorkerStatus(workerId, taskTopic, partitions, threadCount, List.copyOf(held.keySet()));
            lastBeat = sender.send(Topics.WORKERS, status.key(), status);
        }
    }

    /** Stops at once, and tells the planners, so that they hand this worker's tasks to others without waiting. */
    @Override
    public void close() {
        synchronized (this) {
            heart.close();
            threads.shutdownNow();
        }
        WorkerStatus farewell = new WorkerStatus(workerId, taskTopic, List.of(), 0, List.of());
        try {
            sender.send(Topics.WORKERS, farewell.key(), farewell).get(FAREWELL_WAIT_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LOG.debugf("The planners will learn from this worker's silence that it has left: %s", e);
        }
    }

    /** A task from its arrival until the broker has its result. */
    private final class Held {
        private final T task;
        private final FutureTask<Boolean> run;
        private volatile boolean answered;

        Held(T task) {
            this.task = task;
            run = new FutureTask<>(() -> JobLog.run(task.jobId(), this::answer), true);
        }

        @SuppressWarnings("FutureReturnValueIgnored") // a result that fails to go out is a lost task
        private void answer() {
            CompletableFuture<?> sent = CompletableFuture.completedFuture(null);
            try {
                Optional<TaskResult> result = work.apply(task);
                answered = true;
                if (result.isPresent()) {
                    sent = send(result.get());
                }
            } finally {
                sent.whenComplete((done, failure) -> held.remove(task.taskId(), this));
            }
        }

        private CompletableFuture<?> send(TaskResult result) {
            try {
                return sender.send(resultTopic, result.key(), result);
            } catch (InputException tooLarge) {
                String reason = String.valueOf(tooLarge.getMessage());
                return sender.send(
                        resultTopic,
                        result.key(),
                        new TaskResult.TaskFailed(task.taskId(), task.jobId(), true, reason));
            }
        }
    }
}
