package kessler.search.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.scenario.MassBudget;
import kessler.scenario.Vehicle;
import kessler.transfers.model.MissionProfile;

/**
 * A vehicle, and what the rules have settled of its mission.
 *
 * @param pinnedIds the first visits, which the search may not change
 * @param closed whether those are all the visits, in an order that the user chose
 */
public record Assignment(MissionProfile profile, List<Integer> pinnedIds, boolean closed) {
    public Vehicle vehicle() {
        return profile.vehicle();
    }

    /** The one in orbit, counted from 0; empty for a launch. */
    public OptionalInt servicer() {
        return vehicle().servicer();
    }

    public boolean isLaunched() {
        return servicer().isEmpty();
    }

    /** Whether this is any new launch, of which nothing is settled. */
    public boolean isFree() {
        return isLaunched() && pinnedIds.isEmpty();
    }

    public int mostVisits() {
        return closed ? pinnedIds.size() : Math.min(profile.mostStops(), Integer.MAX_VALUE - 1);
    }

    /** What a flown mission needs. */
    public double propellantKg(Mission mission) {
        return vehicle().needs(mission).propellantKg();
    }

    /** Of so many usual stops. */
    public double costMeur(int visits, double deltaVMps) {
        return profile.costMeur(visits, deltaVMps);
    }

    public boolean canFly(int visits, double deltaVMps) {
        return profile.canFly(visits, deltaVMps);
    }

    /** Why such a load is too much, with the rule that it breaks and the figure that would work. */
    public Optional<String> whyTooHeavy(MassBudget load) {
        Vehicle vehicle = vehicle();
        return vehicle.brokenBy(load).map(rule -> {
            if (load.kits() > vehicle.mostKits()) {
                return "it needs " + load.kits() + " kits, and " + (isLaunched() ? "max_kits" : "the servicer's kits")
                        + " is " + vehicle.mostKits() + ". Raise that to " + load.kits();
            }
            String amount = rule.equals(RuleKey.MAX_LAUNCH_MASS_KG)
                    ? String.format(
                            Locale.ROOT,
                            "it weighs about %.0f kg at launch, of which %.0f are kits, and max_launch_mass_kg is %.0f",
                            Math.ceil(load.startKg()),
                            load.kitsKg(),
                            vehicle.mostStartKg())
                    : String.format(
                            Locale.ROOT,
                            "it takes about %.0f kg of propellant, and %s is %.0f",
                            Math.ceil(load.propellantKg()),
                            isLaunched() ? "max_propellant_kg" : "the servicer's propellant_kg",
                            vehicle.tankKg());
            return amount + ". Raise that, or allow more time by max_leg_days and window_end";
        });
    }
}
