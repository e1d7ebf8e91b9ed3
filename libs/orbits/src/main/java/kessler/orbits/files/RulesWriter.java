package kessler.orbits.files;

import static java.util.stream.Collectors.joining;
import static kessler.orbits.spi.text.Numbers.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/** Writes rules as YAML that names no other file. */
final class RulesWriter {
    private RulesWriter() {}

    static String plain(Rules rules) {
        return Arrays.stream(RuleKey.values())
                .flatMap(key -> entry(key, rules).stream())
                .collect(joining("\n", "", "\n"));
    }

    static String commented(Rules rules) {
        return Arrays.stream(RuleKey.values())
                .map(key -> "# " + key.meaning() + "\n"
                        + entry(key, rules).orElse("# " + key.text() + ": " + key.example()))
                .collect(joining("\n\n", "", "\n"));
    }

    private static Optional<String> entry(RuleKey key, Rules rules) {
        return Optional.of(value(key, rules))
                .filter(value -> !value.isEmpty())
                .map(value -> key.text() + (value.startsWith("\n") ? ":" : ": ") + value);
    }

    /** Empty where the rules have no value for the key. */
    private static String value(RuleKey key, Rules rules) {
        return switch (key) {
            case VERSION -> exact(RulesFile.VERSION);
            case BASE -> "";
            case DRY_MASS_KG -> exact(rules.dryMassKg());
            case MAX_PROPELLANT_KG -> exact(rules.maxPropellantKg());
            case KIT_MASS_KG -> exact(rules.kitMassKg());
            case ISP_S -> exact(rules.ispS());
            case WINDOW_START -> epoch(rules.windowStartMjd2000());
            case WINDOW_END -> epoch(rules.windowEndMjd2000());
            case MIN_STAY_DAYS -> exact(rules.minStayDays());
            case MAX_LEG_DAYS -> exact(rules.maxLegDays());
            case MISSION_GAP_DAYS -> exact(rules.missionGapDays());
            case CONCURRENT_MISSIONS -> exact(rules.concurrentMissions());
            case MIN_PERICENTRE_M -> exact(rules.minPericentreM());
            case MAX_DSM_PER_LEG -> exact(rules.maxDsmPerLeg());
            case BASE_COST_MEUR -> exact(rules.baseCostMeur());
            case ALPHA_MEUR_PER_KG2 -> exact(rules.alphaMeurPerKg2());
            case UNREMOVED_COST_MEUR -> exact(rules.unremovedCostMeur());
            case MAX_LAUNCHES ->
                rules.maxLaunches().isPresent() ? exact(rules.maxLaunches().getAsInt()) : "";
            case BUDGET_MEUR ->
                rules.budgetMeur().isPresent() ? exact(rules.budgetMeur().getAsDouble()) : "";
            case VALUES_MEUR -> values(rules.valuesMeur());
            case MUST_REMOVE -> ids(rules.mustRemove());
            case MUST_NOT_REMOVE -> ids(rules.mustNotRemove());
            case FIXED_MISSIONS -> missions(rules.fixedMissions());
        };
    }

    /** A whole day is written as its date. Any other epoch stays a number, which loses nothing. */
    private static String epoch(double epochMjd2000) {
        return epochMjd2000 == Math.rint(epochMjd2000) ? Epochs.toDate(epochMjd2000) : exact(epochMjd2000);
    }

    private static String values(Map<Integer, Double> valuesMeur) {
        return indented(new TreeMap<>(valuesMeur)
                .entrySet().stream().map(entry -> entry.getKey() + ": " + exact(entry.getValue())));
    }

    private static String ids(Set<Integer> ids) {
        return indented(ids.stream().sorted().map(id -> "- " + id));
    }

    private static String missions(List<Mission> missions) {
        return indented(missions.stream()
                .flatMap(mission -> ("- |\n" + MissionFile.write(mission).indent(2)).lines()));
    }

    private static String indented(Stream<String> lines) {
        return lines.map(line -> "\n  " + line).collect(joining());
    }
}
