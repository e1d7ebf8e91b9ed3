package kessler.search.internal.timing;

import java.util.Arrays;

/**
 * Fills a block of legs, by duration and epoch, from few estimates. Between real objects Δv changes slowly with both, and
 * estimates are most of a search's work, so a patch is halved only until its middle points lie where its corners put them.
 */
final class Bisection {
    private static final double NEAR_MPS = 3;
    private static final double NEAR_SHARE = 0.02;

    /** A plan seldom holds a dearer leg, so of what lies above this a larger share may be missed. */
    private static final double CHEAP_MPS = 400;

    private static final double DEAR_SHARE = 0.2;

    /** The leg of this duration that arrives at this epoch of the block. */
    interface Estimate {
        double mps(int duration, int epoch);
    }

    private final Estimate estimate;
    private final int[] steps;

    /** By duration, one over its days in transfer. The Δv that closes a gap in the node is nearly linear in that. */
    private final double[] hurries;

    private final int epochs;
    private final double[] legsMps;
    private final boolean[] estimated;

    private Bisection(Grid grid, int[] steps, int epochs, Estimate estimate) {
        this.estimate = estimate;
        this.steps = steps;
        this.epochs = epochs;
        hurries = Arrays.stream(steps)
                .mapToDouble(each -> 1 / grid.transferDays(each))
                .toArray();
        legsMps = new double[steps.length * epochs];
        estimated = new boolean[legsMps.length];
    }

    /** The legs of so many epochs: by duration, then by epoch. */
    static double[] legsMps(Grid grid, int[] steps, int epochs, Estimate estimate) {
        Bisection block = new Bisection(grid, steps, epochs, estimate);
        if (block.legsMps.length > 0) {
            block.fill(0, steps.length - 1, 0, epochs - 1);
        }
        return block.legsMps;
    }

    private void fill(int shortest, int longest, int first, int last) {
        int usual = (shortest + longest) / 2;
        int middle = (first + last) / 2;
        double byEpochMps = 0;
        double byDurationMps = 0;
        double later = share(first, middle, last);
        double longer = share(hurries[shortest], hurries[usual], hurries[longest]);
        for (int side = 0; side < 3; side++) {
            int duration = side == 0 ? shortest : side == 1 ? usual : longest;
            int epoch = side == 0 ? first : side == 1 ? middle : last;
            byEpochMps =
                    Math.max(byEpochMps, missMps(at(duration, first), at(duration, middle), at(duration, last), later));
            byDurationMps =
                    Math.max(byDurationMps, missMps(at(shortest, epoch), at(usual, epoch), at(longest, epoch), longer));
        }
        // Where two planes pass each other, legs are cheap for about as long as they last. Wider samples could miss
        // that.
        boolean epochsFit = last - first <= 2 || (byEpochMps <= 0 && last - first <= 2 * steps[longest]);
        boolean durationsFit = longest - shortest <= 2 || byDurationMps <= 0;
        if (epochsFit && durationsFit) {
            blend(shortest, usual, first, middle);
            blend(shortest, usual, middle, last);
            blend(usual, longest, first, middle);
            blend(usual, longest, middle, last);
        } else if (durationsFit || (!epochsFit && byEpochMps > byDurationMps)) {
            fill(shortest, longest, first, middle);
            fill(shortest, longest, middle, last);
        } else {
            fill(shortest, usual, first, last);
            fill(usual, longest, first, last);
        }
    }

    /** By how much more than is allowed a middle point lies off the line between two ends. */
    private static double missMps(double fromMps, double middleMps, double toMps, double share) {
        double leastMps = Math.min(middleMps, Math.min(fromMps, toMps));
        return Math.abs(fromMps + share * (toMps - fromMps) - middleMps)
                - (NEAR_MPS + NEAR_SHARE * leastMps + DEAR_SHARE * Math.max(0, leastMps - CHEAP_MPS));
    }

    private void blend(int shortest, int longest, int first, int last) {
        for (int duration = shortest; duration <= longest; duration++) {
            double longer = share(hurries[shortest], hurries[duration], hurries[longest]);
            double firstMps = at(shortest, first) + longer * (at(longest, first) - at(shortest, first));
            double lastMps = at(shortest, last) + longer * (at(longest, last) - at(shortest, last));
            double slopeMps = (lastMps - firstMps) / Math.max(1, last - first);
            for (int epoch = first; epoch <= last; epoch++) {
                if (!estimated[duration * epochs + epoch]) {
                    legsMps[duration * epochs + epoch] = firstMps + slopeMps * (epoch - first);
                }
            }
        }
    }

    private static double share(double from, double between, double to) {
        return from == to ? 0 : (between - from) / (to - from);
    }

    private double at(int duration, int epoch) {
        int slot = duration * epochs + epoch;
        if (!estimated[slot]) {
            legsMps[slot] = estimate.mps(duration, epoch);
            estimated[slot] = true;
        }
        return legsMps[slot];
    }
}
