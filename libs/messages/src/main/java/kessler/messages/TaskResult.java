package kessler.messages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer to the {@link Task} with this id. */
public sealed interface TaskResult extends Message {
    String taskId();

    String jobId();

    @Override
    default String key() {
        return taskId();
    }

    /** An answer to a search request. */
    sealed interface SearchReply extends TaskResult {}

    /** An answer to a leg or chain request. */
    sealed interface TransferReply extends TaskResult {}

    /**
     * What a slice of search found.
     *
     * @param result as JSON, in the form of its routine. Earlier releases gave it as the two components before it
     */
    record SearchFindings(
            String taskId,
            String jobId,
            List<List<Proposal>> groups,
            Map<String, Double> figures,
            @MayBeAbsent @Nullable String result)
            implements SearchReply {
        public static SearchFindings of(Task.SearchRequest request, String result) {
            return new SearchFindings(request.taskId(), request.jobId(), List.of(), Map.of(), result);
        }
    }

    /** A mission that has yet to be flown. */
    record Proposal(WireItinerary itinerary, double estimatedDeltaVMps, double estimatedCostMeur) {}

    /** Every leg closes. The mission is the text of a mission file; one leg gives a mission of two debris. */
    record Flown(String taskId, String jobId, String mission) implements TransferReply {}

    /**
     * No trajectory was found for the leg with this index, counted from 0.
     *
     * @param part what failed: approach, stop, disposal or whole. Without it, that leg
     * @param visit to which that part belongs, counted from 0
     */
    record Unflyable(
            String taskId,
            String jobId,
            int legIndex,
            @MayBeAbsent @Nullable String part,
            @MayBeAbsent @Nullable Integer visit,
            String reason)
            implements TransferReply {}

    /**
     * The task could not be run, and would fail again.
     *
     * @param badInput whether the request is at fault, and not the worker
     */
    record TaskFailed(String taskId, String jobId, boolean badInput, String reason)
            implements SearchReply, TransferReply {}
}
