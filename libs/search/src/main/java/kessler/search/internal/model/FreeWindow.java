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

    public static List<FreeWindow> of(Rules rules) {
        int lanes = Math.min(
                rules.concurrentMissions(), MAX_LANES + rules.fixedMissions().size());
        double gapDays = rules.missionGapDays() + MARGIN_DAYS;
        double[] freeFromMjd2000 = new double[lanes];
        Arrays.fill(freeFromMjd2000, Double.NEGATIVE_INFINITY);
        List<FreeWindow> windows = new ArrayList<>();
        for (Mission fixed : rules.fixedMissions().stream()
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

    /**
     * Deals missions out to the free windows, each list in order of launch. A mission goes to the free window that it follows most
     * closely or, if it fits none, to the one that it overruns least.
     */
    public static List<List<Itinerary>> share(List<FreeWindow> windows, List<Itinerary> missions, Rules rules) {
        List<List<Itinerary>> byWindow = new ArrayList<>();
        windows.forEach(window -> byWindow.add(new ArrayList<>()));
        double[] freeFromMjd2000 =
                windows.stream().mapToDouble(FreeWindow::startMjd2000).toArray();
        for (Itinerary mission : missions.stream()
                .sorted(Comparator.comparingDouble(Itinerary::startMjd2000))
                .toList()) {
            int best = -1;
            double leastMisfit = Double.POSITIVE_INFINITY;
            for (int window = 0; window < windows.size(); window++) {
                double idleDays = mission.startMjd2000() - freeFromMjd2000[window];
                double spareDays = windows.get(window).endMjd2000() - mission.endMjd2000();
                double overrunDays = Math.max(0, -idleDays - MARGIN_DAYS) + Math.max(0, -spareDays - MARGIN_DAYS);
                double misfit = 1e9 * overrunDays + 1e3 * Math.abs(spareDays) + Math.abs(idleDays);
                if (misfit < leastMisfit) {
                    leastMisfit = misfit;
                    best = window;
                }
            }
            if (best >= 0) {
                byWindow.get(best).add(mission);
                freeFromMjd2000[best] = mission.endMjd2000() + rules.missionGapDays();
            }
        }
        return byWindow;
    }

    public double days() {
        return endMjd2000 - startMjd2000;
    }
}
