package kessler.transfers;

/**
 * What tuning the epochs gains, and what a limit on manoeuvres loses, against the estimator's ideal transfer. The
 * figures are rounded from fits to legs flown on generated catalogues, such as the benchmarks' {@code EstimatorFit}.
 *
 * @param sizeReliefMps the change of size that comes free with the best place in the orbit to leave or to arrive
 * @param shapeReliefMps the same for the change of eccentricity
 * @param phaseSlackDays how far an epoch will move to mend the phase
 * @param hurryMpsDays the extra cost of a short leg, times its days plus one
 */
record Calibration(
        double sizeReliefMps,
        double shapeReliefMps,
        double phaseSlackDays,
        double scale,
        double offsetMps,
        double hurryMpsDays) {
    static Calibration forDsmLimit(int maxDsm) {
        return switch (maxDsm) {
            case 0 -> new Calibration(4.3, 10, 0.1, 1.08, 4, 3);
            case 1 -> new Calibration(4.3, 10, 0.1, 1.015, -1, 3);
            case 2 -> new Calibration(4.3, 10, 0.1, 1.007, -1.5, 3);
            default -> new Calibration(4.3, 10, 0.1, 0.998, -1, 3);
        };
    }
}
