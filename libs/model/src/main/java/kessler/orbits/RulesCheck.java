package kessler.orbits;

import static kessler.orbits.text.Numbers.exact;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Refuses rules that no campaign could keep. Each message starts with the key of the rules file at fault. */
final class RulesCheck {
    private static final int MOST_SERVICERS = 64;
    private static final int MOST_LAUNCH_PERIODS = 200;
    private static final double MOST_F107_SFU = 500;
    private static final double MOST_AP = 400;

    private RulesCheck() {}

    static void requirePossible(Rules rules) {
        RuleKey.all().forEach(key -> checkKey(rules, key));
        checkCalendar(rules);
        checkCosts(rules);
        checkObjects(rules);
        if (rules.isEarth()) {
            checkEarth(rules);
        }
    }

    static void requireFits(Rules rules, Catalogue catalogue) {
        requireKnown("must_remove", rules.mustRemove(), catalogue);
        requireKnown("fixed_missions", fixedIds(rules), catalogue);
        requireKnown("sequences", sequenceIds(rules), catalogue);
        requireKnown("in_orbit", servicerIds(rules), catalogue);
    }

    static boolean isEmpty(Object value) {
        return value instanceof Collection<?> items ? items.isEmpty() : value instanceof Map<?, ?> map && map.isEmpty();
    }

    private static void checkKey(Rules rules, RuleKey<?> key) {
        Object value = rules.find(key).filter(given -> !isEmpty(given)).orElse(null);
        if (!key.appliesTo(rules.get(RuleKey.MODEL))) {
            require(
                    value == null,
                    rules.isEarth()
                            ? key + " is a rule of GTOC9. Take it out: the earth model's floor is min_altitude_km"
                            : key + " is a rule of the earth model, and these rules are GTOC9's. Add \"base: chemical\""
                                    + " to the file, or take the key out");
        } else if (value == null) {
            require(key.isOptionalIn(rules.get(RuleKey.MODEL)), key + " has no value. Give it one");
        } else if (key.equals(RuleKey.MIN_PERICENTRE_M)) {
            require(
                    rules.minPericentreM() >= key.least && rules.minPericentreM() <= key.most,
                    key + " is " + exact(rules.minPericentreM()) + ". Give a distance from the Earth's centre, in"
                            + " metres, from " + exact(key.least) + " to " + exact(key.most));
        } else if (key.kind() == RuleKey.Kind.EPOCH) {
            requireEpoch(key.name(), (Double) value);
        } else if (value instanceof Number number) {
            require(
                    key.kind() != RuleKey.Kind.SHARE || !(number.doubleValue() > 1),
                    key + " is " + exact(number.doubleValue()) + ", which is more than the whole. Write a share such"
                            + " as 0.1, or 10% with its sign");
            requireWithin(key.name(), number.doubleValue(), key.least, key.most);
        }
    }

    private static void checkCalendar(Rules rules) {
        if (rules.isDated()) {
            double windowDays = rules.windowEndMjd2000() - rules.windowStartMjd2000();
            String window = "window_end is " + Epochs.toDate(rules.windowEndMjd2000()) + " and window_start is "
                    + Epochs.toDate(rules.windowStartMjd2000());
            require(windowDays > rules.minStayDays(), window + ". Put the end more than one stay after the start");
            require(windowDays <= RuleKey.MOST_WINDOW_DAYS, window + ". Set both, at most 50 years apart");
        }
        require(
                rules.maxLegDays() > rules.minStayDays(),
                "max_leg_days is " + exact(rules.maxLegDays()) + ", which leaves no time to fly: it runs from arrival"
                        + " to arrival, so make it longer than min_stay_days (" + exact(rules.minStayDays()) + ")");
    }

    private static void checkCosts(Rules rules) {
        boolean mustLaunch = rules.get(RuleKey.IN_ORBIT).isEmpty();
        rules.valuesMeur().forEach((id, value) -> requireWithin("values_meur of " + id, value, 0, RuleKey.MOST_MEUR));
        rules.budgetMeur()
                .ifPresent(budget -> require(
                        budget >= rules.baseCostMeur() || !mustLaunch,
                        "budget_meur is " + exact(budget) + ", which pays for no launch. Make it at least"
                                + " base_cost_meur (" + exact(rules.baseCostMeur()) + ")"));
        rules.maxLaunches().ifPresent(launches -> {
            long fixed =
                    rules.fixedMissions().stream().filter(Mission::isLaunched).count();
            require(
                    launches > 0 || !mustLaunch,
                    "max_launches is 0, and no servicer is in_orbit. Give a value from 1 to 100000");
            require(
                    launches >= fixed,
                    "max_launches is " + launches + ", but " + fixed
                            + " missions are fixed. They count too, so raise max_launches");
            int chosen = rules.get(RuleKey.SEQUENCES).size();
            long flyable = launches
                    + (long) rules.get(RuleKey.IN_ORBIT).size()
                    - rules.fixedMissions().size();
            require(
                    chosen <= flyable,
                    "sequences lists " + chosen + " orders, and max_launches and in_orbit leave " + flyable
                            + " servicers to fly them. Raise max_launches, or list fewer");
        });
    }

    private static void checkEarth(Rules rules) {
        require(
                rules.find(RuleKey.TOW_ALTITUDE_KM).isEmpty()
                        || rules.find(RuleKey.TOW_PERIGEE_KM).isEmpty(),
                "tow_perigee_km and tow_altitude_km both say where a tow ends. Keep one of the two");
        checkLaunch(rules);
        checkLowTow(rules);
        List<Servicer> servicers = rules.get(RuleKey.IN_ORBIT);
        requireWithin("the count of in_orbit", servicers.size(), 0, MOST_SERVICERS);
        requireIds("in_orbit", servicerIds(rules));
        for (Servicer servicer : servicers) {
            String place = "in_orbit at " + servicer.atId() + ": ";
            requireWithin(place + "propellant_kg", servicer.propellantKg(), 0, rules.maxPropellantKg());
            requireWithin(
                    place + "kits",
                    servicer.kits(),
                    rules.tows() ? 0 : 1,
                    rules.find(RuleKey.MAX_KITS).orElse((int) RuleKey.MAX_KITS.most));
            requireEpoch(place + "date", servicer.dateMjd2000());
            require(
                    servicer.dateMjd2000() < rules.find(RuleKey.WINDOW_END).orElse(Double.POSITIVE_INFINITY),
                    place + "the date is " + Epochs.toDate(servicer.dateMjd2000())
                            + ", after window_end. Move one of the two");
        }
        Set<YearMonth> months = new HashSet<>();
        for (SolarMonth month : rules.get(RuleKey.SPACE_WEATHER)) {
            require(months.add(month.month()), "space_weather has " + month.month() + " twice. Keep one of the two");
            requireWithin("space_weather of " + month.month() + ": F10.7", month.f107Sfu(), 1, MOST_F107_SFU);
            requireWithin("space_weather of " + month.month() + ": Ap", month.ap(), 0, MOST_AP);
        }
        requireIds("already_removed", rules.get(RuleKey.ALREADY_REMOVED));
        requireIds("sequences", sequenceIds(rules));
        Set<Integer> visited = sequenceIds(rules);
        visited.removeAll(servicerIds(rules));
        requireApart("already_removed", rules.get(RuleKey.ALREADY_REMOVED), "must_remove", rules.mustRemove());
        requireApart("already_removed", rules.get(RuleKey.ALREADY_REMOVED), "fixed_missions", fixedIds(rules));
        requireApart("sequences", visited, "already_removed", rules.get(RuleKey.ALREADY_REMOVED));
        requireApart("sequences", visited, "must_not_remove", rules.mustNotRemove());
        requireApart("sequences", visited, "fixed_missions", fixedIds(rules));
        for (List<Integer> sequence : rules.get(RuleKey.SEQUENCES)) {
            require(!sequence.isEmpty(), "sequences holds an empty order. Give it ids, or take it out");
            requireApart(
                    "sequences, past the start of an order,",
                    Set.copyOf(sequence.subList(1, sequence.size())),
                    "in_orbit",
                    servicerIds(rules));
        }
    }

    private static void checkLaunch(Rules rules) {
        rules.find(RuleKey.MAX_LAUNCH_MASS_KG)
                .ifPresent(mostKg -> require(
                        mostKg > rules.dryMassKg(),
                        "max_launch_mass_kg is " + exact(mostKg)
                                + ", which leaves nothing for kits and propellant. Make it more than dry_mass_kg ("
                                + exact(rules.dryMassKg()) + ")"));
        List<LaunchPeriod> periods = rules.get(RuleKey.LAUNCH_DATES);
        requireWithin("the count of launch_dates", periods.size(), 0, MOST_LAUNCH_PERIODS);
        for (LaunchPeriod period : periods) {
            require(
                    period.firstDayMjd2000() <= period.lastDayMjd2000(),
                    "launch_dates has a span that begins on " + period
                            + ", after its last day. Put the earlier date first");
        }
        if (rules.isDated() && !periods.isEmpty()) {
            require(
                    periods.stream()
                            .anyMatch(period -> period.endMjd2000() > rules.windowStartMjd2000()
                                    && period.firstDayMjd2000() < rules.windowEndMjd2000()),
                    "launch_dates has no day in the window, which runs from "
                            + Epochs.toDate(rules.windowStartMjd2000()) + " to "
                            + Epochs.toDate(rules.windowEndMjd2000())
                            + ". Add one, or move window_start and window_end");
        }
    }

    private static void checkLowTow(Rules rules) {
        double perigeeKm = rules.find(RuleKey.TOW_PERIGEE_KM).orElse(RuleKey.LOWEST_ORBIT_KM);
        require(
                perigeeKm >= RuleKey.LOWEST_ORBIT_KM || !rules.isElectric(),
                "tow_perigee_km is " + exact(perigeeKm) + ", from where an electric servicer cannot climb out. Give "
                        + exact(RuleKey.LOWEST_ORBIT_KM) + " or more: a kit does the rest");
    }

    private static void requireApart(String key, Set<Integer> ids, String otherKey, Set<Integer> others) {
        for (int id : new TreeSet<>(ids)) {
            require(
                    !others.contains(id),
                    key + " names debris " + id + ", and so does " + otherKey + ". Take it out of one");
        }
    }

    private static Set<Integer> sequenceIds(Rules rules) {
        return distinct(rules.get(RuleKey.SEQUENCES).stream().flatMap(List::stream), "sequences visit", "object");
    }

    private static Set<Integer> servicerIds(Rules rules) {
        return distinct(rules.get(RuleKey.IN_ORBIT).stream().map(Servicer::atId), "in_orbit names", "servicer's place");
    }

    private static void checkObjects(Rules rules) {
        requireIds("values_meur", rules.valuesMeur().keySet());
        requireIds("must_remove", rules.mustRemove());
        requireIds("must_not_remove", rules.mustNotRemove());
        requireApart("must_not_remove", rules.mustNotRemove(), "must_remove", rules.mustRemove());
        requireApart("must_not_remove", rules.mustNotRemove(), "fixed_missions", fixedIds(rules));
        require(
                rules.isEarth() || rules.fixedMissions().stream().allMatch(mission -> mission.model() == Model.GTOC9),
                "fixed_missions holds a mission of the earth model, and these rules are GTOC9's. Add \"base: chemical\"");
    }

    private static Set<Integer> fixedIds(Rules rules) {
        return distinct(
                rules.fixedMissions().stream().flatMap(mission -> mission.itinerary().debrisIds().stream()),
                "fixed_missions remove",
                "mission");
    }

    private static Set<Integer> distinct(Stream<Integer> ids, String whoNames, String item) {
        Set<Integer> seen = new HashSet<>();
        ids.forEach(id -> require(seen.add(id), whoNames + " debris " + id + " twice. List each " + item + " once"));
        return seen;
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

    private static void requireEpoch(String key, double epochMjd2000) {
        require(
                Epochs.isInRange(epochMjd2000),
                key + " is not between the years 1957 and 2200. Give a date in that span");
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
