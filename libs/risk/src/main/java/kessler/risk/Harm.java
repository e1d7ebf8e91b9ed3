package kessler.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** What some collisions are expected to come to, in each span of an {@link Outlook}. */
public record Harm(List<Double> fragmentYears, List<Double> fragments, List<Double> catastrophic) {
    private static final MathContext DIGITS = new MathContext(6);

    public double totalFragmentYears() {
        return sum(fragmentYears);
    }

    static double sum(List<Double> spans) {
        return spans.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The part of a sum over spans that comes after this year. Within a span the rate is steady. */
    static double after(double year, List<Double> spans, double[] years) {
        double sum = 0;
        for (int span = spans.size() - 1; span >= 0 && years[span + 1] > year; span--) {
            sum += spans.get(span) * Math.min(1, (years[span + 1] - year) / (years[span + 1] - years[span]));
        }
        return sum;
    }

    /** Short to write, and the same on machines whose last digits differ. */
    Harm rounded() {
        return new Harm(rounded(fragmentYears), rounded(fragments), rounded(catastrophic));
    }

    private static List<Double> rounded(List<Double> values) {
        return values.stream().map(Harm::rounded).toList();
    }

    static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }

    /** A harm that is being added up. */
    static final class Sum {
        private final double[] fragmentYears;
        private final double[] fragments;
        private final double[] catastrophic;

        Sum(int spans) {
            fragmentYears = new double[spans];
            fragments = new double[spans];
            catastrophic = new double[spans];
        }

        void add(int span, double made, double madeYears, double wrecks) {
            fragmentYears[span] += madeYears;
            fragments[span] += made;
            catastrophic[span] += wrecks;
        }

        Harm harm() {
            return new Harm(listOf(fragmentYears), listOf(fragments), listOf(catastrophic));
        }

        private static List<Double> listOf(double[] values) {
            return Arrays.stream(values).boxed().toList();
        }
    }
}
