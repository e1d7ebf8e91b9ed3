package kessler.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Objects in order of risk. Where the population is not the whole sky, every figure of risk is null and the order is
 * that of the passes.
 *
 * @param catastrophicPerYear among the population's dead objects, at the epoch
 * @param totalFragmentYears with each pair counted once, so that it is half the sum over the population's objects
 * @param bands that total by where the collisions happen, less the bands that have none
 * @param count the objects that were ranked, of which the list may be a part
 */
public record RiskReport(
        @Nullable Double catastrophicPerYear,
        @Nullable Double totalFragmentYears,
        Basis basis,
        List<Band> bands,
        int count,
        List<ObjectRisk> objects) {
    /** 50 km and 5° from these values up. Each object of a pair brings half of its risk to its own inclination. */
    public record Band(double altitudeKm, double inclinationDeg, double fragmentYears) {}

    /**
     * One object's risk, and what makes it so.
     *
     * @param collisionsPerYear with dead objects of any size, at the epoch
     * @param passesPerYear within 1 km of dead objects, at the epoch
     * @param workingPassesPerYear the same of working satellites, which its removal would spare them
     * @param yearsInOrbit up to the horizon
     */
    public record ObjectRisk(
            int id,
            String name,
            @Nullable Double fragmentYears,
            @Nullable Double collisionsPerYear,
            double passesPerYear,
            double workingPassesPerYear,
            @Nullable Double yearsInOrbit,
            String type,
            boolean working,
            double perigeeKm,
            double apogeeKm,
            double inclinationDeg,
            double massKg,
            boolean massAssumed,
            double areaM2,
            @Nullable String why) {}

    public RiskReport page(long offset, long limit) {
        return new RiskReport(
                catastrophicPerYear,
                totalFragmentYears,
                basis,
                bands,
                count,
                objects.stream().skip(offset).limit(limit).toList());
    }
}
