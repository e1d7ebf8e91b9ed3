package kessler.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kessler.orbits.text.Numbers;
import kessler.scoring.internal.flight.Miss;
import org.jspecify.annotations.Nullable;

/** The failures of one mission file, as its checks find them. A value that is not a number passes no limit. */
final class Findings {
    private final List<Failure> failures = new ArrayList<>();
    private final String series;
    private Miss worstMiss = Miss.NONE;

    /** The series is what stands before the number of each check. */
    Findings(String series) {
        this.series = series;
    }

    /** A quantity of a line, ready to be held against its limit. */
    final class Measure {
        private final int check;
        private final int line;
        private final String subject;
        private final double value;
        private final String unit;

        private Measure(int check, int line, String subject, double value, String unit) {
            this.check = check;
            this.line = line;
            this.subject = subject;
            this.value = value;
            this.unit = unit;
        }

        void atLeast(double limit) {
            atLeast(limit, 0);
        }

        void atLeast(double limit, double tolerance) {
            require(value >= limit - tolerance, "the rules ask for at least", limit);
        }

        void atMost(double limit) {
            atMost(limit, 0);
        }

        void atMost(double limit, double tolerance) {
            require(value <= limit + tolerance, "the rules allow at most", limit);
        }

        void above(double limit) {
            require(value > limit, "the rules ask for more than", limit);
        }

        void exactly(double limit) {
            near(limit, 0);
        }

        void near(double limit, double tolerance) {
            require(Math.abs(value - limit) <= tolerance, "the rules ask for", limit);
        }

        private void require(boolean holds, String demand, double limit) {
            if (!holds) {
                String suffix = unit.isEmpty() ? "" : " " + unit;
                String message = subject + " " + Numbers.beside(value, limit) + suffix + "; " + demand + " "
                        + Numbers.exact(limit) + suffix;
                failures.add(new Failure("", line, series + check, value, limit, unit, message));
            }
        }
    }

    /** The subject is the start of a sentence that goes on with the value, such as "the stay lasts". */
    Measure measure(int check, int line, String subject, double value, String unit) {
        return new Measure(check, line, subject, value, unit);
    }

    /** Holds a miss to its tolerance. The lead, which may be empty, starts the sentence. */
    void checkMiss(int check, int line, String lead, String target, Miss miss) {
        measure(check, line, lead + "the position misses " + target + " by", miss.positionM(), "m")
                .atMost(Miss.TOLERANCE.positionM());
        measure(check, line, lead + "the velocity misses " + target + " by", miss.velocityMps(), "m/s")
                .atMost(Miss.TOLERANCE.velocityMps());
        worstMiss = worstMiss.worse(miss);
    }

    Miss worstMiss() {
        return worstMiss;
    }

    void fail(int check, int line, double measured, @Nullable Double limit, String message) {
        failures.add(new Failure("", line, series + check, measured, limit, "", message));
    }

    void fail(int check, int line, String message) {
        fail(check, line, Double.NaN, null, message);
    }

    /** Keeps the first failures of each check. The last one kept says how many follow. */
    void abridge(int most) {
        Map<String, List<Failure>> byCheck = inOrder().stream().collect(Collectors.groupingBy(Failure::check));
        for (List<Failure> same : byCheck.values()) {
            if (same.size() > most) {
                String count = ". This check fails " + (same.size() - most) + " more times after this";
                replace(same.subList(most - 1, same.size()), same.get(most - 1).message() + count);
            }
        }
    }

    /** Puts one failure, at the place of the first, for several that have one cause. */
    void replace(List<Failure> caused, String cause) {
        if (!caused.isEmpty()) {
            Failure first = caused.get(0);
            failures.removeAll(new HashSet<>(caused));
            failures.add(
                    new Failure("", first.line(), first.check(), first.measured(), first.limit(), first.unit(), cause));
        }
    }

    boolean failed(int check) {
        return failures.stream().anyMatch(failure -> failure.check().equals(series + check));
    }

    List<Failure> inOrder() {
        return failures.stream()
                .sorted(Comparator.comparingInt(Failure::line)
                        .thenComparingInt(
                                failure -> Integer.parseInt(failure.check().substring(series.length()))))
                .toList();
    }
}
