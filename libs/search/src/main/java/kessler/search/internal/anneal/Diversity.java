package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.SearchProblem;

/** How far campaigns lie apart, from 0 to 1, and which of them survive where each must keep its distance. */
final class Diversity {
    private static final int NONE = -1;

    private final SearchProblem problem;

    /** The objects that a campaign visits; and for each when, and which comes next. */
    private final class Visits {
        final int[] objects;
        final double[] arrivalsMjd2000;
        final int[] nextObjects;

        Visits(List<Itinerary> missions) {
            objects = new int
                    [missions.stream()
                            .mapToInt(mission -> mission.visits().size())
                            .sum()];
            arrivalsMjd2000 = new double[objects.length];
            nextObjects = new int[objects.length];
            int at = 0;
            for (Itinerary mission : missions) {
                int first = at;
                for (Visit visit : mission.visits()) {
                    objects[at] = problem.indexOf(visit.debrisId());
                    arrivalsMjd2000[at] = visit.arrivalMjd2000();
                    nextObjects[at] = NONE;
                    if (at > first) {
                        nextObjects[at - 1] = objects[at];
                    }
                    at++;
                }
            }
        }
    }

    /** A member's visits, to be looked up by object. */
    private final class Indexed {
        final Visits visits;
        final int[] places = new int[problem.objects().size()];
        final double apartDays =
                HEURISTICS.evolution().legsApart() * problem.rules().maxLegDays();

        Indexed(Member member) {
            visits = new Visits(member.bestItineraries());
            Arrays.fill(places, NONE);
            for (int at = 0; at < visits.objects.length; at++) {
                places[visits.objects[at]] = at;
            }
        }

        /** The share of the other's objects that this visits at another time, or never. A new order counts a little. */
        double distanceFrom(Visits other) {
            double sum = 0;
            for (int at = 0; at < other.objects.length; at++) {
                int place = places[other.objects[at]];
                if (place == NONE || Math.abs(visits.arrivalsMjd2000[place] - other.arrivalsMjd2000[at]) > apartDays) {
                    sum += 1;
                } else if (visits.nextObjects[place] != other.nextObjects[at]) {
                    sum += HEURISTICS.evolution().reordered();
                }
            }
            return sum / Math.max(1, other.objects.length);
        }
    }

    Diversity(SearchProblem problem) {
        this.problem = problem;
    }

    double meanDistance(List<Member> members) {
        List<Indexed> all = members.stream().map(Indexed::new).toList();
        double sum = all.stream()
                .mapToDouble(one -> all.stream()
                        .mapToDouble(other -> other.distanceFrom(one.visits))
                        .sum())
                .sum();
        return sum / Math.max(1, all.size() * (all.size() - 1));
    }

    /** How far any campaign lies from the nearest of these. */
    ToDoubleFunction<List<Itinerary>> distanceTo(List<Member> members) {
        List<Indexed> all = members.stream().map(Indexed::new).toList();
        return missions -> {
            Visits visits = new Visits(missions);
            return all.stream()
                    .mapToDouble(member -> member.distanceFrom(visits))
                    .min()
                    .orElse(1);
        };
    }

    /** The first so many that lie beyond the radius of every survivor before them; failing that, the most distant. */
    List<Member> survivors(List<Member> ranked, int count, double radius) {
        List<Indexed> all = ranked.stream().map(Indexed::new).toList();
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
                nearest[rank] = Math.min(nearest[rank], all.get(next).distanceFrom(all.get(rank).visits));
            }
            nearest[next] = Double.NEGATIVE_INFINITY;
        }
        return survivors;
    }
}
