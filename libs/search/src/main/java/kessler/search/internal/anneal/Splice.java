package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;

/**
 * Grafts consecutive missions of one campaign, the donor, into another, the host.
 *
 * <p>Missions touch only through the calendar and the objects that they take, so what made the graft good in the donor
 * still holds. The host's missions give way to it, and the objects that no mission has then are left for an anneal.
 */
final class Splice {
    private static final int MOST_MISSIONS = 4;

    private final SearchProblem problem;

    Splice(SearchProblem problem) {
        this.problem = problem;
    }

    /** A campaign with so many launches of the search's choosing, if this draw gives a new one. */
    Optional<List<Itinerary>> of(List<Itinerary> host, List<Itinerary> donor, int launches, SplittableRandom random) {
        if (donor.isEmpty()) {
            return Optional.empty();
        }
        List<FreeWindow.Lane> lanes = FreeWindow.share(problem, donor);
        Itinerary drawn = donor.get(random.nextInt(donor.size()));
        return lanes.stream()
                .filter(lane -> lane.missions().contains(drawn))
                .findFirst()
                .flatMap(lane -> {
                    List<Itinerary> queue = lane.missions();
                    int most = Math.min(Math.min(MOST_MISSIONS, queue.size()), Math.max(1, donor.size() / 2));
                    int length = 1 + random.nextInt(most);
                    int first = random.nextInt(queue.size() - length + 1);
                    return grafted(host, lane.window(), queue.subList(first, first + length), launches);
                });
    }

    private Optional<List<Itinerary>> grafted(
            List<Itinerary> host, FreeWindow window, List<Itinerary> graft, int launches) {
        Set<Integer> taken = new HashSet<>();
        graft.forEach(mission -> taken.addAll(mission.debrisIds()));
        double gapDays = problem.rules().missionGapDays();
        FreeWindow busy = new FreeWindow(
                problem.startMjd2000(graft.get(0)) - gapDays,
                problem.endMjd2000(graft.get(graft.size() - 1)) + gapDays);
        List<Itinerary> rivals =
                problem.assignmentOf(graft.get(0)).isLaunched() ? rivals(host, window, taken) : List.of();
        List<Itinerary> rest = new ArrayList<>();
        for (Itinerary mission : host) {
            Assignment assignment = problem.assignmentOf(mission);
            if (!assignment.isFree()
                    && graft.stream().map(problem::assignmentOf).anyMatch(assignment::equals)) {
                continue;
            }
            List<Visit> visits = mission.visits().stream()
                    .filter(visit -> !taken.contains(visit.debrisId()))
                    .toList();
            if (rivals.contains(mission)) {
                visits = longerSide(visits, busy);
            }
            if (visits.size() < assignment.pinnedIds().size()) {
                return Optional.empty();
            }
            if (!visits.isEmpty()) {
                rest.add(mission.with(visits));
            }
        }
        int surplus = Launches.in(problem, rest) + Launches.in(problem, graft) - launches;
        if (surplus < 0 || surplus > Launches.in(problem, rest) || host.containsAll(graft)) {
            return Optional.empty();
        }
        rest.removeAll(rest.stream()
                .filter(mission -> problem.assignmentOf(mission).isFree())
                .sorted(Comparator.comparingInt(mission -> mission.visits().size()))
                .limit(surplus)
                .toList());
        rest.addAll(graft);
        return Optional.of(rest);
    }

    /** The missions in the host's lane of this window. Of several such lanes, the one most like the graft gives way. */
    private List<Itinerary> rivals(List<Itinerary> host, FreeWindow window, Set<Integer> taken) {
        return FreeWindow.share(problem, host).stream()
                .limit(problem.windows().size())
                .filter(lane -> lane.window().equals(window))
                .map(FreeWindow.Lane::missions)
                .max(Comparator.comparingLong(missions -> missions.stream()
                        .flatMap(mission -> mission.debrisIds().stream())
                        .filter(taken::contains)
                        .count()))
                .orElse(List.of());
    }

    private static List<Visit> longerSide(List<Visit> visits, FreeWindow busy) {
        List<Visit> before = visits.stream()
                .filter(visit -> visit.departureMjd2000() <= busy.startMjd2000())
                .toList();
        List<Visit> after = visits.stream()
                .filter(visit -> visit.arrivalMjd2000() >= busy.endMjd2000())
                .toList();
        return Collections.max(List.of(before, after), Comparator.comparingInt(List::size));
    }
}
