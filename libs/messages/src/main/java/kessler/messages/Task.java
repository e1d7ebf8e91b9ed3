package kessler.messages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Work whose result depends on this message alone. The same work in the same job has the same id. */
public sealed interface Task extends Message {
    String taskId();

    String jobId();

    ProblemRef problem();

    @Override
    default String key() {
        return taskId();
    }

    /**
     * A slice of search.
     *
     * @param kind which routine runs it
     * @param task that routine's arguments, as JSON. Earlier releases gave them as the five components before it
     */
    record SearchRequest(
            String taskId,
            String jobId,
            ProblemRef problem,
            String kind,
            long seed,
            Map<String, Double> parameters,
            List<WireItinerary> itineraries,
            List<Integer> debrisIds,
            List<Correction> corrections,
            @MayBeAbsent @Nullable String task)
            implements Task {
        public static SearchRequest of(String jobId, ProblemRef problem, String kind, String task) {
            return new SearchRequest(
                    Wire.idOf(jobId, kind, task),
                    jobId,
                    problem,
                    kind,
                    0,
                    Map.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    task);
        }
    }

    /** Near this arrival, a leg was flown for so much more (or less) than its estimate. */
    record Correction(int fromId, int toId, double arrivalMjd2000, double extraMps) {}

    /** Work for a transfer worker. */
    sealed interface TransferRequest extends Task {}

    /** One leg, each of whose epochs may move by the slack. */
    record LegRequest(
            String taskId,
            String jobId,
            ProblemRef problem,
            int fromId,
            int toId,
            double departureMjd2000,
            double arrivalMjd2000,
            double slackDays)
            implements TransferRequest {}

    /** A chain of legs, to be re-timed between two epochs and flown as one mission. */
    record ChainRequest(
            String taskId,
            String jobId,
            ProblemRef problem,
            WireItinerary itinerary,
            double earliestMjd2000,
            double latestMjd2000,
            int effort)
            implements TransferRequest {}
}
