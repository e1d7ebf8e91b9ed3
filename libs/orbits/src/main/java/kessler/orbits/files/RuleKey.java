package kessler.orbits.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The keys of a rules file, in the order in which they are written. */
enum RuleKey {
    VERSION("The version of this format."),
    BASE("The preset that gives every value that this file leaves out: kessler or dry-run.", "kessler"),
    DRY_MASS_KG("The vehicle with no propellant and no kits."),
    MAX_PROPELLANT_KG("What its tanks hold."),
    KIT_MASS_KG("The de-orbit kit that is left at each object."),
    ISP_S("The engine's specific impulse."),
    WINDOW_START("No event is before this epoch: a UTC date, a date and time, or MJD2000."),
    WINDOW_END("No event is after this epoch. A date means the start of that day."),
    MIN_STAY_DAYS("The shortest stay at an object."),
    MAX_LEG_DAYS("The longest time from one arrival to the next, the stay included."),
    MISSION_GAP_DAYS("The shortest time from the end of a mission to the start of the next."),
    CONCURRENT_MISSIONS("How many missions may be under way at once. Each counts until the gap after it is over."),
    MIN_PERICENTRE_M("The lowest pericentre, from the Earth's centre."),
    MAX_DSM_PER_LEG("Deep-space manoeuvres between a leg's departure and arrival burns, 0 to 5."),
    BASE_COST_MEUR("A mission costs base_cost_meur + alpha_meur_per_kg2 * (launch mass - dry mass)^2."),
    ALPHA_MEUR_PER_KG2("The price of mass in that sum."),
    UNREMOVED_COST_MEUR("The value of an object: what it costs to leave it in orbit."),
    MAX_LAUNCHES("A limit on the missions, the fixed ones included.", "3"),
    BUDGET_MEUR("A limit on the summed cost of the missions, the fixed ones included.", "250"),
    VALUES_MEUR("Objects with a value of their own, by id.", "{12: 200, 40: 80}"),
    MUST_REMOVE("Objects that the campaign must remove.", "[12]"),
    MUST_NOT_REMOVE("Objects that no mission may visit.", "[7, 99]"),
    FIXED_MISSIONS("Missions to keep unchanged: files or folders, from this file's folder.", "[flown/mission-01.txt]");

    private final String meaning;
    private final String example;

    RuleKey(String meaning) {
        this(meaning, "");
    }

    RuleKey(String meaning, String example) {
        this.meaning = meaning;
        this.example = example;
    }

    static Optional<RuleKey> named(String text) {
        return Arrays.stream(values()).filter(key -> key.text().equals(text)).findFirst();
    }

    String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    String meaning() {
        return meaning;
    }

    /** A value to show where the rules have none. */
    String example() {
        return example;
    }
}
