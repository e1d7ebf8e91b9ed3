package kessler.transfers.internal.impulsive;

/**
 * What tuning the epochs gains, and what a limit on manoeuvres loses, against the estimator's ideal transfer. The
 * figures are rounded from fits to legs flown on generated catalogues, such as the benchmarks' {@code EstimatorFit}.
 *
 * @param sizeReliefMps the change of size that comes free with the best place in the orbit to leave or to arrive
 * @param shapeReliefMps the same for the change of eccentricity
 * @param phaseSlackDays how far an epoch will move to mend the phase
 * @param hurryMpsDays the extra cost of a short leg, times its days plus one
 */
public record Calibration(
        double sizeReliefMps,
        double shapeReliefMps,
        double phaseSlackDays,
        double scale,
        double offsetMps,
        double hurryMpsDays) {
    /** Between mean orbits, no place in the orbit gives anything for free. */
    public static Calibration betweenMeanOrbits(int maxDsm) {
        Calibration game = forDsmLimit(maxDsm);
        return new Calibration(
                0, 0, game.phaseSlackDays() / 4, game.scale(), game.offsetMps() + 1, game.hurryMpsDays());
    }

    public static Calibration forDsmLimit(int maxDsm) {
        return switch (maxDsm) {
            case 0 -> new Calibration(4.3, 10, 0.1, 1.08, 4, 3);
            case 1 -> new Calibration(4.3, 10, 0.1, 1.015, -1, 3);
            case 2 -> new Calibration(4.3, 10, 0.1, 1.007, -1.5, 3);
            default -> new Calibration(4.3, 10, 0.1, 0.998, -1, 3);
        };
    }
}
