package kessler.orbits.files;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static kessler.orbits.text.Numbers.exact;

import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.LaunchPeriod;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.SolarMonth;
import kessler.orbits.text.Text;

/** Each kind of rule's value, from YAML and back to it. */
@SuppressWarnings("unchecked") // A key's kind fixes the type of its value.
final class RuleValues {
    private static final List<String> SERVICER_KEYS = List.of("at", "date", "propellant_kg", "kits");

    private static final Pattern BETWEEN_DAYS = Pattern.compile("(?i) (?:to|-) |\\.\\.|–|/(?=\\d{4}-)");

    private RuleValues() {}

    static <T> void set(
            Rules.Builder rules, RuleKey<T> key, YamlValue value, Function<YamlValue, List<Mission>> missions) {
        if (value.isNull() && key.example().isPresent()) {
            rules.clear(key);
            return;
        }
        Object read = switch (key.kind()) {
            case NUMBER -> value.number();
            case WHOLE -> value.whole();
            case SHARE -> value.share();
            case EPOCH -> value.epochMjd2000();
            case HOURS -> value.hours();
            case CHOICE -> choice(key, value);
            case IDS -> value.items().stream().map(YamlValue::id).collect(toSet());
            case VALUES -> values(value);
            case MISSIONS -> missions.apply(value);
            case SERVICERS -> value.items().stream().map(RuleValues::servicer).toList();
            case SEQUENCES -> sequences(value);
            case LAUNCH_PERIODS ->
                value.items().stream().map(RuleValues::launchPeriod).toList();
            case SOLAR_MONTHS -> solarMonths(value);
        };
        rules.set(key, (T) read);
    }

    /** The text after the key's colon: empty for an empty list, and starting with a line break for any other. */
    static String write(RuleKey<?> key, Object value) {
        return switch (key.kind()) {
            case NUMBER, WHOLE, SHARE, HOURS -> exact(((Number) value).doubleValue());
            case EPOCH -> epoch((Double) value);
            case CHOICE -> spelling(value);
            case IDS -> indented(((Set<Integer>) value).stream().sorted().map(id -> "- " + id));
            case VALUES ->
                indented(new TreeMap<>((Map<Integer, Double>) value)
                        .entrySet().stream().map(entry -> entry.getKey() + ": " + exact(entry.getValue())));
            case MISSIONS ->
                indented(((List<Mission>) value)
                        .stream()
                                .flatMap(mission ->
                                        ("- |\n" + MissionFile.write(mission).indent(2)).lines()));
            case SERVICERS ->
                indented(((List<Servicer>) value)
                        .stream()
                                .map(servicer ->
                                        "- {at: " + servicer.atId() + ", date: " + epoch(servicer.dateMjd2000())
                                                + ", propellant_kg: " + exact(servicer.propellantKg()) + ", kits: "
                                                + servicer.kits() + "}"));
            case SEQUENCES, LAUNCH_PERIODS ->
                indented(((List<?>) value).stream().map(item -> "- " + item));
            case SOLAR_MONTHS ->
                indented(((List<SolarMonth>) value)
                        .stream()
                                .map(month -> month.month() + ": [" + exact(month.f107Sfu()) + ", " + exact(month.ap())
                                        + (month.forecast() ? ", forecast]" : "]")));
        };
    }

    static <T> T choice(RuleKey<T> key, YamlValue value) {
        String given = switch (value.text().toLowerCase(Locale.ROOT)) {
            case "yes", "on" -> "true";
            case "no", "off" -> "false";
            default -> value.text();
        };
        return key.choices().stream()
                .filter(choice -> spelling(choice).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> value.error(key + " is " + Text.quote(value.text()) + ". Choose "
                        + key.choices().stream().map(RuleValues::spelling).collect(joining(" or "))));
    }

    private static String spelling(Object choice) {
        return choice.toString().toLowerCase(Locale.ROOT);
    }

    private static Map<Integer, Double> values(YamlValue map) {
        Map<Integer, Double> values = new HashMap<>();
        map.entries().forEach((key, value) -> {
            int id = YamlValue.idOf(key)
                    .orElseThrow(() -> value.error(Text.quote(key) + " is not an id. Write pairs such as 25730: 80"));
            if (values.put(id, value.number()) != null) {
                throw value.error("debris " + id + " has two values. Keep one of the two");
            }
        });
        return values;
    }

    private static Servicer servicer(YamlValue item) {
        Map<String, YamlValue> entries = item.entries();
        entries.forEach((name, value) -> {
            if (!SERVICER_KEYS.contains(name)) {
                throw value.error(
                        "in_orbit has " + Text.quote(name) + ". A servicer has " + String.join(", ", SERVICER_KEYS));
            }
        });
        Function<String, YamlValue> required = name -> {
            YamlValue value = entries.get(name);
            if (value == null) {
                throw item.error("in_orbit has a servicer with no " + name + ". Write it as in "
                        + RuleKey.IN_ORBIT.example().orElseThrow());
            }
            return value;
        };
        YamlValue kits = entries.get("kits");
        return new Servicer(
                required.apply("at").id(),
                required.apply("date").epochMjd2000(),
                required.apply("propellant_kg").number(),
                kits == null ? 0 : kits.whole());
    }

    /** One day, or the first and the last: as a pair, or with "to", "..", a dash or a slash between them. */
    private static LaunchPeriod launchPeriod(YamlValue item) {
        List<String> days = item.isList()
                ? item.items().stream().map(YamlValue::text).toList()
                : List.of(BETWEEN_DAYS.split(item.text(), -1));
        if (days.isEmpty() || days.size() > 2 || !days.stream().allMatch(Epochs::isDate)) {
            throw item.error("launch_dates has " + Text.quote(String.join(", ", days)) + ". Write days and spans as in "
                    + RuleKey.LAUNCH_DATES.example().orElseThrow());
        }
        return new LaunchPeriod(
                Math.floor(Epochs.parse(days.get(0))), Math.floor(Epochs.parse(days.get(days.size() - 1))));
    }

    /** A plain list of ids is one sequence. */
    private static List<List<Integer>> sequences(YamlValue list) {
        boolean single = !list.items().isEmpty() && list.items().stream().noneMatch(YamlValue::isList);
        return (single ? Stream.of(list) : list.items().stream())
                .map(order -> order.items().stream().map(YamlValue::id).toList())
                .toList();
    }

    private static List<SolarMonth> solarMonths(YamlValue map) {
        List<SolarMonth> months = new ArrayList<>();
        map.entries().forEach((key, value) -> {
            String fault = "space_weather has " + Text.quote(key) + ". Write a month with its F10.7 and Ap, as in"
                    + " 2028-01: [120, 11], or [120, 11, forecast]";
            List<YamlValue> pair = value.items();
            boolean forecast = pair.size() == 3 && pair.get(2).text().equalsIgnoreCase("forecast");
            if (pair.size() != 2 && !forecast) {
                throw value.error(fault);
            }
            try {
                months.add(new SolarMonth(
                        YearMonth.parse(key), pair.get(0).number(), pair.get(1).number(), forecast));
            } catch (DateTimeParseException e) {
                throw value.error(fault);
            }
        });
        return months;
    }

    /** A whole day is written as its date. Any other epoch stays a number, which loses nothing. */
    private static String epoch(double epochMjd2000) {
        return epochMjd2000 == Math.rint(epochMjd2000) ? Epochs.toDate(epochMjd2000) : exact(epochMjd2000);
    }

    private static String indented(Stream<String> lines) {
        return lines.map(line -> "\n  " + line).collect(joining());
    }
}
