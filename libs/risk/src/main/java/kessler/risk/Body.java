package kessler.risk;

import kessler.motion.earth.MeanDecay;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;

/**
 * An object as the measure of risk sees it.
 *
 * @param areaM2 the mean cross-section
 * @param assumed whether no table gives its mass
 * @param working whether it is listed as working, and so dodges
 */
public record Body(
        int id,
        double perigeeKm,
        double apogeeKm,
        double inclinationDeg,
        double massKg,
        double areaM2,
        boolean assumed,
        boolean working) {
    /** For an object with no basis for a size of its own: round figures for the middle of its type in low orbit. */
    private record Size(double massKg, double areaM2) {
        static Size usualFor(ObjectType type) {
            return switch (type) {
                case STAGE -> new Size(1400, 10);
                case PAYLOAD -> new Size(200, 2);
                case FRAGMENT, UNKNOWN -> new Size(0.2, 0.02);
            };
        }
    }

    /** An area grows as this power of a mass, in objects of one build. */
    private static final double AREA_POWER = 2.0 / 3;

    private static final double LEAST_INTACT_KG = 50;

    public static Body of(Debris debris) {
        Elements elements = debris.elements();
        DebrisProperties known = debris.properties();
        double axisM = known.get(DebrisProperties.Quantity.SGP4_AXIS_M).orElse(elements.semiMajorAxisM());
        double massKg = known.likelyMassKg().orElse(Size.usualFor(debris.type()).massKg);
        Size like = Size.usualFor(
                massKg >= LEAST_INTACT_KG && debris.type() != ObjectType.STAGE ? ObjectType.PAYLOAD : debris.type());
        return new Body(
                debris.id(),
                (axisM * (1 - elements.eccentricity()) - Earth.RADIUS_M) / 1000,
                (axisM * (1 + elements.eccentricity()) - Earth.RADIUS_M) / 1000,
                Math.toDegrees(elements.inclinationRad()),
                massKg,
                known.likelyAreaM2().orElse(like.areaM2 * Math.pow(massKg / like.massKg, AREA_POWER)),
                known.massKg().isEmpty(),
                known.status() == Status.WORKING);
    }

    public Body withHeights(double otherPerigeeKm, double otherApogeeKm) {
        return new Body(id, otherPerigeeKm, otherApogeeKm, inclinationDeg, massKg, areaM2, assumed, working);
    }

    Body withAssumedMassTimes(double factor) {
        return assumed
                ? new Body(id, perigeeKm, apogeeKm, inclinationDeg, factor * massKg, areaM2, true, working)
                : this;
    }

    boolean heavy() {
        return massKg >= LEAST_INTACT_KG;
    }

    double radiusM() {
        return Math.sqrt(areaM2 / Math.PI);
    }

    MeanDecay.Place start() {
        return new MeanDecay.Place(0, 1000 * perigeeKm, 1000 * apogeeKm);
    }
}
