package kessler.orbits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A key of the rules, declared once with its type, limits, meaning and each preset's value. Its unit ends its name.
 * The keys stand here in the order in which a rules file is written.
 *
 * @param <T> the type of its value
 */
public final class RuleKey<T> {
    /** What a key is about. */
    public enum Group {
        WORLD,
        VEHICLE,
        CALENDAR,
        FLIGHT,
        DISPOSAL,
        COSTS,
        TARGETS
    }

    /** How a key's value is written. */
    public enum Kind {
        NUMBER,
        WHOLE,
        /** A fraction, or a percentage. */
        SHARE,
        EPOCH,
        /** Hours, or a time of day. */
        HOURS,
        /** One of {@link RuleKey#choices}. */
        CHOICE,
        IDS,
        VALUES,
        MISSIONS,
        SERVICERS,
        SEQUENCES,
        LAUNCH_PERIODS,
        SOLAR_MONTHS
    }

    /** The presets whose values are declared here. */
    enum Preset {
        KESSLER,
        CHEMICAL,
        ELECTRIC
    }

    static final double MOST_KG = 1e6;
    static final double MOST_MEUR = 1e9;
    static final double MOST_WINDOW_DAYS = 50 * 365.25;
    /** No servicer flies a whole revolution with a lower perigee. */
    public static final double LOWEST_ORBIT_KM = 200;

    public static final double HIGHEST_ORBIT_KM = 2000;

    private static final List<RuleKey<?>> ALL = new ArrayList<>();

    public static final RuleKey<Model> MODEL = choice(Group.WORLD, "model", Model.values())
            .means("The world: earth for real missions, or gtoc9 for the competition's.")
            .game(Model.GTOC9)
            .earth(Model.EARTH);
    public static final RuleKey<SolarActivity> SOLAR_ACTIVITY = choice(
                    Group.WORLD, "solar_activity", SolarActivity.values())
            .means("The strength of the solar cycle, which sets the drag: low, mean or high.")
            .earth(SolarActivity.MEAN);
    public static final RuleKey<List<SolarMonth>> SPACE_WEATHER = RuleKey.<List<SolarMonth>>collection(
                    Group.WORLD, "space_weather", Kind.SOLAR_MONTHS, List.of())
            .means("F10.7 and Ap by month, in place of solar_activity. --space-weather FILE fills it in.")
            .earthOnly("{2028-01: [120, 11]}");

    public static final RuleKey<Double> DRY_MASS_KG = number(Group.VEHICLE, "dry_mass_kg", 1, MOST_KG)
            .means("The vehicle with no propellant and no kits.")
            .game(2000.0)
            .earth(1200.0)
            .electric(1000.0);
    public static final RuleKey<Double> MAX_PROPELLANT_KG = number(Group.VEHICLE, "max_propellant_kg", 0, MOST_KG)
            .means("What its tanks hold.")
            .game(5000.0)
            .earth(1500.0)
            .electric(500.0);
    public static final RuleKey<Double> MAX_LAUNCH_MASS_KG = number(Group.VEHICLE, "max_launch_mass_kg", 1, MOST_KG)
            .means("What the launcher lifts. Kessler divides it between kits and propellant.")
            .earthOnly("2300");
    public static final RuleKey<Double> KIT_MASS_KG = number(Group.VEHICLE, "kit_mass_kg", 0, MOST_KG)
            .means("Every de-orbit kit has this mass. A real mission that leaves it out sizes each for its object.")
            .game(30.0)
            .optional("900");
    public static final RuleKey<Integer> MAX_KITS = whole(Group.VEHICLE, "max_kits", 1, 400)
            .means("The most kits that a servicer carries.")
            .earth(6)
            .optional("6");
    public static final RuleKey<Double> ISP_S = number(Group.VEHICLE, "isp_s", 1, 100_000)
            .means("The engine's specific impulse.")
            .game(340.0)
            .earth(320.0)
            .electric(1800.0);
    public static final RuleKey<Double> PROXIMITY_ISP_S = number(Group.VEHICLE, "proximity_isp_s", 1, 100_000)
            .means("That of the thrusters with which an electric servicer approaches and captures.")
            .earth(220.0);
    public static final RuleKey<Double> THRUST_N = number(Group.VEHICLE, "thrust_n", 1e-6, 100)
            .means("With a thrust, the servicer is electric. Without one, its burns are impulses.")
            .electric(0.3)
            .earthOnly("0.3");
    public static final RuleKey<Double> DUTY_CYCLE = share(Group.VEHICLE, "duty_cycle", 0.01, 1)
            .means("The most of any 24 hours for which an electric engine may run.")
            .earth(0.9);
    public static final RuleKey<Boolean> THRUST_IN_ECLIPSE = choice(
                    Group.VEHICLE, "thrust_in_eclipse", new Boolean[] {true, false})
            .means("Whether an electric engine may run in the Earth's shadow.")
            .earth(false);
    public static final RuleKey<Double> DRAG_AREA_M2 = number(Group.VEHICLE, "drag_area_m2", 0, 10_000)
            .means("The servicer's mean cross-section. It holds its orbit against drag, and that is charged.")
            .earth(10.0)
            .electric(25.0);
    public static final RuleKey<List<Servicer>> IN_ORBIT = RuleKey.<List<Servicer>>collection(
                    Group.VEHICLE, "in_orbit", Kind.SERVICERS, List.of())
            .means("Servicers that need no launch, each beside an object of the catalogue.")
            .earthOnly("[{at: 16182, date: 2028-10-10, propellant_kg: 600, kits: 6}]");

    public static final RuleKey<Double> WINDOW_START = epoch("window_start")
            .means("No event is before this epoch: a UTC date, a date and time, or MJD2000.")
            .game(23_467.0);
    public static final RuleKey<Double> WINDOW_END = epoch("window_end")
            .means("No event is after this epoch. A date means the start of that day.")
            .game(26_419.0);
    public static final RuleKey<List<LaunchPeriod>> LAUNCH_DATES = RuleKey.<List<LaunchPeriod>>collection(
                    Group.CALENDAR, "launch_dates", Kind.LAUNCH_PERIODS, List.of())
            .means("The days, or spans of days, on which a launch is on offer. Without any, every day is.")
            .earthOnly("[2029-03-01, 2030-01-01 to 2030-06-30]");
    public static final RuleKey<Double> SERVICER_LIFE_DAYS = number(
                    Group.CALENDAR, "servicer_life_days", 1, MOST_WINDOW_DAYS)
            .means("The longest time from a launch, or from a servicer's date in orbit, to its disposal.")
            .earthOnly("2557");
    public static final RuleKey<Double> MIN_STAY_DAYS = number(Group.CALENDAR, "min_stay_days", 0, 1000)
            .means("The shortest stay at an object.")
            .game(5.0)
            .earth(30.0);
    public static final RuleKey<Double> MAX_LEG_DAYS = number(Group.CALENDAR, "max_leg_days", 0, 2000)
            .means("The longest time from one arrival to the next, the stay included.")
            .game(30.0)
            .earth(365.0);
    public static final RuleKey<Double> MISSION_GAP_DAYS = number(
                    Group.CALENDAR, "mission_gap_days", 0, MOST_WINDOW_DAYS)
            .means("The shortest time from the end of a mission to the start of the next.")
            .game(30.0)
            .earth(30.0);
    public static final RuleKey<Integer> CONCURRENT_MISSIONS = whole(Group.CALENDAR, "concurrent_missions", 1, 1000)
            .means("How many missions may be under way at once. Each counts until the gap after it is over.")
            .game(1)
            .earth(10);

    public static final RuleKey<Double> MIN_PERICENTRE_M = number(Group.FLIGHT, "min_pericentre_m", Earth.RADIUS_M, 1e8)
            .means("The lowest pericentre, from the Earth's centre.")
            .game(6_600_000.0);
    public static final RuleKey<Double> MIN_ALTITUDE_KM = altitude("min_altitude_km")
            .means("The lowest mean perigee of any coast between objects.")
            .earth(450.0);
    public static final RuleKey<Integer> MAX_DSM_PER_LEG = whole(Group.FLIGHT, "max_dsm_per_leg", 0, 5)
            .means("Deep-space manoeuvres between a leg's departure and arrival burns, 0 to 5.")
            .game(5)
            .earth(5);
    public static final RuleKey<Double> LAUNCH_ALTITUDE_KM = altitude("launch_altitude_km")
            .means("The circular orbit at which the launcher drops the servicer off.")
            .earth(500.0);
    public static final RuleKey<Double> LAUNCH_INCLINATION_DEG = number(Group.FLIGHT, "launch_inclination_deg", 0, 179)
            .means("That orbit's inclination. Without it, the launch goes to the first object's.")
            .earthOnly("97.4");
    public static final RuleKey<Double> LAUNCH_LTAN = new RuleKey<Double>(
                    Group.FLIGHT, "launch_ltan", Kind.HOURS, 0, 24)
            .means("The local time of its ascending node. Without it, the launch goes to the first object's node.")
            .earthOnly("10:30");
    public static final RuleKey<Double> PROXIMITY_DV_MPS = number(Group.FLIGHT, "proximity_dv_mps", 0, 1000)
            .means("Approach, inspection and capture: charged at each object.")
            .earth(20.0);
    public static final RuleKey<Removal> REMOVAL = choice(Group.FLIGHT, "removal", Removal.values())
            .means(
                    "kit leaves a de-orbit kit on each object. tow carries each one down, and leaves a kit if that is not enough.")
            .earth(Removal.KIT);
    public static final RuleKey<Double> TOW_ALTITUDE_KM = altitude("tow_altitude_km")
            .means("A tow ends on a circular orbit at this altitude: 350, if the rules name no other end.")
            .earthOnly("350");
    public static final RuleKey<Double> TOW_PERIGEE_KM = number(Group.FLIGHT, "tow_perigee_km", 0, HIGHEST_ORBIT_KM)
            .means(
                    "Or it lowers only the perigee, to this. Under 200, a chemical servicer lets go at once and climbs out.")
            .earthOnly("300");
    public static final RuleKey<Double> HANDOVER_DAYS = number(Group.FLIGHT, "handover_days", 0, 1000)
            .means("The wait at the end of each tow.")
            .earth(5.0);

    public static final RuleKey<Double> DV_MARGIN = share(Group.FLIGHT, "dv_margin", 0, 1)
            .means("A share of all delta-v that is carried as spare propellant: 0.1 or 10%.")
            .earth(0.1);

    public static final RuleKey<Descent> DESCENT = choice(Group.DISPOSAL, "descent", Descent.values())
            .means(
                    "checked proves that each object comes down. unchecked, for a sail or a hand-over, only services it.")
            .earth(Descent.CHECKED);
    public static final RuleKey<Double> MAX_CASUALTY_RISK = number(Group.DISPOSAL, "max_casualty_risk", 0, 1)
            .means("An object or servicer with more expected casualties than this re-enters under control.")
            .earth(1e-4);
    public static final RuleKey<Double> REENTRY_PERIGEE_KM = number(Group.DISPOSAL, "reentry_perigee_km", 0, 100)
            .means("The perigee of a controlled re-entry, which one impulse reaches.")
            .earth(50.0);
    public static final RuleKey<Double> MAX_LIFETIME_YEARS = number(Group.DISPOSAL, "max_lifetime_years", 0.1, 50)
            .means("Any other must decay within this time. An object that does so by itself is no target.")
            .earth(5.0);
    public static final RuleKey<Double> KIT_FIXED_MASS_KG = number(Group.DISPOSAL, "kit_fixed_mass_kg", 0, MOST_KG)
            .means("A kit with no propellant and no tank.")
            .earth(40.0);
    public static final RuleKey<Double> KIT_ISP_S = number(Group.DISPOSAL, "kit_isp_s", 1, 1000)
            .means("The specific impulse of a kit's motor.")
            .earth(290.0);
    public static final RuleKey<Double> KIT_TANK_SHARE = share(Group.DISPOSAL, "kit_tank_share", 0, 1)
            .means("A kit's tank, as a share of its propellant.")
            .earth(0.12);
    public static final RuleKey<Double> DISPOSAL_PERIGEE_KM = number(
                    Group.DISPOSAL, "disposal_perigee_km", 0, HIGHEST_ORBIT_KM)
            .means(
                    "The servicer's own perigee ends no higher. Under descent: unchecked, that is all that is asked of it.")
            .earthOnly("300");

    public static final RuleKey<Objective> OBJECTIVE = choice(Group.COSTS, "objective", Objective.values())
            .means(
                    "Remove the most risk, mass or count, or trade money against value. Without it: value if any is given, else risk.")
            .earthOnly("risk");
    public static final RuleKey<Double> RISK_HORIZON_YEARS = number(Group.COSTS, "risk_horizon_years", 10, 150)
            .means("Collisions count for so long.")
            .earth(100.0);
    public static final RuleKey<Double> BASE_COST_MEUR = number(Group.COSTS, "base_cost_meur", 0, MOST_MEUR)
            .means("The fixed price of a launch. The prices of the real presets are examples: give your own.")
            .game(55.0)
            .earth(25.0);
    public static final RuleKey<Double> LAUNCH_MEUR_PER_TONNE = price("launch_meur_per_tonne")
            .means("The price of each tonne launched.")
            .earth(4.0);
    public static final RuleKey<Double> SERVICER_COST_MEUR = price("servicer_cost_meur")
            .means("The price of each servicer launched.")
            .earth(30.0);
    public static final RuleKey<Double> KIT_COST_MEUR =
            price("kit_cost_meur").means("The price of each kit launched.").earth(1.0);
    public static final RuleKey<Double> OPERATIONS_MEUR_PER_YEAR = price("operations_meur_per_year")
            .means("The price of each year of a mission.")
            .earth(2.0);
    public static final RuleKey<Double> ALPHA_MEUR_PER_KG2 = number(Group.COSTS, "alpha_meur_per_kg2", 0, 1000)
            .means("A launch also costs this times (launch mass - dry mass)^2.")
            .game(2e-6)
            .earth(0.0);
    public static final RuleKey<Double> UNREMOVED_COST_MEUR = number(Group.COSTS, "unremoved_cost_meur", 0, MOST_MEUR)
            .means("The value of an object: what it costs to leave it in orbit.")
            .game(55.0018)
            .optional("60");
    public static final RuleKey<Double> VALUE_MEUR_PER_TONNE = number(Group.COSTS, "value_meur_per_tonne", 0, MOST_KG)
            .means("In its place, the value of each object that has a mass and no value of its own.")
            .earthOnly("10");
    public static final RuleKey<Integer> MAX_LAUNCHES = whole(Group.COSTS, "max_launches", 0, 100_000)
            .means("A limit on the missions, the fixed ones included.")
            .optional("3");
    public static final RuleKey<Double> BUDGET_MEUR = number(Group.COSTS, "budget_meur", 0, MOST_MEUR)
            .means("A limit on the summed cost of the missions, the fixed ones included.")
            .optional("250");

    public static final RuleKey<Map<Integer, Double>> VALUES_MEUR = RuleKey.<Map<Integer, Double>>collection(
                    Group.TARGETS, "values_meur", Kind.VALUES, Map.of())
            .means("Objects with a value of their own, by id.")
            .optional("{12: 200, 40: 80}");
    public static final RuleKey<Set<Integer>> MUST_REMOVE =
            ids("must_remove").means("Objects that the campaign must remove.").optional("[12]");
    public static final RuleKey<Set<Integer>> MUST_NOT_REMOVE =
            ids("must_not_remove").means("Objects that no mission may visit.").optional("[7, 99]");
    public static final RuleKey<UnknownPayloads> UNKNOWN_PAYLOADS = choice(
                    Group.TARGETS, "unknown_payloads", UnknownPayloads.values())
            .means("A payload with no status is taken as working, and so is no target, or as dead.")
            .earth(UnknownPayloads.WORKING);
    public static final RuleKey<Boolean> ALLOW_WORKING = choice(
                    Group.TARGETS, "allow_working", new Boolean[] {true, false})
            .means("Whether must_remove and sequences may name an object that is listed as working.")
            .earth(false);
    public static final RuleKey<Set<Integer>> ALREADY_REMOVED = ids("already_removed")
            .means("Objects that are gone, and cost nothing.")
            .earthOnly("[16182]");
    public static final RuleKey<List<List<Integer>>> SEQUENCES = RuleKey.<List<List<Integer>>>collection(
                    Group.TARGETS, "sequences", Kind.SEQUENCES, List.of())
            .means("Orders of visits that you have chosen, one for each mission. Kessler finds the dates.")
            .earthOnly("[[22566, 23705, 22803]]");
    public static final RuleKey<List<Mission>> FIXED_MISSIONS = RuleKey.<List<Mission>>collection(
                    Group.TARGETS, "fixed_missions", Kind.MISSIONS, List.of())
            .means("Missions to keep unchanged: files or folders, from this file's folder.")
            .optional("[flown/mission-01.txt]");

    final int index;
    final double least;
    final double most;
    private final Group group;
    private final String name;
    private final Kind kind;
    private final Map<Preset, T> defaults = new EnumMap<>(Preset.class);
    private List<T> choices = List.of();
    private String meaning = "";
    private String example = "";
    private boolean earthOnly;

    private RuleKey(Group group, String name, Kind kind, double least, double most) {
        this.group = group;
        this.name = name;
        this.kind = kind;
        this.least = least;
        this.most = most;
        index = ALL.size();
        ALL.add(this);
    }

    public static List<RuleKey<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static Optional<RuleKey<?>> named(String name) {
        return ALL.stream().filter(key -> key.name.equals(name)).findFirst();
    }

    public Group group() {
        return group;
    }

    /** As a rules file spells it. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** The least that a number may be. */
    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public List<T> choices() {
        return choices;
    }

    public String meaning() {
        return meaning;
    }

    /** A value to show where the rules have none. Present if some rules may do without the key. */
    public Optional<String> example() {
        return Optional.of(example).filter(text -> !text.isEmpty());
    }

    /** Whether this model honours the key. */
    public boolean appliesTo(Model model) {
        boolean inGame = defaults.containsKey(Preset.KESSLER);
        boolean onEarth = defaults.containsKey(Preset.CHEMICAL);
        return model == Model.GTOC9 ? !earthOnly && (inGame || !onEarth) : onEarth || !inGame || isOptionalIn(model);
    }

    /** Whether rules of this model may do without the key. */
    public boolean isOptionalIn(Model model) {
        return model == Model.EARTH
                ? !example.isEmpty() || kind == Kind.EPOCH
                : !example.isEmpty() && valueIn(Preset.KESSLER).stream().allMatch(RulesCheck::isEmpty);
    }

    @Override
    public String toString() {
        return name;
    }

    Optional<T> valueIn(Preset preset) {
        return Optional.ofNullable(defaults.get(preset));
    }

    private static RuleKey<Double> number(Group group, String name, double least, double most) {
        return new RuleKey<>(group, name, Kind.NUMBER, least, most);
    }

    private static RuleKey<Double> price(String name) {
        return number(Group.COSTS, name, 0, MOST_MEUR);
    }

    private static RuleKey<Double> altitude(String name) {
        return number(Group.FLIGHT, name, LOWEST_ORBIT_KM, HIGHEST_ORBIT_KM);
    }

    private static RuleKey<Double> share(Group group, String name, double least, double most) {
        return new RuleKey<>(group, name, Kind.SHARE, least, most);
    }

    private static RuleKey<Integer> whole(Group group, String name, int least, int most) {
        return new RuleKey<>(group, name, Kind.WHOLE, least, most);
    }

    private static RuleKey<Double> epoch(String name) {
        return new RuleKey<>(Group.CALENDAR, name, Kind.EPOCH, Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000);
    }

    private static <T> RuleKey<T> choice(Group group, String name, T[] choices) {
        RuleKey<T> key = new RuleKey<>(group, name, Kind.CHOICE, 0, 0);
        key.choices = List.of(choices);
        return key;
    }

    private static RuleKey<Set<Integer>> ids(String name) {
        return collection(Group.TARGETS, name, Kind.IDS, Set.of());
    }

    private static <T> RuleKey<T> collection(Group group, String name, Kind kind, T empty) {
        return new RuleKey<T>(group, name, kind, 0, 0).game(empty).earth(empty);
    }

    private RuleKey<T> means(String text) {
        meaning = text;
        return this;
    }

    private RuleKey<T> game(T value) {
        defaults.put(Preset.KESSLER, value);
        return this;
    }

    private RuleKey<T> earth(T value) {
        defaults.put(Preset.CHEMICAL, value);
        return electric(value);
    }

    private RuleKey<T> electric(T value) {
        defaults.put(Preset.ELECTRIC, value);
        return this;
    }

    private RuleKey<T> optional(String shown) {
        example = shown;
        return this;
    }

    private RuleKey<T> earthOnly(String shown) {
        earthOnly = true;
        return optional(shown);
    }
}
