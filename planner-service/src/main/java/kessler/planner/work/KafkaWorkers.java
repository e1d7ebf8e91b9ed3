package kessler.planner.work;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Wire;
import kessler.messages.WireItinerary;
import kessler.orbits.InputException;
import kessler.orbits.files.MissionFile;
import kessler.orbits.text.Text;
import kessler.search.TaskJson;
import kessler.search.job.SearchTask;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.model.MissionPart;
import org.jboss.logging.Logger;

/** One job's tasks, run by whichever workers are on the topics. Used on the job's thread alone. */
public final class KafkaWorkers implements Workers {
    private static final Logger LOG = Logger.getLogger(KafkaWorkers.class);

    private final TaskQueues queues;
    private final String jobId;
    private final ProblemRef problem;
    private final BooleanSupplier cutOff;
    private final Set<Class<?>> asked = new HashSet<>();
    private final Set<Class<?>> answered = new HashSet<>();

    /** Once {@code cutOff} is true, a call drops its tasks and throws a {@link CancellationException}. */
    public KafkaWorkers(TaskQueues queues, String jobId, ProblemRef problem, BooleanSupplier cutOff) {
        this.queues = queues;
        this.jobId = jobId;
        this.problem = problem;
        this.cutOff = cutOff;
    }

    @Override
    public <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon) {
        throwIfCutOff();
        List<Task.SearchRequest> requests = tasks.stream()
                .map(task -> Task.SearchRequest.of(jobId, problem, TaskJson.kindOf(task), TaskJson.write(task)))
                .toList();
        List<Optional<R>> results = new ArrayList<>();
        queues.search(
                requests,
                guarded(abandon),
                (reply, index) -> results.add(
                        noted(SearchTask.class, reply).map(found -> searchResult(tasks.get(index), found))));
        return results;
    }

    @Override
    public void fly(List<FlightTask> tasks, BooleanSupplier abandon, BiConsumer<FlightTask, FlightOutcome> listener) {
        throwIfCutOff();
        queues.transfer(
                tasks.stream().map(this::request).toList(),
                guarded(abandon),
                (reply, index) -> noted(FlightTask.class, reply)
                        .ifPresent(flown -> listener.accept(tasks.get(index), flightOutcome(flown))));
    }

    /** Whether searches were asked for and not one was answered, or flights. */
    public boolean wentUnanswered() {
        return !answered.containsAll(asked);
    }

    private Optional<TaskResult> noted(Class<?> kind, Optional<TaskResult> reply) {
        asked.add(kind);
        reply.ifPresent(result -> answered.add(kind));
        return reply;
    }

    private BooleanSupplier guarded(BooleanSupplier abandon) {
        return () -> {
            throwIfCutOff();
            return abandon.getAsBoolean();
        };
    }

    private void throwIfCutOff() {
        if (cutOff.getAsBoolean()) {
            throw new CancellationException("the job was cut off");
        }
    }

    private Task.ChainRequest request(FlightTask task) {
        WireItinerary itinerary = WireItinerary.of(task.itinerary());
        return new Task.ChainRequest(
                Wire.idOf(jobId, itinerary, task.earliestMjd2000(), task.latestMjd2000(), task.effort()),
                jobId,
                problem,
                itinerary,
                task.earliestMjd2000(),
                task.latestMjd2000(),
                task.effort());
    }

    private static <R> R searchResult(SearchTask<R> task, TaskResult reply) {
        if (reply instanceof TaskResult.TaskFailed failed) {
            throw failed.badInput()
                    ? new InputException(failed.reason())
                    : new IllegalStateException("a search task failed: " + failed.reason());
        }
        return TaskJson.result(task, Objects.requireNonNullElse(((TaskResult.SearchFindings) reply).result(), ""));
    }

    /** Whatever goes wrong with one flight, the plan is repaired and the job goes on. */
    private static FlightOutcome flightOutcome(TaskResult reply) {
        if (reply instanceof TaskResult.Unflyable unflyable) {
            return new FlightOutcome.Unflyable(
                    unflyable.part() == null
                            ? MissionPart.APPROACH
                            : MissionPart.valueOf(unflyable.part().toUpperCase(Locale.ROOT)),
                    Objects.requireNonNullElse(unflyable.visit(), unflyable.legIndex() + 1),
                    unflyable.reason());
        }
        if (reply instanceof TaskResult.TaskFailed failed) {
            return failedFlight(failed.reason());
        }
        try {
            return new FlightOutcome.Flown(MissionFile.parse(((TaskResult.Flown) reply).mission(), "a flown mission"));
        } catch (InputException e) {
            return failedFlight(String.valueOf(e.getMessage()));
        }
    }

    private static FlightOutcome failedFlight(String reason) {
        LOG.warnf("A flight failed, and counts as unflyable: %s", Text.printable(reason));
        return new FlightOutcome.Unflyable(MissionPart.WHOLE, 0, reason);
    }
}
