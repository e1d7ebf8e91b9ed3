package kessler.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a mission does and costs: all that the checks between missions need.
 *
 * @param fingerprint the same for two files exactly when they hold the same numbers
 * @param servicer the place in the rules' {@code in_orbit} of the one that flies it, from 0; null for a launch
 * @param debrisIds the debris removed, in order
 * @param arrivalLines the line of the arrival at each of them
 * @param departuresMjd2000 the end of the stay at each of them; left out where the catalogue has no risks
 * @param legDeltaVsMps of the transfer between each two stays
 * @param deltaVMps all that is spent, which in a timeline includes drag and proximity work but no margin
 * @param massCostMeur all that it costs beside the fixed price of its launch
 * @param worstMissM the worst miss in position of any arc or rendezvous
 */
public record MissionSummary(
        String fingerprint,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer servicer,
        double startMjd2000,
        double endMjd2000,
        List<Integer> debrisIds,
        List<Integer> arrivalLines,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> departuresMjd2000,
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
        departuresMjd2000 = departuresMjd2000 == null ? null : List.copyOf(departuresMjd2000);
        legDeltaVsMps = List.copyOf(legDeltaVsMps);
    }

    /** Absurd values in an invalid file can overflow, and neither JSON nor a sum of missions can carry that. */
    static double finite(double value) {
        return value < Float.MAX_VALUE ? value : Float.MAX_VALUE;
    }

    public double costMeur() {
        return baseCostMeur + massCostMeur;
    }

    MissionSummary withBaseCost(double meur) {
        return new MissionSummary(
                fingerprint,
                servicer,
                startMjd2000,
                endMjd2000,
                debrisIds,
                arrivalLines,
                departuresMjd2000,
                legDeltaVsMps,
                deltaVMps,
                launchMassKg,
                servicer == null ? meur : 0,
                massCostMeur,
                worstMissM,
                worstMissMps);
    }
}
