package kessler.planner.api;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.SolarMonth;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One set of rules in both the forms that a request takes. Each reads back as the same rules. */
public record RuleSheet(
        @Schema(description = "A rules file, with comments") String text,
        @Schema(description = VALUES) Map<String, Object> values) {

    static final String VALUES = "Each key of the model that has a value, and null for an optional one that has none";

    static RuleSheet of(Rules rules) {
        return new RuleSheet(RulesFile.commented(rules), valuesOf(rules));
    }

    private static Map<String, Object> valuesOf(Rules rules) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (RuleKey<?> key : RuleKey.all()) {
            if (key.appliesTo(rules.get(RuleKey.MODEL))) {
                rules.find(key)
                        .map(value -> plain(key, value))
                        .or(() -> key.example()
                                .filter(example -> key.isOptionalIn(rules.get(RuleKey.MODEL)))
                                .map(optional -> NullNode.getInstance()))
                        .ifPresent(value -> values.put(key.name(), value));
            }
        }
        return values;
    }

    @SuppressWarnings("unchecked") // A key's kind fixes the type of its value.
    private static Object plain(RuleKey<?> key, Object value) {
        return switch (key.kind()) {
            case NUMBER, WHOLE, SHARE, HOURS, SEQUENCES -> value;
            case LAUNCH_PERIODS ->
                ((List<?>) value).stream().map(String::valueOf).toList();
            case EPOCH -> epoch((Double) value);
            case CHOICE -> spelling(value);
            case IDS -> new TreeSet<>((Set<Integer>) value);
            case VALUES -> new TreeMap<>((Map<Integer, Double>) value);
            case MISSIONS ->
                ((List<Mission>) value).stream().map(MissionFile::write).toList();
            case SERVICERS ->
                ((List<Servicer>) value).stream().map(RuleSheet::servicer).toList();
            case SOLAR_MONTHS -> months((List<SolarMonth>) value);
        };
    }

    static String spelling(Object choice) {
        return choice.toString().toLowerCase(Locale.ROOT);
    }

    private static Map<String, Object> servicer(Servicer servicer) {
        return new TreeMap<>(Map.of(
                "at", servicer.atId(),
                "date", epoch(servicer.dateMjd2000()),
                "propellant_kg", servicer.propellantKg(),
                "kits", servicer.kits()));
    }

    static Map<String, List<Object>> months(List<SolarMonth> months) {
        Map<String, List<Object>> byMonth = new LinkedHashMap<>();
        months.forEach(month -> byMonth.put(
                month.month().toString(),
                month.forecast()
                        ? List.of(month.f107Sfu(), month.ap(), "forecast")
                        : List.of(month.f107Sfu(), month.ap())));
        return byMonth;
    }

    /** A whole day is its date. Any other epoch stays MJD2000, which loses nothing. */
    private static Object epoch(double epochMjd2000) {
        return epochMjd2000 == Math.rint(epochMjd2000) ? Epochs.toDate(epochMjd2000) : Double.valueOf(epochMjd2000);
    }
}
