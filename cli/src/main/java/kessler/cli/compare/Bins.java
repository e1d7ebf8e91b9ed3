package kessler.cli.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Bins of a round width that span some values. Bin number n is centred on n widths. */
record Bins(double width, long first, int count) {
    private static final int MOST = 30;
    private static final int MOST_TICKS = 6;

    static Bins spanning(double least, double most, boolean whole) {
        double width = round(Math.max((most - least) / MOST, whole ? 1 : Math.max(1e-3, most / 1000)));
        long first = Math.max(0, Math.round(least / width) - 1);
        return new Bins(width, first, (int) (Math.round(most / width) - first) + 2);
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no less than this. */
    private static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= value * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
    }

    int[] counts(Sample sample) {
        int[] counts = new int[count];
        sample.values().forEach(value -> counts[(int) (Math.round(value / width) - first)]++);
        return counts;
    }

    /** From 0 at the left edge of the first bin to 1 at the right edge of the last. */
    double share(double value) {
        return (value / width - first + 0.5) / count;
    }

    /** Round values to label the axis with. */
    List<BigDecimal> ticks() {
        double step = round(Math.max(width, width * count / MOST_TICKS));
        BigDecimal exact = BigDecimal.valueOf(step).round(new MathContext(1));
        return LongStream.rangeClosed((long) Math.ceil(first * width / step - 1e-9), (long)
                        ((first + count - 1) * width / step + 1e-9))
                .mapToObj(number -> exact.multiply(BigDecimal.valueOf(number)).stripTrailingZeros())
                .toList();
    }
}
