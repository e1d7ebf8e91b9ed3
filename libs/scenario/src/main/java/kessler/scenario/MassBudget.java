package kessler.scenario;

/**
 * The mass with which a mission starts.
 *
 * @param kits how many are on board for objects, used or not
 * @param kitsKg those, and any that the servicer keeps for itself
 */
public record MassBudget(double dryKg, int kits, double kitsKg, double propellantKg) {
    public double emptyKg() {
        return dryKg + kitsKg;
    }

    public double startKg() {
        return emptyKg() + propellantKg;
    }

    public MassBudget withPropellant(double otherKg) {
        return new MassBudget(dryKg, kits, kitsKg, otherKg);
    }
}
