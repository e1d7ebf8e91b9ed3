package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Between stages, copies of the campaigns that fare best take the places of those that fare worst. */
final class Selection {
    private static final int LEAST = 4;

    private Selection() {}

    /** The next generation, best first. */
    static List<Member> next(List<Member> members, double progress) {
        List<Member> ranked = new ArrayList<>(members);
        ranked.sort(Comparator.comparingDouble(Member::meanPrice));
        if (progress > HEURISTICS.cooling().mixFrom()) {
            // The shapes are settled, so fewer campaigns get more moves each.
            int size = Math.max(LEAST, ranked.size() * 3 / 8 * 2);
            return size < ranked.size() ? ranked.subList(0, size) : culled(ranked);
        }
        // Capped legs flatter some shapes, and fewer launches most of all, so islands keep apart until the cap is gone.
        List<Member> next = new ArrayList<>();
        ranked.stream()
                .collect(Collectors.groupingBy(Member::island, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(island -> next.addAll(culled(island)));
        next.sort(Comparator.comparingDouble(Member::meanPrice));
        return next;
    }

    private static List<Member> culled(List<Member> ranked) {
        List<Member> next = new ArrayList<>(ranked);
        for (int rank = 0; rank < Math.round(HEURISTICS.population().culled() * ranked.size()); rank++) {
            next.set(ranked.size() - 1 - rank, ranked.get(rank));
        }
        return next;
    }
}
