package kessler.search;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** Small catalogues that are quick to plan: a few planes, each with several objects, and a window of one year. */
public final class Cloud {
    public static final Rules RULES = Rules.KESSLER.toBuilder()
            .windowStartMjd2000(24000)
            .windowEndMjd2000(24365)
            .build();

    /** A chemical servicer with short legs, so that its missions are quick to validate. */
    public static final Rules EARTH = Rules.CHEMICAL.toBuilder()
            .windowStartMjd2000(24180)
            .windowEndMjd2000(24330)
            .set(RuleKey.MIN_STAY_DAYS, 3.0)
            .set(RuleKey.MAX_LEG_DAYS, 25.0)
            .set(RuleKey.MISSION_GAP_DAYS, 5.0)
            .build();

    private Cloud() {}

    /** The same objects, as a later set of elements has them: each a little higher or lower, and further on. */
    public static Catalogue newer(Catalogue catalogue) {
        SplittableRandom random = new SplittableRandom(1);
        return Catalogue.of(catalogue.debris().stream()
                .map(debris -> {
                    Elements old = debris.elements();
                    return new Debris(
                            debris.id(),
                            debris.name(),
                            new Elements(
                                    old.epochMjd2000(),
                                    old.semiMajorAxisM() + random.nextDouble(-500, 500),
                                    old.eccentricity(),
                                    old.inclinationRad(),
                                    old.nodeRad() + random.nextDouble(0.005),
                                    old.pericentreArgumentRad(),
                                    old.meanAnomalyRad() + 1));
                })
                .toList());
    }

    /** With this property for these objects, by id. */
    public static Catalogue with(Catalogue catalogue, DebrisProperties.Quantity key, Map<Integer, Double> values) {
        Map<Integer, DebrisProperties> properties = new HashMap<>();
        values.forEach((id, value) -> properties.put(id, DebrisProperties.NONE.with(key, value)));
        return Catalogue.of(catalogue.debris(), properties);
    }

    /** Objects of one to nine tonnes, in no order. Each is heavy enough to need a controlled re-entry. */
    public static Catalogue weighed(Catalogue catalogue) {
        SplittableRandom random = new SplittableRandom(catalogue.debris().size());
        Map<Integer, Double> massesKg = new HashMap<>();
        catalogue.debris().forEach(debris -> massesKg.put(debris.id(), Math.rint(random.nextDouble(1000, 9000))));
        return with(catalogue, DebrisProperties.Quantity.MASS_KG, massesKg);
    }

    /** Ids start at 100. Object 100 + k is in plane k modulo the number of planes. */
    public static Catalogue of(int size, int planes, double inclinationDeg) {
        SplittableRandom random = new SplittableRandom(size);
        return Catalogue.of(IntStream.range(0, size)
                .mapToObj(index -> new Debris(
                        100 + index,
                        "",
                        new Elements(
                                24180,
                                random.nextDouble(7.13e6, 7.16e6),
                                random.nextDouble(0.01),
                                Math.toRadians(inclinationDeg + random.nextDouble(0.2)),
                                2 * Math.PI * (index % planes) / planes + random.nextDouble(0.06),
                                random.nextDouble(7),
                                random.nextDouble(7))))
                .toList());
    }
}
