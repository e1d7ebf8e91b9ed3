package kessler.kit.work;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import kessler.kit.http.ApiError;
import kessler.kit.kafka.Catalogues;
import kessler.kit.kafka.Outbox;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import org.jboss.logging.Logger;

/** Makes a service's one {@link TaskPool}. */
@Singleton
public class TaskPools {
    private static final Logger LOG = Logger.getLogger(TaskPools.class);
    private static final Duration CATALOGUE_WAIT = Duration.ofSeconds(10);

    /** The cache weighs rules by their length, but holds no more than 32 short ones. */
    private static final int LEAST_RULES_WEIGHT = ProblemRef.MAX_RULES_BYTES / 16;

    private final LoadingCache<String, Rules> rules = Caffeine.newBuilder()
            .maximumWeight(2L * ProblemRef.MAX_RULES_BYTES)
            .weigher((String text, Rules parsed) -> Math.max(text.length(), LEAST_RULES_WEIGHT))
            .build(text -> RulesFile.parse(text, "rules"));
    private final Outbox outbox;
    private final Catalogues catalogues;
    private final MeterRegistry meters;
    private final Assignment assignment;

    TaskPools(
            Outbox outbox,
            Catalogues catalogues,
            MeterRegistry meters,
            @Identifier(Assignment.NAME) Assignment assignment) {
        this.assignment = assignment;
        this.outbox = outbox;
        this.catalogues = catalogues;
        this.meters = meters;
    }

    /** A running pool with so many threads, or with one for each core. */
    public <T extends Task> TaskPool<T> start(
            String taskTopic, String resultTopic, OptionalInt threads, Solver<T> solver) {
        TaskPool<T> pool = new TaskPool<>(
                taskTopic,
                resultTopic,
                threads.orElse(Runtime.getRuntime().availableProcessors()),
                task -> answer(task, solver, taskTopic),
                outbox::send);
        assignment.follow(pool::announce);
        return pool;
    }

    /** Empty where the task may well succeed later, or elsewhere: its planner then asks again. */
    private <T extends Task> Optional<TaskResult> answer(T task, Solver<T> solver, String topic) {
        Timer.Sample clock = Timer.start(meters);
        String outcome = "dropped";
        try {
            Optional<Catalogue> catalogue = catalogueOf(task);
            if (catalogue.isEmpty()) {
                LOG.warn("A task was dropped, because its catalogue has not arrived");
                return Optional.empty();
            }
            TaskResult result =
                    solver.solve(task, catalogue.get(), rules.get(task.problem().rules()));
            outcome = "answered";
            return Optional.of(result);
        } catch (RuntimeException | AssertionError | VirtualMachineError e) {
            if (e instanceof CancellationException || Thread.currentThread().isInterrupted()) {
                outcome = "cancelled";
                return Optional.empty();
            }
            outcome = "failed";
            return Optional.of(failure(task, e));
        } finally {
            clock.stop(meters.timer("kessler.task", "topic", topic, "outcome", outcome));
        }
    }

    private Optional<Catalogue> catalogueOf(Task task) {
        try {
            return catalogues.find(task.problem().catalogue(), CATALOGUE_WAIT);
        } catch (ApiError unavailable) {
            return Optional.empty();
        }
    }

    private static TaskResult failure(Task task, Throwable cause) {
        if (cause instanceof InputException) {
            return new TaskResult.TaskFailed(task.taskId(), task.jobId(), true, String.valueOf(cause.getMessage()));
        }
        LOG.error("A task failed", cause);
        return new TaskResult.TaskFailed(task.taskId(), task.jobId(), false, cause.toString());
    }
}
