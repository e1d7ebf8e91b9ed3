package kessler.orbits.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A kind of number, and the units that tables give it in. */
@SuppressWarnings("ImmutableEnumChecker") // The map is filled once.
enum Measure {
    MASS(
            "kg",
            600_000,
            "1 kg kgs kilogram kilograms",
            "1000 t tonne tonnes metricton metrictons 1000kg",
            "0.001 g gram grams",
            "0.45359237 lb lbs lbm pound pounds"),
    AREA("m²", 1000, "1 m2 sqm squaremetres squaremeters", "0.0001 cm2", "0.09290304 ft2 sqft"),
    MONEY(
            "MEUR",
            100_000,
            "1 meur eurm meuro meuros mioeur millioneur millioneuros eurmillion eurmillions",
            "0.001 keur eurk",
            "0.000001 eur euro euros"),
    DURATION("days", 10_000, "1 d day days", "7 week weeks"),
    HEIGHT("km", 1e7, "1 km", "0.001 m"),
    ANGLE("degrees", 180, "1 deg degree degrees"),
    /** A number with no unit, or with one that its field's name holds. */
    PLAIN("", 1);

    private final String usualUnit;
    private final double rareAbove;
    private final Map<String, BigDecimal> scales = new HashMap<>();

    /** Each unit is its size in the usual one, and then its spellings. */
    Measure(String usualUnit, double rareAbove, String... units) {
        this.usualUnit = usualUnit;
        this.rareAbove = rareAbove;
        for (String unit : units) {
            String[] words = unit.split(" ");
            Arrays.stream(words).skip(1).forEach(word -> scales.put(word, new BigDecimal(words[0])));
        }
    }

    String usualUnit() {
        return usualUnit;
    }

    /** Whether hardly any object has a value this large, in the usual unit. */
    boolean isRare(double value) {
        return value > rareAbove;
    }

    String unitPattern() {
        return String.join("|", scales.keySet());
    }

    Optional<BigDecimal> scaleOf(String unit) {
        return Optional.ofNullable(scales.get(unit));
    }
}
