package kessler.search.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/**
 * A stretch of the calendar in which new missions may fly one after another. There is one lane of the calendar for each
 * mission that may be under way at once, and the fixed missions cut the lanes into free windows.
 */
public record FreeWindow(double startMjd2000, double endMjd2000) {
    private static final int MAX_LANES = 64;
    private static final double MARGIN_DAYS = 1e-6;

    /** All the time that a vehicle has. A servicer in orbit has a lane of its own. */
    public static FreeWindow of(Assignment assignment) {
        return new FreeWindow(
                assignment.vehicle().earliestMjd2000(), assignment.vehicle().latestMjd2000());
    }

    static List<FreeWindow> of(Rules rules) {
        int lanes = Math.min(
                rules.concurrentMissions(), MAX_LANES + rules.fixedMissions().size());
        double gapDays = rules.missionGapDays() + MARGIN_DAYS;
        double[] freeFromMjd2000 = new double[lanes];
        Arrays.fill(freeFromMjd2000, Double.NEGATIVE_INFINITY);
        List<FreeWindow> windows = new ArrayList<>();
        for (Mission fixed : rules.fixedMissions().stream()
                .filter(Mission::isLaunched)
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList()) {
            int lane = tightestLane(freeFromMjd2000, fixed.startMjd2000() + 2 * MARGIN_DAYS);
            windows.add(within(rules, freeFromMjd2000[lane], fixed.startMjd2000() - gapDays));
            freeFromMjd2000[lane] = Math.max(freeFromMjd2000[lane], fixed.endMjd2000() + gapDays);
        }
        for (double startMjd2000 : freeFromMjd2000) {
            windows.add(within(rules, startMjd2000, rules.windowEndMjd2000()));
        }
        return windows.stream()
                .filter(window -> window.days() > rules.minStayDays() + 100 * MARGIN_DAYS)
                .toList();
    }

    /** The lane that came free last before this date; failing that, the first to come free. */
    private static int tightestLane(double[] freeFromMjd2000, double mjd2000) {
        int best = 0;
        for (int lane = 1; lane < freeFromMjd2000.length; lane++) {
            boolean later = freeFromMjd2000[lane] > freeFromMjd2000[best];
            if (freeFromMjd2000[best] > mjd2000 ? !later : later && freeFromMjd2000[lane] <= mjd2000) {
                best = lane;
            }
        }
        return best;
    }

    private static FreeWindow within(Rules rules, double startMjd2000, double endMjd2000) {
        return new FreeWindow(
                Math.max(startMjd2000, rules.windowStartMjd2000()), Math.min(endMjd2000, rules.windowEndMjd2000()));
    }

    /** A window, with its missions in order of launch. */
    public record Lane(FreeWindow window, List<Itinerary> missions) {}

    /**
     * Deals missions out: first the problem's windows, then one for each servicer that has a mission. A launch goes to
     * the window that it follows most closely or, if it fits none, to the one that it overruns least. Where legs are
     * long, and a mission gains from years of room, an empty window comes first.
     */
    public static List<Lane> share(SearchProblem problem, List<Itinerary> missions) {
        Rules rules = problem.rules();
        List<FreeWindow> windows = problem.windows();
        List<Lane> lanes = new ArrayList<>();
        windows.forEach(window -> lanes.add(new Lane(window, new ArrayList<>())));
        double[] freeFromMjd2000 =
                windows.stream().mapToDouble(FreeWindow::startMjd2000).toArray();
        for (Itinerary mission : missions.stream()
                .sorted(Comparator.comparingDouble(problem::startMjd2000))
                .toList()) {
            if (mission.servicer().isPresent()) {
                lanes.add(new Lane(of(problem.assignmentOf(mission)), List.of(mission)));
                continue;
            }
            double startMjd2000 = problem.startMjd2000(mission);
            double endMjd2000 = problem.endMjd2000(mission);
            int best = -1;
            double leastMisfit = Double.POSITIVE_INFINITY;
            for (int window = 0; window < windows.size(); window++) {
                double idleDays = startMjd2000 - freeFromMjd2000[window];
                double spareDays = windows.get(window).endMjd2000() - endMjd2000;
                double overrunDays = Math.max(0, -idleDays - MARGIN_DAYS) + Math.max(0, -spareDays - MARGIN_DAYS);
                boolean crowded = problem.terrain().longLegs()
                        && !lanes.get(window).missions().isEmpty();
                double misfit =
                        1e9 * overrunDays + (crowded ? 1e8 : 0) + 1e3 * Math.abs(spareDays) + Math.abs(idleDays);
                if (misfit < leastMisfit) {
                    leastMisfit = misfit;
                    best = window;
                }
            }
            if (best >= 0) {
                lanes.get(best).missions().add(mission);
                freeFromMjd2000[best] = endMjd2000 + rules.missionGapDays();
            }
        }
        return lanes;
    }

    public double days() {
        return endMjd2000 - startMjd2000;
    }
}
