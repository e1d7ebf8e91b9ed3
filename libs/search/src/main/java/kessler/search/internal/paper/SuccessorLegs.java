package kessler.search.internal.paper;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.LegTables;
import kessler.search.internal.timing.Planes;
import kessler.transfers.model.LegEstimate;

/**
 * The legs that lead on from a target at an epoch, cheapest first, worked out when first asked for. Thread-safe.
 *
 * <p>Each open target within reach gets one leg: that of the duration with the least price, which is its Δv, plus its
 * days, less the worth of the target. A rough measure of the gap in node, size and tilt decides what is within reach,
 * so that most of a large catalogue costs no estimate.
 */
final class SuccessorLegs {
    private static final int MOST_NEIGHBOURS = 64;
    private static final long MOST_KEPT = 3_000_000;
    private static final int MOST_SHARED = 3;

    private static final double MOST_TYPICAL_WORTHS = 10;
    private static final Cache<Key, SuccessorLegs> SHARED =
            Caffeine.newBuilder().maximumSize(MOST_SHARED).softValues().build();

    record Successor(int target, int epoch, float mps, float price) {}

    private record Key(Catalogue catalogue, Rules rules, List<Integer> open, int last, double dayMps, double legMps) {}

    private record Neighbour(int target, double roughMps) {}

    private final GridProblem onGrid;
    private final Grid grid;
    private final int[] durations;
    private final Tuning tuning;
    private final int[] open;
    private final int lastEpoch;

    /** What a target of typical worth pays for: its share of a tank. */
    private final double worthMps;

    private final Planes planes;
    private final Map<Integer, Successor[]> kept = new ConcurrentHashMap<>();
    private final AtomicLong keptLegs = new AtomicLong();

    SuccessorLegs(GridProblem onGrid, Tuning tuning, List<Integer> open, int lastEpoch) {
        this.onGrid = onGrid;
        this.tuning = tuning;
        this.open = open.stream().mapToInt(Integer::intValue).toArray();
        this.lastEpoch = lastEpoch;
        grid = onGrid.grid;
        durations = grid.durations();
        worthMps = 1 / onGrid.problem.usualStops() * onGrid.launcher.profile().mostDeltaVMps();
        planes = LegTables.SHARED.of(onGrid.problem).planes();
    }

    /** The same successors for all the tasks of one pool in this process, while there is memory for them. */
    static SuccessorLegs shared(GridProblem onGrid, Tuning tuning, List<Integer> open, int lastEpoch) {
        Key key = new Key(onGrid.problem.catalogue(), onGrid.rules, open, lastEpoch, tuning.dayMps(), tuning.legMps());
        return SHARED.get(key, unused -> new SuccessorLegs(onGrid, tuning, open, lastEpoch));
    }

    int lastEpoch() {
        return lastEpoch;
    }

    /** From an arrival at this target and epoch. Not to be changed. */
    Successor[] from(int target, int epoch) {
        int key = epoch * onGrid.problem.targets().size() + target;
        Successor[] successors = kept.get(key);
        if (successors == null) {
            successors = neighbours(target, epoch).stream()
                    .flatMap(neighbour -> successor(target, epoch, neighbour.target()).stream())
                    .sorted(Comparator.comparingDouble(Successor::price))
                    .toArray(Successor[]::new);
            if (keptLegs.addAndGet(successors.length + 3L) < MOST_KEPT) {
                kept.put(key, successors);
            }
        }
        return successors;
    }

    private List<Neighbour> neighbours(int from, int epoch) {
        int span = epoch >> planes.spanBits();
        Planes.Plane here = planes.of(from, span);
        double speedMps = here.speedMps();
        double sinI = Math.sin(here.mean().inclinationRad());
        double lever = here.leverage(grid.mostSteps() * grid.stepDays());
        List<Neighbour> near = new ArrayList<>();
        for (int to : open) {
            Planes.Plane there = planes.of(to, span);
            double closingRad = there.nodeRadPerStep() - here.nodeRadPerStep();
            double gapRad = there.nodeRad() - here.nodeRad() + closingRad * (epoch + grid.mostSteps() / 2.0);
            gapRad = Math.abs(gapRad - 2 * Math.PI * Math.rint(gapRad / (2 * Math.PI)));
            gapRad = Math.max(0, gapRad - Math.abs(closingRad) * grid.mostSteps() / 2);
            double node = speedMps * sinI * gapRad / lever;
            double size = there.speedMps() - speedMps;
            double tilt =
                    speedMps * (there.mean().inclinationRad() - here.mean().inclinationRad());
            double roughMps = Math.sqrt(node * node + size * size + tilt * tilt);
            if (to != from && roughMps < 1.1 * tuning.legMps()) {
                near.add(new Neighbour(to, roughMps - bonusMps(to)));
            }
        }
        if (near.size() <= MOST_NEIGHBOURS) {
            return near;
        }
        near.sort(Comparator.comparingDouble(Neighbour::roughMps));
        return near.subList(0, MOST_NEIGHBOURS);
    }

    /** Tries ever shorter legs, until they are clearly dearer than the best. */
    private Optional<Successor> successor(int from, int epoch, int to) {
        LegEstimate pair = onGrid.between(from, to);
        double departureMjd2000 = grid.mjd2000(epoch) + grid.stayDays();
        double leastPrice = Double.POSITIVE_INFINITY;
        Optional<Successor> best = Optional.empty();
        for (int steps = Math.min(grid.mostSteps(), lastEpoch - epoch); steps >= grid.leastSteps(); steps--) {
            if (Arrays.binarySearch(durations, steps) < 0) {
                continue;
            }
            double mps = onGrid.problem.guardedMps(pair.estimateMps(departureMjd2000, grid.mjd2000(epoch + steps)));
            double price = mps + tuning.dayMps() * steps * grid.stepDays();
            if (price > leastPrice + 80) {
                break;
            }
            if (price < leastPrice && mps <= tuning.legMps()) {
                best = Optional.of(new Successor(to, epoch + steps, (float) mps, (float) (price - bonusMps(to))));
            }
            leastPrice = Math.min(leastPrice, price);
        }
        return best;
    }

    private double bonusMps(int target) {
        return worthMps * Math.min(MOST_TYPICAL_WORTHS, onGrid.worthMeur(target) / onGrid.typicalMeur());
    }
}
