package kessler.messages.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;

/** What a campaign's figures rest on, worked out from its rules, in sentences for a report. */
final class Assumptions {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);
    private static final int MINUTES_PER_HOUR = 60;
    private static final int MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR;

    private final Rules rules;

    private Assumptions(Rules rules) {
        this.rules = rules;
    }

    static List<String> of(Rules rules) {
        Assumptions of = new Assumptions(rules);
        return (rules.isEarth() ? of.earth() : of.game())
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private Stream<String> game() {
        return Stream.of(
                "The rules are those of GTOC9, a trajectory competition: J2 is the only perturbation, and nothing decays.",
                "Each mission begins at its first object and ends at its last, with no launch orbit, margin or disposal.",
                vehicle(),
                removal(),
                calendar(),
                costs());
    }

    private Stream<String> earth() {
        return Stream.of(
                "Each object's mean orbit is predicted under the Earth's zonal gravity, the Sun, the Moon and drag. Its place"
                        + " along that orbit cannot be known years ahead, so the flown one stands for it.",
                sun(),
                vehicle(),
                engine(),
                launch(),
                servicers(),
                removal(),
                "Approach and capture take " + shown(RuleKey.PROXIMITY_DV_MPS) + " m/s at each object.",
                "The servicer flies under J2. It holds its orbit against the drag on " + shown(RuleKey.DRAG_AREA_M2)
                        + " m², which is charged, and coasts between objects with a mean perigee of at least "
                        + shown(RuleKey.MIN_ALTITUDE_KM) + " km.",
                rules.find(RuleKey.DISPOSAL_PERIGEE_KM)
                        .map(km -> "The servicer ends with its own perigee at or under " + shown(km) + " km.")
                        .orElse("The servicer is not disposed of: it stays where its work ends."),
                rules.get(RuleKey.DV_MARGIN) > 0
                        ? "A margin of " + percent(RuleKey.DV_MARGIN) + " on all Δv is carried as propellant."
                        : "No margin of Δv is carried.",
                calendar(),
                costs(),
                values());
    }

    private String sun() {
        String level = rules.get(RuleKey.SOLAR_ACTIVITY).name().toLowerCase(Locale.ROOT) + " solar activity";
        List<YearMonth> months = rules.get(RuleKey.SPACE_WEATHER).stream()
                .map(SolarMonth::month)
                .sorted()
                .toList();
        return "The air's density is that of NRLMSISE-00, at "
                + (months.isEmpty()
                        ? level
                        : "the space weather given for " + months.get(0) + " to " + months.get(months.size() - 1)
                                + ", and at " + level + " in other months")
                + ".";
    }

    private String vehicle() {
        return "The servicer has a dry mass of " + shown(RuleKey.DRY_MASS_KG) + " kg, tanks for "
                + shown(RuleKey.MAX_PROPELLANT_KG) + " kg of propellant, and a specific impulse of "
                + shown(RuleKey.ISP_S) + " s.";
    }

    private String engine() {
        if (!rules.isElectric()) {
            return "Its engine is chemical, and each burn is an impulse with no gravity loss.";
        }
        return "Its engine is electric, with a thrust of " + shown(RuleKey.THRUST_N) + " N. It runs for at most "
                + percent(RuleKey.DUTY_CYCLE) + " of any day, "
                + (rules.get(RuleKey.THRUST_IN_ECLIPSE)
                        ? "in the Earth's shadow too."
                        : "and never in the Earth's shadow.");
    }

    private String launch() {
        if (rules.maxLaunches().equals(OptionalInt.of(0))) {
            return "Nothing is launched.";
        }
        return "The launcher drops the servicer on a circular orbit at " + shown(RuleKey.LAUNCH_ALTITUDE_KM)
                + " km, with "
                + rules.find(RuleKey.LAUNCH_INCLINATION_DEG)
                        .map(degrees -> "an inclination of " + shown(degrees) + "°")
                        .orElse("the inclination that suits the first object")
                + " and "
                + rules.find(RuleKey.LAUNCH_LTAN)
                        .map(hours -> "its ascending node at " + timeOfDay(hours) + " local time")
                        .orElse("the node that suits the first object")
                + ". The climb is the servicer's own.";
    }

    private String servicers() {
        return rules.get(RuleKey.IN_ORBIT).stream()
                .map(servicer -> "A servicer in orbit, which costs nothing, is at object " + servicer.atId() + " on "
                        + Epochs.toDate(servicer.dateMjd2000()) + " with " + shown(servicer.propellantKg())
                        + " kg of propellant" + (rules.tows() ? "" : " and " + counted(servicer.kits(), "kit")) + ".")
                .collect(Collectors.joining(" "));
    }

    private String removal() {
        if (!rules.tows()) {
            return "A de-orbit kit of " + shown(RuleKey.KIT_MASS_KG)
                    + " kg is left on each object, which then counts as"
                    + " removed."
                    + rules.find(RuleKey.MAX_KITS)
                            .map(kits -> " A servicer carries at most " + counted(kits, "kit") + ".")
                            .orElse("");
        }
        return "Each object is towed to "
                + rules.find(RuleKey.TOW_PERIGEE_KM)
                        .map(km -> "a perigee of " + shown(km))
                        .orElseGet(() -> "a circular orbit at " + shown(RuleKey.TOW_ALTITUDE_KM))
                + " km, where the hand-over takes " + counted(rules.get(RuleKey.HANDOVER_DAYS), "day") + ".";
    }

    private String calendar() {
        return "All flight is between " + Epochs.toDate(rules.windowStartMjd2000()) + " and "
                + Epochs.toDate(rules.windowEndMjd2000()) + ". A stay lasts at least "
                + counted(rules.minStayDays(), "day")
                + (rules.isEarth() ? ", unless the object has its own," : ",")
                + " and one arrival follows another within "
                + counted(rules.maxLegDays(), "day") + ".";
    }

    private String costs() {
        return "A launch costs " + shown(RuleKey.BASE_COST_MEUR) + " MEUR (millions of euros)"
                + (rules.alphaMeurPerKg2() > 0
                        ? ", plus " + shown(RuleKey.ALPHA_MEUR_PER_KG2)
                                + " MEUR times the square of the kilograms of propellant and kits."
                        : ", whatever its mass.");
    }

    private String values() {
        return "An object with no value of its own is worth "
                + rules.find(RuleKey.VALUE_MEUR_PER_TONNE)
                        .map(meur -> shown(meur) + " MEUR a tonne or, with no mass, ")
                        .orElse("")
                + shown(RuleKey.UNREMOVED_COST_MEUR)
                + " MEUR. Values only choose the objects: they are not money spent.";
    }

    private String percent(RuleKey<Double> share) {
        return shown(100 * rules.get(share)) + "%";
    }

    private String shown(RuleKey<Double> key) {
        return shown(rules.get(key));
    }

    private static String shown(double value) {
        return new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }

    private static String counted(double count, String noun) {
        return shown(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String timeOfDay(double hours) {
        long minutes = Math.round(hours * MINUTES_PER_HOUR) % MINUTES_PER_DAY;
        return String.format(Locale.ROOT, "%02d:%02d", minutes / MINUTES_PER_HOUR, minutes % MINUTES_PER_HOUR);
    }
}
