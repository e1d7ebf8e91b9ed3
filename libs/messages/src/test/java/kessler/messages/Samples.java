package kessler.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;

/** One message of every type. */
final class Samples {
    static final ProblemRef PROBLEM = new ProblemRef("c0ffee", "base: kessler\n");

    private Samples() {}

    static List<Message> all() {
        WireItinerary itinerary =
                WireItinerary.of(new Itinerary(List.of(new Visit(4, 23500.1, 23505.2), new Visit(9, 23520, 23525.3))));
        Debris debris = new Debris(4, "Étage <b>", new Elements(23000, 7.1e6, 0.01, 1.7, 0.1, 0.2, 0.3));
        List<Message> messages = new ArrayList<>(CatalogueRecord.of(Catalogue.of(List.of(debris))));
        messages.addAll(List.of(
                new CatalogueNews.AllPublished(),
                new Fragment("m", 0, 2, "H4sI"),
                new Task.SearchRequest(
                        "t",
                        "j",
                        PROBLEM,
                        "anneal",
                        Long.MIN_VALUE,
                        Map.of("heat", Double.POSITIVE_INFINITY),
                        List.of(itinerary),
                        List.of(7),
                        List.of(new Task.Correction(4, 9, 23520, -3.5)),
                        null),
                new Task.LegRequest("t", "j", PROBLEM, 4, 9, 23505.2, 23520, 0.05),
                new Task.ChainRequest("t", "j", PROBLEM, itinerary, Double.NEGATIVE_INFINITY, 23600, 2),
                new TaskResult.SearchFindings(
                        "t",
                        "j",
                        List.of(List.of(new TaskResult.Proposal(itinerary, 100, 56))),
                        Map.of("steps", 3.0),
                        null),
                new TaskResult.Flown("t", "j", "1,2\n"),
                new TaskResult.Unflyable("t", "j", 1, "approach", 2, "too short"),
                new TaskResult.TaskFailed("t", "j", true, "no such debris"),
                new Cancellation("j", List.of("t")),
                new WorkerStatus("w", Topics.LEG_REQUESTS, List.of(0, 1), 2, List.of("t")),
                new CampaignPart("c", "j", PROBLEM, 0, 1, List.of(new MissionText("mission-01.txt", "1,2\n"))),
                new CampaignScore("c", "j", false, 700.5, List.of("line 3: too heavy")),
                new DeadLetter("planner", Topics.SCORES, 0, 12, "not JSON", "{")));
        return messages;
    }
}
