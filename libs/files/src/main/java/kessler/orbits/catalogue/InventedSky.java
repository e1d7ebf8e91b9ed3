package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Status;

/** Draws a sky of invented objects that is crowded enough to give figures of risk: stages, satellites and fragments. */
public final class InventedSky {
    /** The start of 2060, which is later than any real elements. */
    private static final double EPOCH_MJD2000 = 21_915;

    /** Orbits are drawn about the altitude with a deviation of the spread, and about the inclination with 0.2°. */
    private record Family(
            String name,
            int count,
            double altitudeKm,
            double spreadKm,
            double inclinationDeg,
            double massKg,
            double areaM2) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("HEAVY R/B", 24, 840, 12, 71, 8000, 35),
            new Family("POLAR R/B", 60, 800, 50, 98.5, 2500, 15),
            new Family("MEDIUM R/B", 240, 960, 25, 83, 1400, 10),
            new Family("DEAD SATELLITE", 300, 900, 90, 74, 700, 5),
            new Family("WORKING SATELLITE", 200, 700, 60, 98, 500, 6),
            new Family("POLAR DEB", 3000, 850, 110, 98.8, 0.5, 0.03),
            new Family("OTHER DEB", 1600, 780, 90, 74, 0.5, 0.03));

    private InventedSky() {}

    public static Catalogue generate(long seed) {
        Random random = new Random(seed);
        List<Debris> objects = new ArrayList<>();
        for (Family family : FAMILIES) {
            DebrisProperties properties = DebrisProperties.NONE
                    .with(DebrisProperties.Quantity.MASS_KG, family.massKg)
                    .with(DebrisProperties.Quantity.AREA_M2, family.areaM2)
                    .with(family.name.startsWith("WORKING") ? Status.WORKING : Status.DEAD);
            for (int member = 0; member < family.count; member++) {
                Elements elements = new Elements(
                        EPOCH_MJD2000,
                        Earth.RADIUS_M
                                + 1000 * Math.max(400, family.altitudeKm + family.spreadKm * random.nextGaussian()),
                        0.004 * random.nextDouble(),
                        Math.toRadians(family.inclinationDeg + 0.2 * random.nextGaussian()),
                        2 * Math.PI * random.nextDouble(),
                        2 * Math.PI * random.nextDouble(),
                        2 * Math.PI * random.nextDouble());
                objects.add(new Debris(objects.size() + 1, "INVENTED " + family.name, elements, properties));
            }
        }
        return Catalogue.of(objects);
    }
}
