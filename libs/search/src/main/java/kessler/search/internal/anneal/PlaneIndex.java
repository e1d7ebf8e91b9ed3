package kessler.search.internal.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Planes;

/** Finds the targets whose planes lie near an object's on a date, without a look at the others. Thread-safe. */
final class PlaneIndex {
    /** Of inclination: a change of about 500 m/s. */
    private static final double BAND_RAD = 1 / 15.0;

    private static final int MOST_PERIODS = 128;
    private static final int FIELD_BITS = 20;
    private static final long FIELD_MASK = (1L << FIELD_BITS) - 1;

    private final Planes planes;
    private final int targets;
    private final int epochs;
    private final int periodEpochs;

    /** By period, sorted when first asked for. A key holds a target's band, then its node, then its index. */
    private final AtomicReferenceArray<long[]> keys;

    PlaneIndex(Planes planes, Grid grid, int targets) {
        this.planes = planes;
        this.targets = targets;
        epochs = Math.max(1, grid.epochs());
        periodEpochs = Math.max(grid.longSteps() / 2, epochs / MOST_PERIODS + 1);
        keys = new AtomicReferenceArray<>(epochs / periodEpochs + 1);
    }

    /** Up to so many targets of the object's band, or now and then of the next, whose nodes lie round its own. */
    int[] near(int object, int epoch, int most, SplittableRandom random) {
        int period = Math.max(0, Math.min(epochs - 1, epoch)) / periodEpochs;
        long[] sorted = sorted(period);
        long key = key(object, period, BAND_RAD / 2 * (random.nextDouble() + random.nextDouble(-1, 0)));
        long band = key >> (2 * FIELD_BITS);
        int first = rank(sorted, band << (2 * FIELD_BITS));
        int size = rank(sorted, (band + 1) << (2 * FIELD_BITS)) - first;
        int[] found = new int[Math.min(most, size)];
        int start = rank(sorted, key) - first - found.length / 2 + size;
        Arrays.setAll(found, index -> (int) (sorted[first + (start + index) % size] & FIELD_MASK));
        return found;
    }

    private long[] sorted(int period) {
        long[] sorted = keys.get(period);
        if (sorted == null) {
            sorted = IntStream.range(0, targets)
                    .mapToLong(target -> key(target, period, 0))
                    .sorted()
                    .toArray();
            keys.set(period, sorted);
        }
        return sorted;
    }

    private long key(int object, int period, double tiltRad) {
        int epoch = Math.min(epochs - 1, period * periodEpochs + periodEpochs / 2);
        Planes.Plane plane = planes.of(object, epoch >> planes.spanBits());
        long band = (long) ((plane.mean().inclinationRad() + tiltRad) / BAND_RAD);
        double turns = (plane.nodeRad() + plane.nodeRadPerStep() * epoch) / (2 * Math.PI);
        long node = (long) (turns * (1 << FIELD_BITS)) & FIELD_MASK;
        return (((band << FIELD_BITS) | node) << FIELD_BITS) | object;
    }

    private static int rank(long[] sorted, long key) {
        int found = Arrays.binarySearch(sorted, key);
        return found < 0 ? -found - 1 : found;
    }
}
