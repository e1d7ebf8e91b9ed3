package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import java.util.stream.Stream;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;

/**
 * The best campaign of each shape that came close to the lead. A population ends as copies of the shape with the lowest
 * estimate, and one that died out may fly cheaper.
 */
final class Shapes {
    private static final Heuristics.Evolution SETTINGS = HEURISTICS.evolution();

    private final Diversity diversity;

    private List<Member> kept = List.of();

    Shapes(SearchProblem problem) {
        diversity = new Diversity(problem);
    }

    void offer(List<Member> members) {
        List<Member> ranked = Member.ranked(Stream.concat(kept.stream(), members.stream())
                .filter(Member::lawful)
                .toList());
        kept = diversity.distinct(
                ranked.stream()
                        .takeWhile(member -> member.costMeur()
                                <= (1 + SETTINGS.shapesWithin()) * ranked.get(0).costMeur())
                        .toList(),
                SETTINGS.shapes(),
                SETTINGS.shapesApart());
    }

    /** All but the leader's, best first. */
    List<Member> others() {
        return kept.stream().skip(1).toList();
    }
}
