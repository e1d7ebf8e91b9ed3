package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.DebrisProperties.Trait;
import kessler.orbits.ObjectType;
import kessler.orbits.text.Text;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Works out the masses and areas that no table gives, and keeps them apart from the given ones. */
final class AssumedSizes {
    /** By radar size, the pieces of a break-up, which have about 0.1 m²/kg. Five in six are small. */
    private static final Map<String, Size> PIECES =
            Map.of("small", new Size(0.3, 0.03), "medium", new Size(3, 0.3), "large", new Size(30, 3));

    /** Likewise, the medians of the debris of which DISCOS knows the mass: whole parts that were cast off. */
    private static final Map<String, Size> PARTS =
            Map.of("small", new Size(1, 0.03), "medium", new Size(50, 0.2), "large", new Size(1000, 8));

    /** The area of an object of 1 kg. With the power, it is within a factor of two for two derelicts in three. */
    private static final double UNIT_AREA_M2 = 0.04;

    private static final double AREA_POWER = 0.75;

    /** A series is one design if its quartiles are within this factor. IRIDIUM is, and COSMOS is not. */
    private static final double SERIES_SPREAD = 1.5;

    private static final int LEAST_IN_A_SERIES = 3;
    private static final int IDS_IN_A_NOTE = 50;

    private static final Pattern SERIAL = Pattern.compile("(?:[ -]\\d{1,6}[A-Z]?|\\s?\\([^()]*\\)){1,3}$");
    private static final Pattern NO_NAME = Pattern.compile("|OBJECT\\b.*|TBA\\b.*|UNKNOWN.*");

    private record Size(double massKg, double areaM2) {}

    private AssumedSizes() {}

    static Catalogue filledIn(Catalogue catalogue) {
        Namesakes masses = new Namesakes(catalogue, Quantity.MASS_KG);
        Namesakes areas = new Namesakes(catalogue, Quantity.AREA_M2);
        return catalogue.withProperties(debris -> filledIn(debris, masses, areas));
    }

    private static DebrisProperties filledIn(Debris debris, Namesakes masses, Namesakes areas) {
        DebrisProperties known = debris.properties();
        boolean fragment = debris.type() == ObjectType.FRAGMENT;
        Optional<Size> usual = fragment && known.massKg().isEmpty() ? sizeOfFragment(debris) : Optional.empty();
        if (known.massKg().isEmpty()) {
            Optional<Double> massKg = fragment ? usual.map(Size::massKg) : masses.medianFor(debris);
            known = massKg.isPresent() ? known.with(Quantity.ASSUMED_MASS_KG, massKg.get()) : known;
        }
        if (known.areaM2().isEmpty()) {
            Optional<Double> areaM2 = fragment ? usual.map(Size::areaM2) : areas.medianFor(debris);
            OptionalDouble massKg = known.likelyMassKg();
            if (areaM2.isPresent()) {
                known = known.with(Quantity.ASSUMED_AREA_M2, areaM2.get());
            } else if (massKg.isPresent() && known.assumedAreaM2().isEmpty()) {
                known = known.with(
                        Quantity.ASSUMED_AREA_M2, UNIT_AREA_M2 * StrictMath.pow(massKg.getAsDouble(), AREA_POWER));
            }
        }
        return known;
    }

    /** A name such as ARIANE 5 DEB (SYLDA) is that of a whole part, which may weigh half a tonne. */
    private static Optional<Size> sizeOfFragment(Debris debris) {
        return debris.properties()
                .get(Trait.RADAR_SIZE)
                .or(() -> debris.name().contains("(") ? Optional.empty() : Optional.of("small"))
                .map((debris.name().contains("(") ? PARTS : PIECES)::get);
    }

    /** Sentences on the objects whose mass or area is assumed, and on those with no mass if others have one. */
    static List<String> notes(Catalogue catalogue) {
        List<String> notes = new ArrayList<>();
        Predicate<Debris> fragment = debris -> debris.type() == ObjectType.FRAGMENT;
        Predicate<Debris> mass = debris -> debris.properties().massKg().isEmpty()
                && debris.properties().assumedMassKg().isPresent();
        Predicate<Debris> area = debris -> debris.properties().areaM2().isEmpty()
                && debris.properties().assumedAreaM2().isPresent();
        note(notes, catalogue, mass.and(fragment.negate()), "Masses assumed, as the median of namesakes");
        note(
                notes,
                catalogue,
                mass.and(fragment),
                "Masses assumed for fragments, by their radar size: 0.3, 3 or 30 kg, or for a named part 1, 50 or 1,000 kg");
        note(notes, catalogue, area, "Areas assumed, from namesakes, the radar size or the mass");
        if (catalogue.debris().stream()
                .anyMatch(debris -> debris.properties().likelyMassKg().isPresent())) {
            note(notes, catalogue, debris -> debris.properties().likelyMassKg().isEmpty(), "Objects with no mass");
        }
        return notes;
    }

    private static void note(List<String> notes, Catalogue catalogue, Predicate<Debris> test, String what) {
        List<Integer> ids =
                catalogue.debris().stream().filter(test).map(Debris::id).toList();
        if (!ids.isEmpty()) {
            notes.add(what + ": " + Text.listed(ids, ids.size() > IDS_IN_A_NOTE ? 10 : IDS_IN_A_NOTE) + ".");
        }
    }

    /** The median of one quantity over the intact objects of one name, or else of one numbered series. */
    private static final class Namesakes {
        private final Map<String, Double> byName = new HashMap<>();
        private final Map<String, Double> bySeries = new HashMap<>();

        Namesakes(Catalogue catalogue, Quantity key) {
            Map<String, List<Double>> names = new HashMap<>();
            Map<String, List<Double>> series = new HashMap<>();
            for (Debris debris : catalogue.debris()) {
                OptionalDouble value = debris.properties().get(key);
                String name = nameOf(debris);
                if (value.isPresent()
                        && debris.type() != ObjectType.FRAGMENT
                        && !NO_NAME.matcher(name).matches()) {
                    names.computeIfAbsent(name, unused -> new ArrayList<>()).add(value.getAsDouble());
                    series.computeIfAbsent(seriesOf(name), unused -> new ArrayList<>())
                            .add(value.getAsDouble());
                }
            }
            names.forEach((name, values) -> byName.put(name, percentile(values, 50)));
            series.forEach((name, values) -> {
                if (values.size() >= LEAST_IN_A_SERIES
                        && percentile(values, 75) <= SERIES_SPREAD * percentile(values, 25)) {
                    bySeries.put(name, percentile(values, 50));
                }
            });
        }

        Optional<Double> medianFor(Debris debris) {
            return byName.isEmpty()
                    ? Optional.empty()
                    : Optional.ofNullable(byName.get(nameOf(debris)))
                            .or(() -> Optional.ofNullable(bySeries.get(seriesOf(nameOf(debris)))));
        }

        private static String nameOf(Debris debris) {
            return debris.name().toUpperCase(Locale.ROOT);
        }

        private static String seriesOf(String name) {
            return SERIAL.matcher(name).replaceFirst("");
        }

        private static double percentile(List<Double> values, double share) {
            return new Percentile()
                    .evaluate(values.stream().mapToDouble(value -> value).toArray(), share);
        }
    }
}
