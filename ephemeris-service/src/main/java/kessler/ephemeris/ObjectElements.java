package kessler.ephemeris;

import kessler.orbits.Debris;
import kessler.orbits.Elements;
import org.hipparchus.util.MathUtils;

/** An object's elements at an epoch, and the rates at which they drift. */
record ObjectElements(
        int id,
        String name,
        double epochMjd2000,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad,
        double nodeRad,
        double pericentreArgumentRad,
        double meanAnomalyRad,
        double nodeRateRadPerS,
        double pericentreRateRadPerS,
        double meanMotionRadPerS) {

    static ObjectElements of(Debris debris) {
        return at(debris, debris.elements().epochMjd2000());
    }

    /** The three angles that drift are brought between 0 and 2π. */
    static ObjectElements at(Debris debris, double epochMjd2000) {
        Elements elements = debris.elements().driftedTo(epochMjd2000);
        return new ObjectElements(
                debris.id(),
                debris.name(),
                epochMjd2000,
                elements.semiMajorAxisM(),
                elements.eccentricity(),
                elements.inclinationRad(),
                MathUtils.normalizeAngle(elements.nodeRad(), Math.PI),
                MathUtils.normalizeAngle(elements.pericentreArgumentRad(), Math.PI),
                MathUtils.normalizeAngle(elements.meanAnomalyRad(), Math.PI),
                elements.nodeRateRadPerS(),
                elements.pericentreRateRadPerS(),
                elements.meanMotionRadPerS());
    }
}
