package kessler.search.internal.timing;

import java.util.function.IntToDoubleFunction;

/**
 * Fills a row of legs from few estimates. Between real objects Δv changes slowly with the date, and estimates are most
 * of a search's work, so a span is halved only until its middle lies on the line between its ends.
 */
final class Bisection {
    private static final int LONGEST_SPAN = 8;
    private static final double NEAR_MPS = 1;

    /** A plan seldom holds a dearer leg, so of what lies above this a share may be missed too. */
    private static final double CHEAP_MPS = 400;

    private static final double DEAR_SHARE = 0.05;

    private final IntToDoubleFunction estimateMps;
    private final double[] rowMps;

    private Bisection(IntToDoubleFunction estimateMps, double[] rowMps) {
        this.estimateMps = estimateMps;
        this.rowMps = rowMps;
    }

    static void fill(double[] rowMps, IntToDoubleFunction estimateMps) {
        Bisection row = new Bisection(estimateMps, rowMps);
        if (rowMps.length > 0) {
            rowMps[0] = estimateMps.applyAsDouble(0);
        }
        for (int first = 0; first < rowMps.length - 1; first += LONGEST_SPAN) {
            int last = Math.min(first + LONGEST_SPAN, rowMps.length - 1);
            rowMps[last] = estimateMps.applyAsDouble(last);
            row.between(first, last);
        }
    }

    private void between(int first, int last) {
        if (last - first < 2) {
            return;
        }
        int middle = (first + last) / 2;
        rowMps[middle] = estimateMps.applyAsDouble(middle);
        double leastMps = Math.min(rowMps[middle], Math.min(rowMps[first], rowMps[last]));
        if (Math.abs(rowMps[middle] - onLineMps(first, last, middle))
                > NEAR_MPS + DEAR_SHARE * Math.max(0, leastMps - CHEAP_MPS)) {
            between(first, middle);
            between(middle, last);
            return;
        }
        for (int index = first + 1; index < last; index++) {
            rowMps[index] = index < middle ? onLineMps(first, middle, index) : onLineMps(middle, last, index);
        }
    }

    private double onLineMps(int first, int last, int index) {
        return rowMps[first] + (rowMps[last] - rowMps[first]) * (index - first) / (last - first);
    }
}
