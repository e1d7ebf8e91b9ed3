package kessler.cli.compare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import kessler.cli.shell.Table;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The values that one measure took. */
final class Sample {
    private final DescriptiveStatistics values;

    Sample(DoubleStream stream) {
        values = new DescriptiveStatistics(stream.toArray());
    }

    boolean isEmpty() {
        return values.getN() == 0;
    }

    double least() {
        return values.getMin();
    }

    double most() {
        return values.getMax();
    }

    double mean() {
        return values.getMean();
    }

    DoubleStream values() {
        return Arrays.stream(values.getValues());
    }

    /** The mean and, from two values on, the sample's standard deviation. */
    String spread(int decimals) {
        if (isEmpty()) {
            return "-";
        }
        String mean = Table.fixed(mean(), decimals);
        return values.getN() == 1 ? mean : mean + " ± " + Table.fixed(values.getStandardDeviation(), decimals);
    }
}
