package kessler.messages.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.LaunchPeriod;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;
import kessler.orbits.text.Text;
import kessler.scenario.Disposals;
import kessler.scenario.Scenario;
import kessler.scenario.Worths;

/** What a campaign's figures rest on, worked out from its rules, in sentences for a report. */
final class Assumptions {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);
    private static final int MINUTES_PER_HOUR = 60;
    private static final int MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR;

    private static final int MOST_LISTED = 12;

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

    static List<String> of(Scenario scenario) {
        List<String> sentences = new ArrayList<>(of(scenario.rules()));
        if (scenario.rules().isEarth()) {
            sentences.addAll(new Assumptions(scenario.rules()).objective(scenario.worths()));
        }
        return sentences;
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
                descent(),
                "Approach and capture take " + shown(RuleKey.PROXIMITY_DV_MPS) + " m/s at each object"
                        + (rules.isElectric() ? ", on thrusters of " + shown(RuleKey.PROXIMITY_ISP_S) + " s." : "."),
                "The servicer flies under J2. It holds its orbit against the drag on " + shown(RuleKey.DRAG_AREA_M2)
                        + " m², which is charged, and coasts between objects with a mean perigee of at least "
                        + shown(RuleKey.MIN_ALTITUDE_KM) + " km.",
                rules.find(RuleKey.DISPOSAL_PERIGEE_KM)
                        .map(km -> km < RuleKey.HIGHEST_ORBIT_KM
                                ? "The servicer ends with its own perigee at or under " + shown(km) + " km."
                                : rules.checksDescent()
                                        ? ""
                                        : "The servicer is not disposed of: it stays where its work ends.")
                        .orElse(""),
                rules.get(RuleKey.DV_MARGIN) > 0
                        ? "A margin of " + percent(RuleKey.DV_MARGIN) + " on all Δv is carried as propellant."
                        : "No margin of Δv is carried.",
                calendar(),
                limits(),
                costs());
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
                .map(servicer -> "A servicer in orbit, which is paid for, is at object " + servicer.atId() + " on "
                        + Epochs.toDate(servicer.dateMjd2000()) + " with " + shown(servicer.propellantKg())
                        + " kg of propellant" + (servicer.kits() == 0 ? "" : " and " + counted(servicer.kits(), "kit"))
                        + ".")
                .collect(Collectors.joining(" "));
    }

    private String removal() {
        String most = rules.find(RuleKey.MAX_KITS)
                .map(kits -> " A servicer carries at most " + counted(kits, "kit") + ".")
                .orElse("");
        if (rules.tows()) {
            return "Each object is towed to "
                    + rules.find(RuleKey.TOW_PERIGEE_KM)
                            .map(km -> "a perigee of " + shown(km))
                            .orElseGet(() -> "a circular orbit at "
                                    + shown(rules.find(RuleKey.TOW_ALTITUDE_KM)
                                            .orElse(Disposals.USUAL_TOW_ALTITUDE_KM)))
                    + " km, "
                    + (rules.find(RuleKey.TOW_PERIGEE_KM)
                                    .filter(km -> km < RuleKey.LOWEST_ORBIT_KM)
                                    .isPresent()
                            ? "where the servicer lets go at once and climbs out."
                            : "where the hand-over takes " + counted(rules.get(RuleKey.HANDOVER_DAYS), "day") + ".")
                    + (rules.checksDescent() ? " Where that is not enough, a kit does the rest. " + kit() + most : "");
        }
        return rules.checksDescent()
                ? "A de-orbit kit is left on each object. " + kit() + most
                : "A de-orbit kit of "
                        + shown(rules.find(RuleKey.KIT_MASS_KG).orElseGet(() -> rules.get(RuleKey.KIT_FIXED_MASS_KG)))
                        + " kg is left on each object" + (rules.isEarth() ? "." : ", which then counts as removed.")
                        + most;
    }

    private String kit() {
        return rules.find(RuleKey.KIT_MASS_KG)
                        .map(kg -> "Every kit has " + shown(kg) + " kg")
                        .orElse("Each kit is sized for its object and orbit"
                                + (rules.get(RuleKey.IN_ORBIT).isEmpty() ? "" : ", even on a servicer in orbit"))
                + ": " + shown(RuleKey.KIT_FIXED_MASS_KG) + " kg, propellant at " + shown(RuleKey.KIT_ISP_S)
                + " s with the margin, and a tank of " + percent(RuleKey.KIT_TANK_SHARE) + " of that.";
    }

    private String descent() {
        if (!rules.checksDescent()) {
            return "Descents are unchecked: each object is serviced, and nothing shows that it comes down.";
        }
        return "An object or servicer with a casualty risk above " + shown(RuleKey.MAX_CASUALTY_RISK)
                + " re-enters under control, by one impulse to a perigee of " + shown(RuleKey.REENTRY_PERIGEE_KM)
                + " km. Any other decays within " + counted(rules.get(RuleKey.MAX_LIFETIME_YEARS), "year")
                + ". A risk that is not given is a screening figure of " + shown(1000 * Disposals.CASUALTIES_PER_KG)
                + " a tonne. Aiming at an ocean is not modelled."
                + (rules.isElectric() ? " The servicer carries a kit of its own for what its engine cannot do." : "");
    }

    private String limits() {
        List<LaunchPeriod> periods = rules.get(RuleKey.LAUNCH_DATES);
        return Stream.of(
                        rules.find(RuleKey.MAX_LAUNCH_MASS_KG).map(kg -> "The launcher lifts " + shown(kg) + " kg."),
                        rules.find(RuleKey.SERVICER_LIFE_DAYS)
                                .map(days -> "A servicer lives for " + counted(days, "day") + "."),
                        Optional.of("Launches are on offer on " + Text.listed(periods, MOST_LISTED) + ".")
                                .filter(sentence -> !periods.isEmpty()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private List<String> objective(Worths worths) {
        String most = switch (worths.objective()) {
            case VALUE -> "";
            case RISK -> "collision risk";
            case MASS -> "mass";
            case COUNT -> "objects";
        };
        List<String> sentences = new ArrayList<>(
                List.of(
                        most.isEmpty()
                                ? values()
                                : "The campaign takes the most " + most
                                        + " that the limits allow, and then spends the least."
                                        + (worths.askedObjective() == worths.objective()
                                                ? ""
                                                : " It would go by collision risk, but that needs the whole sky as a population.")));
        worths.usualLaunches()
                .ifPresent(launches -> sentences.add("Neither a budget nor a number of launches is given, so up to "
                        + launches + " launches are planned."));
        return sentences;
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
        String launch = "A launch costs " + shown(RuleKey.BASE_COST_MEUR) + " MEUR (millions of euros)"
                + price(RuleKey.LAUNCH_MEUR_PER_TONNE, ", plus %s MEUR a tonne")
                + price(
                        RuleKey.ALPHA_MEUR_PER_KG2,
                        ", plus %s MEUR times the square of the kilograms of propellant and kits")
                + ".";
        return launch
                + price(RuleKey.SERVICER_COST_MEUR, " A servicer costs %s MEUR.")
                + price(RuleKey.KIT_COST_MEUR, " A kit costs %s MEUR.")
                + price(RuleKey.OPERATIONS_MEUR_PER_YEAR, " A year of operations costs %s MEUR.")
                + (rules.isEarth() ? " The presets' prices are examples." : "");
    }

    private String price(RuleKey<Double> key, String sentence) {
        return rules.find(key)
                .filter(meur -> meur > 0)
                .map(meur -> sentence.replace("%s", shown(meur)))
                .orElse("");
    }

    private String values() {
        return "An object with no value of its own is worth "
                + rules.find(RuleKey.VALUE_MEUR_PER_TONNE)
                        .map(meur -> shown(meur) + " MEUR a tonne or, with no mass, ")
                        .orElse("")
                + shown(rules.unremovedCostMeur())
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
