package kessler.exports.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How a sheet shows a column: mass_kg is headed "Mass (kg)", and its numbers have one decimal. */
record Heading(String text, String numberFormat) {
    private static final String GENERAL = "General";

    private record Unit(String suffix, String symbol, String numberFormat) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("_kg", "kg", "#,##0.0"),
            new Unit("_km", "km", "#,##0.0"),
            new Unit("_mps", "m/s", "#,##0.0"),
            new Unit("_meur", "MEUR", "#,##0.00"),
            new Unit("_deg", "deg", "0.00"),
            new Unit("_days", "days", "#,##0.0"),
            new Unit("_fragment_years", "fragment-years", "#,##0.0"),
            new Unit("_s", "s", GENERAL),
            new Unit("_n", "N", GENERAL),
            new Unit("_utc", "UTC", GENERAL));

    private static final Map<String, String> RATIOS =
            Map.of("casualty_risk", "0.0E+00", "share_of_risk", "0.00%", "collisions_avoided", "0.000");

    static Heading of(String column) {
        return UNITS.stream()
                .filter(unit -> column.endsWith(unit.suffix()))
                .findFirst()
                .map(unit -> new Heading(
                        words(column.substring(
                                        0, column.length() - unit.suffix().length())) + " (" + unit.symbol() + ")",
                        unit.numberFormat()))
                .orElseGet(() -> new Heading(words(column), RATIOS.getOrDefault(column, GENERAL)));
    }

    private static String words(String name) {
        String words = name.replace("delta_v", "Δv").replace('_', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
