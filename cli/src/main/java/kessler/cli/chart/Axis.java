package kessler.cli.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A linear scale from values to pixels. An axis that points up has its last pixel before its first. */
public record Axis(double least, double most, double firstPx, double lastPx) {
    private static final double SLACK = 1e-9;

    /** The least of 1, 2, 5, 10, 20 and so on that is no less than this. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= value * (1 - SLACK))
                .findFirst()
                .orElse(10 * power);
    }

    public double px(double value) {
        return firstPx + (lastPx - firstPx) * (most == least ? 0.5 : (value - least) / (most - least));
    }

    /** The multiples of a step from {@link #roundUp} that lie on the axis. */
    public List<BigDecimal> ticks(double step) {
        BigDecimal exact = BigDecimal.valueOf(step).round(new MathContext(1));
        return LongStream.rangeClosed((long) Math.ceil(least / step - SLACK), (long) (most / step + SLACK))
                .mapToObj(number -> exact.multiply(BigDecimal.valueOf(number)).stripTrailingZeros())
                .toList();
    }
}
