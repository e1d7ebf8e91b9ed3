package kessler.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.State;

/**
 * Tells the one cause of many failures: the file was rounded, or is for another catalogue. The mission stays invalid,
 * and the failures that the cause does not account for stay in its report.
 *
 * @param idCheck the one that an unknown id fails
 * @param endsPerIdFailure how many of a visit's two ends each such failure stands for
 * @param rendezvousChecks those of the spacecraft against its object, at most two for each visit
 * @param replayChecks those of an arc or a mass against the numbers before it
 */
record Diagnosis(String idCheck, int endsPerIdFailure, Set<String> rendezvousChecks, Set<String> replayChecks) {
    /** With more digits than this, rounding moves an epoch by under a millisecond and a mass by under its tolerance. */
    private static final int MAX_HARMFUL_DIGITS = 12;

    /** A file with fewer was typed, not rounded. */
    private static final int MIN_ROUNDED_DIGITS = 6;

    /** Epochs have five digits before the point, and a difference of two doubles their error. */
    private static final int WHOLE_DIGITS = 5;

    private static final double ANOTHER_ORBIT_M = 10_000;

    void apply(Findings findings, List<State> states, int visits) {
        double[] numbers = states.stream()
                .flatMap(state -> Stream.of(state.positionM(), state.velocityMps()))
                .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                .toArray();
        digitsOf(numbers).ifPresent(digits -> blameRounding(findings, digits));
        blameCatalogue(findings, visits);
    }

    private static OptionalInt digitsOf(double[] numbers) {
        int digits = IntStream.rangeClosed(1, MAX_HARMFUL_DIGITS)
                .filter(count -> Arrays.stream(numbers).allMatch(number -> hasAtMost(count, number)))
                .findFirst()
                .orElse(0);
        return digits < MIN_ROUNDED_DIGITS ? OptionalInt.empty() : OptionalInt.of(digits);
    }

    private static boolean hasAtMost(int digits, double number) {
        return Double.isFinite(number) && new BigDecimal(number, new MathContext(digits)).doubleValue() == number;
    }

    private void blameRounding(Findings findings, int digits) {
        double noise = Math.pow(10, WHOLE_DIGITS - digits);
        List<Failure> caused = findings.inOrder().stream()
                .filter(failure -> rendezvousChecks.contains(failure.check())
                        || replayChecks.contains(failure.check())
                        || isWithin(noise, failure))
                .toList();
        findings.replace(
                caused,
                "the numbers are rounded to " + digits + " significant digits, as a spreadsheet saves them, and the"
                        + " checks of position, time and mass need 15. Use the file as it was first written");
    }

    private static boolean isWithin(double noise, Failure failure) {
        return !failure.unit().isEmpty()
                && failure.measured() != null
                && failure.limit() != null
                && Math.abs(failure.measured() - failure.limit()) <= noise;
    }

    /** Most objects are unknown or far away, although every arc leads where the file says. */
    private void blameCatalogue(Findings findings, int visits) {
        List<Failure> failures = findings.inOrder();
        List<Failure> caused = failures.stream()
                .filter(failure -> idCheck.equals(failure.check()) || rendezvousChecks.contains(failure.check()))
                .toList();
        int strangeEnds = caused.stream()
                .mapToInt(failure -> idCheck.equals(failure.check()) ? endsPerIdFailure : isFar(failure) ? 1 : 0)
                .sum();
        if (strangeEnds > visits && failures.stream().noneMatch(this::isLostArc)) {
            findings.replace(
                    caused,
                    "the file seems to be for another catalogue: most of its objects are not in this one, or are not"
                            + " where it meets them. Give the catalogue and the rules that it was planned with, which a"
                            + " plan saves beside it. The first sign: "
                            + caused.get(0).message());
        }
    }

    private boolean isLostArc(Failure failure) {
        return replayChecks.contains(failure.check()) && isFar(failure);
    }

    private static boolean isFar(Failure failure) {
        return failure.unit().equals("m") && (failure.measured() == null || failure.measured() > ANOTHER_ORBIT_M);
    }
}
