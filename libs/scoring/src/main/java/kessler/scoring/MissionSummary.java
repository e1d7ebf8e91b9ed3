package kessler.scoring;

import java.util.List;

/**
 * What a mission does and costs: all that the checks between missions need.
 *
 * @param fingerprint the same for two files exactly when they hold the same numbers
 * @param debrisIds the debris removed, in order
 * @param arrivalLines the line of the arrival at each of them
 * @param worstMissM the worst miss in position of checks 12, 16 and 18
 */
public record MissionSummary(
        String fingerprint,
        double startMjd2000,
        double endMjd2000,
        List<Integer> debrisIds,
        List<Integer> arrivalLines,
        List<Double> legDeltaVsMps,
        double deltaVMps,
        double launchMassKg,
        double baseCostMeur,
        double massCostMeur,
        double worstMissM,
        double worstMissMps) {

    public MissionSummary {
        debrisIds = List.copyOf(debrisIds);
        arrivalLines = List.copyOf(arrivalLines);
        legDeltaVsMps = List.copyOf(legDeltaVsMps);
    }

    public double costMeur() {
        return baseCostMeur + massCostMeur;
    }

    MissionSummary withBaseCost(double meur) {
        return new MissionSummary(
                fingerprint,
                startMjd2000,
                endMjd2000,
                debrisIds,
                arrivalLines,
                legDeltaVsMps,
                deltaVMps,
                launchMassKg,
                meur,
                massCostMeur,
                worstMissM,
                worstMissMps);
    }
}
