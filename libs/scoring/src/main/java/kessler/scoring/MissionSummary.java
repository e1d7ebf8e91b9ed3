package kessler.scoring;

import java.util.List;
import java.util.OptionalInt;

/**
 * What a mission does and costs: all that the checks between missions need.
 *
 * @param fingerprint the same for two files exactly when they hold the same numbers
 * @param debrisIds the debris removed, in order
 * @param arrivalLines the line of the arrival at each of them
 * @param legDeltaVsMps of the transfer between each two stays
 * @param deltaVMps all that is spent, which in a timeline includes drag and proximity work but no margin
 * @param worstMissM the worst miss in position of any arc or rendezvous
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

    /** The place in the rules' {@code in_orbit} of the servicer that flies the mission, from 0; empty for a launch. */
    public OptionalInt servicer() {
        return Fingerprint.servicerOf(fingerprint);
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
                servicer().isPresent() ? 0 : meur,
                massCostMeur,
                worstMissM,
                worstMissMps);
    }
}
