package kessler.planner.work;

import java.util.List;
import java.util.function.Function;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.Task.SearchRequest;
import kessler.messages.TaskResult.Proposal;
import kessler.messages.TaskResult.SearchFindings;
import kessler.messages.Wire;
import kessler.messages.WireItinerary;
import kessler.search.Candidate;
import kessler.search.LegCorrection;
import kessler.search.SearchResult;
import kessler.search.SearchTask;

/** Between the search library's types, which may change, and the messages, which may not. */
final class SearchMessages {
    private SearchMessages() {}

    static SearchRequest request(String jobId, ProblemRef problem, SearchTask task) {
        List<WireItinerary> itineraries =
                task.itineraries().stream().map(WireItinerary::of).toList();
        List<Task.Correction> corrections = task.corrections().stream()
                .map(leg -> new Task.Correction(leg.fromId(), leg.toId(), leg.arrivalMjd2000(), leg.extraMps()))
                .toList();
        return new SearchRequest(
                Wire.idOf(
                        jobId, task.kind(), task.seed(), task.parameters(), itineraries, task.debrisIds(), corrections),
                jobId,
                problem,
                task.kind(),
                task.seed(),
                task.parameters(),
                itineraries,
                task.debrisIds(),
                corrections);
    }

    static SearchTask task(SearchRequest request) {
        return new SearchTask(
                request.kind(),
                request.seed(),
                request.parameters(),
                request.itineraries().stream().map(WireItinerary::toItinerary).toList(),
                request.debrisIds(),
                request.corrections().stream()
                        .map(leg -> new LegCorrection(leg.fromId(), leg.toId(), leg.arrivalMjd2000(), leg.extraMps()))
                        .toList());
    }

    static SearchFindings findings(SearchRequest request, SearchResult result) {
        List<List<Proposal>> groups = mapEach(
                result.groups(),
                found -> new Proposal(
                        WireItinerary.of(found.itinerary()), found.estimatedDeltaVMps(), found.estimatedCostMeur()));
        return new SearchFindings(request.taskId(), request.jobId(), groups, result.figures());
    }

    static SearchResult result(SearchFindings findings) {
        List<List<Candidate>> groups = mapEach(
                findings.groups(),
                found -> new Candidate(
                        found.itinerary().toItinerary(), found.estimatedDeltaVMps(), found.estimatedCostMeur()));
        return new SearchResult(groups, findings.figures());
    }

    private static <A, B> List<List<B>> mapEach(List<List<A>> groups, Function<A, B> convert) {
        return groups.stream()
                .map(group -> group.stream().map(convert).toList())
                .toList();
    }
}
