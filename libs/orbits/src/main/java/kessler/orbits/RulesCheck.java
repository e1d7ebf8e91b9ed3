package kessler.orbits;

import static kessler.orbits.spi.text.Numbers.exact;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** Refuses rules that no campaign could keep. Each message starts with the key of the rules file at fault. */
final class RulesCheck {
    private static final double MAX_WINDOW_DAYS = 50 * 365.25;
    private static final double MAX_MASS_KG = 1e6;
    private static final double MAX_COST_MEUR = 1e9;
    private static final int MAX_DSM_PER_LEG = 5;

    private RulesCheck() {}

    static void requirePossible(Rules rules) {
        checkVehicle(rules);
        checkCalendar(rules);
        checkCosts(rules);
        checkObjects(rules);
    }

    static void requireFits(Rules rules, Catalogue catalogue) {
        requireKnown("must_remove", rules.mustRemove(), catalogue);
        requireKnown("fixed_missions", fixedIds(rules), catalogue);
    }

    private static void checkVehicle(Rules rules) {
        requireWithin("dry_mass_kg", rules.dryMassKg(), 1, MAX_MASS_KG);
        requireWithin("max_propellant_kg", rules.maxPropellantKg(), 0, MAX_MASS_KG);
        requireWithin("kit_mass_kg", rules.kitMassKg(), 0, MAX_MASS_KG);
        requireWithin("isp_s", rules.ispS(), 1, 100_000);
        requireWithin("max_dsm_per_leg", rules.maxDsmPerLeg(), 0, MAX_DSM_PER_LEG);
        require(
                rules.minPericentreM() >= Earth.RADIUS_M && rules.minPericentreM() <= 1e8,
                "min_pericentre_m is " + exact(rules.minPericentreM()) + ". Give a distance from the Earth's centre,"
                        + " in metres, from " + exact(Earth.RADIUS_M) + " to 100000000");
    }

    private static void checkCalendar(Rules rules) {
        requireWithin("window_start", rules.windowStartMjd2000(), Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000);
        requireWithin("window_end", rules.windowEndMjd2000(), Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000);
        requireWithin("min_stay_days", rules.minStayDays(), 0, 1000);
        requireWithin("max_leg_days", rules.maxLegDays(), 0, 1000);
        requireWithin("mission_gap_days", rules.missionGapDays(), 0, MAX_WINDOW_DAYS);
        requireWithin("concurrent_missions", rules.concurrentMissions(), 1, 1000);
        double windowDays = rules.windowEndMjd2000() - rules.windowStartMjd2000();
        String window = "window_end is " + Epochs.toDate(rules.windowEndMjd2000()) + " and window_start is "
                + Epochs.toDate(rules.windowStartMjd2000());
        require(windowDays > rules.minStayDays(), window + ". Put the end more than one stay after the start");
        require(windowDays <= MAX_WINDOW_DAYS, window + ". Set both, at most 50 years apart");
        require(
                rules.maxLegDays() > rules.minStayDays(),
                "max_leg_days is " + exact(rules.maxLegDays()) + ", which leaves no time to fly: it runs from arrival"
                        + " to arrival, so make it longer than min_stay_days (" + exact(rules.minStayDays()) + ")");
    }

    private static void checkCosts(Rules rules) {
        requireWithin("base_cost_meur", rules.baseCostMeur(), 0, MAX_COST_MEUR);
        requireWithin("alpha_meur_per_kg2", rules.alphaMeurPerKg2(), 0, 1000);
        requireWithin("unremoved_cost_meur", rules.unremovedCostMeur(), 0, MAX_COST_MEUR);
        rules.valuesMeur().forEach((id, value) -> requireWithin("values_meur of " + id, value, 0, MAX_COST_MEUR));
        rules.budgetMeur().ifPresent(budget -> {
            requireWithin("budget_meur", budget, 0, MAX_COST_MEUR);
            require(
                    budget >= rules.baseCostMeur(),
                    "budget_meur is " + exact(budget) + ", which pays for no launch. Make it at least base_cost_meur ("
                            + exact(rules.baseCostMeur()) + ")");
        });
        rules.maxLaunches().ifPresent(launches -> {
            requireWithin("max_launches", launches, 1, 100_000);
            require(
                    launches >= rules.fixedMissions().size(),
                    "max_launches is " + launches + ", but "
                            + rules.fixedMissions().size()
                            + " missions are fixed. They count too, so raise the limit");
        });
    }

    private static void checkObjects(Rules rules) {
        requireIds("values_meur", rules.valuesMeur().keySet());
        requireIds("must_remove", rules.mustRemove());
        requireIds("must_not_remove", rules.mustNotRemove());
        Set<Integer> fixed = fixedIds(rules);
        for (int id : new TreeSet<>(rules.mustNotRemove())) {
            String named = "must_not_remove names debris " + id;
            require(!rules.mustRemove().contains(id), named + ", and so does must_remove. Take it out of one");
            require(!fixed.contains(id), named + ", which a fixed mission removes. Take it out of the list");
        }
    }

    private static Set<Integer> fixedIds(Rules rules) {
        Set<Integer> ids = new HashSet<>();
        for (Mission mission : rules.fixedMissions()) {
            for (int id : mission.itinerary().debrisIds()) {
                require(ids.add(id), "fixed_missions remove debris " + id + " twice. List each mission once");
            }
        }
        return ids;
    }

    private static void requireIds(String key, Set<Integer> ids) {
        ids.forEach(id -> require(id >= 0, key + " names debris " + id + ". An id is never negative"));
    }

    private static void requireKnown(String key, Set<Integer> ids, Catalogue catalogue) {
        for (int id : new TreeSet<>(ids)) {
            require(
                    catalogue.find(id).isPresent(),
                    key + " names debris " + id + ", which is not in the catalogue. Check the id, and that no filter"
                            + " sets it aside");
        }
    }

    private static void requireWithin(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    key + " is " + exact(value) + ". Give a value from " + exact(least) + " to " + exact(most));
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
