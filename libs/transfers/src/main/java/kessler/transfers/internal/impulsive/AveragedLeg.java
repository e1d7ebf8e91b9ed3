package kessler.transfers.internal.impulsive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kessler.motion.MeanOrbit;

/**
 * The cheapest burns for a leg in mean elements, by a short sequence of {@link BurnProgramme}s. Not thread-safe.
 *
 * <p>It solves with the phase free, and then for the two nearest whole counts of revolutions. The pericentre limit
 * enters as cutting planes, and the limit on manoeuvres by dropping the burns that are missed least.
 */
public final class AveragedLeg {
    /** The cost of a leg for which nothing was found. It is finite, so that timings can still be compared. */
    static final double HOPELESS_MPS = 20_000;

    /** About the most by which an osculating pericentre lies below the mean one. */
    private static final double MOST_DIP_M = 15_000;

    private static final double FREE_PHASE = Double.NaN;

    /** Burns and what they cost. */
    record Plan(List<Impulse> impulses, double deltaVMps) {
        static final Plan NONE = new Plan(List.of(), HOPELESS_MPS);
    }

    private final int maxDsm;
    private final double floorM;
    private final boolean meanFloor;
    private final boolean fine;
    private final BurnSites sites;
    private final BurnProgramme programme;
    private List<PericentreCut> cuts = List.of();
    private double[] burnsMps;

    private AveragedLeg(LegLimits limits, double marginM, boolean fine) {
        maxDsm = limits.maxDsm();
        floorM = limits.floorM() + marginM;
        meanFloor = limits.meanFloor();
        this.fine = fine;
        sites = maxDsm == 0 ? new BurnSites(1, 0, 0) : fine ? new BurnSites(96, 7, 36) : new BurnSites(24, 2, 12);
        programme = new BurnProgramme(sites.count());
        burnsMps = new double[3 * sites.count()];
    }

    /** Good enough to compare epochs by, and quick. */
    public static AveragedLeg coarse(LegLimits limits) {
        return new AveragedLeg(limits, 500, false);
    }

    /** Good enough to fly, and this far above the pericentre limit. */
    static AveragedLeg fine(LegLimits limits, double marginM) {
        return new AveragedLeg(limits, marginM, true);
    }

    Plan solve(Rendezvous leg) {
        int[] allowed = sites.place(leg);
        programme.forget();
        cuts = List.of();
        burnsMps = new double[burnsMps.length];
        improve(leg, new MeanPath(leg, List.of()), FREE_PHASE, allowed);
        double freeMps = improve(leg, path(leg), FREE_PHASE, allowed);
        MeanPath freePath = path(leg);
        // The limit changes the count of revolutions, so it must be met while that is still free.
        for (int round = 0; round < 4 && (lowestM(freePath) < floorM || round == 1) && maxDsm > 0; round++) {
            cuts = raisedCuts(leg, freePath, round);
            freeMps = improve(leg, freePath, FREE_PHASE, sites.atTheEnds(allowed));
            freePath = path(leg);
        }
        List<PericentreCut> freeCuts = cuts;
        double turns = leg.turnsAhead(freePath.end());
        if (!Double.isFinite(turns)) {
            return Plan.NONE;
        }
        double[] freeBurnsMps = burnsMps;
        double nearest = Math.rint(turns);
        Plan first = solveFor(leg, freePath, nearest, allowed);
        if (!fine && first.deltaVMps() < freeMps + 0.5) {
            return first;
        }
        burnsMps = freeBurnsMps;
        cuts = freeCuts;
        Plan second = solveFor(leg, freePath, nearest + (turns > nearest ? 1 : -1), allowed);
        return first.deltaVMps() <= second.deltaVMps() ? first : second;
    }

    private Plan solveFor(Rendezvous leg, MeanPath from, double turns, int[] allowed) {
        Plan plan = settle(leg, from, turns, allowed);
        // With five manoeuvres the limit almost never costs anything.
        if (plan.impulses().isEmpty() || maxDsm == 0 || (!fine && maxDsm >= 5)) {
            return plan;
        }
        int[] kept = thin(cuts.isEmpty() ? allowed : sites.atTheEnds(allowed));
        return settle(leg, path(leg), turns, kept);
    }

    /**
     * Linearises and solves again until the burns meet the target and keep the pericentre limit. The solution may hop
     * between near-equal sites and never settle, so a small miss is priced by the duals and left to the closure.
     */
    private Plan settle(Rendezvous leg, MeanPath from, double turns, int[] allowed) {
        MeanPath path = from;
        Plan best = Plan.NONE;
        double[] bestBurnsMps = burnsMps;
        for (int round = 0; round < (fine ? 16 : 12); round++) {
            double costMps = improve(leg, path, turns, cuts.isEmpty() ? allowed : sites.atTheEnds(allowed));
            List<Impulse> impulses = sites.impulses(burnsMps);
            path = new MeanPath(leg, impulses);
            double[] gapsMps = leg.gapsMps(path.end(), turns);
            double squaredMiss = 0;
            double pricedMps = Impulse.totalMps(impulses);
            for (int row = 0; row < Rendezvous.GAPS; row++) {
                squaredMiss += gapsMps[row] * gapsMps[row];
                pricedMps += programme.dual(row) * gapsMps[row];
            }
            double missShare = Math.sqrt(squaredMiss) / (Impulse.totalMps(impulses) + 50);
            if (!(costMps < HOPELESS_MPS) || Double.isNaN(missShare)) {
                break;
            }
            if (lowestM(path) < floorM) {
                cuts = raisedCuts(leg, path, round);
                continue;
            }
            boolean settled = missShare < (maxDsm == 0 ? 0.002 : fine ? 0.0005 : 0.01);
            boolean near = maxDsm > 0 && missShare < (cuts.isEmpty() ? 0.06 : 0.015);
            boolean met = costMps < Impulse.totalMps(impulses) * 1.05 + 5;
            pricedMps += 0.5 * missShare * Math.sqrt(squaredMiss);
            if ((settled || near) && met && pricedMps < best.deltaVMps()) {
                best = new Plan(impulses, pricedMps);
                bestBurnsMps = burnsMps;
            }
            if (settled || (best.deltaVMps() < HOPELESS_MPS && round >= (fine ? 5 : 1))) {
                break;
            }
        }
        burnsMps = bestBurnsMps;
        return best;
    }

    /** Holds the drift orbit up. Burns then stay at the ends of the leg, or they would dive between the cuts. */
    private List<PericentreCut> raisedCuts(Rendezvous leg, MeanPath path, int round) {
        MeanOrbit drift = path.at(leg.durationS / 2);
        double dipM = drift.axisM() * (1 - drift.eccentricity()) - lowestM(path);
        double oldM = cuts.isEmpty() ? floorM - MOST_DIP_M : cuts.get(0).floorM();
        double wantedM = floorM + dipM + 300 * (1 + round);
        return PericentreCut.around(drift, leg.durationS / 2, Math.max(oldM, Math.min(wantedM, oldM + 2 * MOST_DIP_M)));
    }

    private double lowestM(MeanPath path) {
        return meanFloor ? path.lowestMeanPericentreM() : path.lowestPericentreM();
    }

    private MeanPath path(Rendezvous leg) {
        return new MeanPath(leg, sites.impulses(burnsMps));
    }

    /** One linear programme about the path of the present burns, which it replaces. */
    private double improve(Rendezvous leg, MeanPath path, double turns, int[] allowed) {
        boolean free = Double.isNaN(turns);
        sites.linearise(leg, path, cuts, programme.effects);
        double[] gapsMps = leg.gapsMps(path.end(), free ? leg.turnsAhead(path.end()) : turns);
        for (int row = 0; row < rowCount(); row++) {
            boolean isCut = row >= Rendezvous.GAPS;
            double price = free && row == Rendezvous.PHASE ? 0 : BurnProgramme.FIRM;
            programme.shortfallPrices[row] = price;
            programme.excessPrices[row] = isCut ? 0 : price;
            programme.demands[row] = isCut ? shortfallMps(leg, path, cuts.get(row - Rendezvous.GAPS)) : gapsMps[row];
        }
        for (int at = 0; at < burnsMps.length; at++) {
            for (int row = 0; burnsMps[at] != 0 && row < rowCount(); row++) {
                programme.demands[row] += programme.effects[row][at] * burnsMps[at];
            }
        }
        double costMps = free ? programme.solve(rowCount(), allowed, 0.04, 60) : cost(allowed);
        burnsMps = programme.burnsMps();
        return costMps;
    }

    private static double shortfallMps(Rendezvous leg, MeanPath path, PericentreCut cut) {
        return leg.axisMpsPerM * cut.shortfallM(path.at(cut.timeS()));
    }

    private int rowCount() {
        return Rendezvous.GAPS + cuts.size();
    }

    private double cost(int[] allowed) {
        return programme.solve(rowCount(), allowed, fine ? 1e-4 : 0.006, fine ? 300 : 80);
    }

    /** The departure, the arrival and the few sites between that are worth a manoeuvre. */
    private int[] thin(int[] allowed) {
        int last = sites.count() - 1;
        int[] kept = IntStream.concat(IntStream.of(0, last), IntStream.of(sites.used(burnsMps)))
                .distinct()
                .sorted()
                .toArray();
        double costMps = cost(kept);
        while (kept.length > 2 && (fine || kept.length - 2 > maxDsm)) {
            int[] best = kept;
            double bestMps = Double.POSITIVE_INFINITY;
            for (int drop = 1; drop < kept.length - 1; drop++) {
                int dropped = kept[drop];
                int[] fewer = IntStream.of(kept).filter(site -> site != dropped).toArray();
                double fewerMps = cost(fewer);
                if (fewerMps < bestMps) {
                    bestMps = fewerMps;
                    best = fewer;
                }
            }
            if (best.length == kept.length || (kept.length - 2 <= maxDsm && bestMps > costMps + 0.01)) {
                break;
            }
            boolean hurt = bestMps > costMps + 0.2;
            kept = fine && hurt ? slide(best, allowed) : best;
            costMps = cost(kept);
        }
        return kept;
    }

    /** A pattern search on where the kept manoeuvres lie. */
    private int[] slide(int[] start, int[] allowed) {
        int[] kept = start;
        double costMps = cost(kept);
        for (int stride : new int[] {8, 4, 4, 2, 2, 1, 1}) {
            for (int move = 2; move < 2 * (kept.length - 1); move++) {
                int index = move / 2;
                int site = kept[index] + (move % 2 == 0 ? stride : -stride);
                if (site > kept[index - 1] && site < kept[index + 1] && Arrays.binarySearch(allowed, site) >= 0) {
                    int[] moved = kept.clone();
                    moved[index] = site;
                    double movedMps = cost(moved);
                    if (movedMps < costMps) {
                        costMps = movedMps;
                        kept = moved;
                    }
                }
            }
        }
        return kept;
    }
}
