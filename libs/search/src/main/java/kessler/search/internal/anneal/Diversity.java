package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.SearchProblem;

/** How far campaigns lie apart, from 0 to 1, and which of them survive where each must keep its distance. */
final class Diversity {
    private static final int NONE = -1;

    private final SearchProblem problem;

    /** The objects that a campaign visits; and for every object when, and which comes next. */
    private final class Visits {
        final int[] objects;
        final double[] arrivalsMjd2000 = new double[problem.objects().size()];
        final int[] nextObjects = new int[problem.objects().size()];

        Visits(Member member) {
            Arrays.fill(arrivalsMjd2000, Double.POSITIVE_INFINITY);
            List<Itinerary> missions = member.bestItineraries();
            objects = new int[member.visits()];
            int count = 0;
            for (Itinerary mission : missions) {
                int previous = NONE;
                for (Visit visit : mission.visits()) {
                    int object = problem.indexOf(visit.debrisId());
                    objects[count++] = object;
                    arrivalsMjd2000[object] = visit.arrivalMjd2000();
                    nextObjects[object] = NONE;
                    if (previous != NONE) {
                        nextObjects[previous] = object;
                    }
                    previous = object;
                }
            }
        }

        /** The share of these objects that the other visits at another time, or never. A new order counts a little. */
        double distance(Visits other) {
            double apartDays =
                    HEURISTICS.evolution().legsApart() * problem.rules().maxLegDays();
            double sum = 0;
            for (int object : objects) {
                if (Math.abs(arrivalsMjd2000[object] - other.arrivalsMjd2000[object]) > apartDays) {
                    sum += 1;
                } else if (nextObjects[object] != other.nextObjects[object]) {
                    sum += HEURISTICS.evolution().reordered();
                }
            }
            return sum / Math.max(1, objects.length);
        }
    }

    Diversity(SearchProblem problem) {
        this.problem = problem;
    }

    double meanDistance(List<Member> members) {
        List<Visits> all = members.stream().map(Visits::new).toList();
        double sum = all.stream()
                .mapToDouble(one -> all.stream().mapToDouble(one::distance).sum())
                .sum();
        return sum / Math.max(1, all.size() * (all.size() - 1));
    }

    /** The first so many that lie beyond the radius of every survivor before them; failing that, the most distant. */
    List<Member> survivors(List<Member> ranked, int count, double radius) {
        List<Visits> all = ranked.stream().map(Visits::new).toList();
        double[] nearest = new double[all.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<Member> survivors = new ArrayList<>();
        while (survivors.size() < Math.min(count, all.size())) {
            int next = 0;
            for (int rank = 1; rank < nearest.length && nearest[next] <= radius; rank++) {
                next = nearest[rank] > nearest[next] ? rank : next;
            }
            survivors.add(ranked.get(next));
            for (int rank = 0; rank < nearest.length; rank++) {
                nearest[rank] = Math.min(nearest[rank], all.get(rank).distance(all.get(next)));
            }
            nearest[next] = Double.NEGATIVE_INFINITY;
        }
        return survivors;
    }
}
