package kessler.transfers.internal.electric;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.transfers.internal.earth.Sun;
import kessler.transfers.internal.impulsive.FastTrig;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How much the Earth's shadow is in the way of an arc of thrust, on average over the arc.
 *
 * @param depth the sine of half the shadow's arc, which is also how lopsided thrust through all the daylight is
 * @param overNode the same, weighted by how nearly the shadow lies on a node, where thrust tilts the orbit best
 */
record Shade(double depth, double overNode) {
    static final Shade NONE = new Shade(0, 0);

    private static final int POINTS = 3;

    /** Over the days that follow an orbit's epoch or, if they are negative, lead up to it. */
    static Shade over(Elements orbit, double days, double radiusM, double nodeRadPerS) {
        double cosTilt = FastTrig.cos(orbit.inclinationRad());
        double sinTilt = FastTrig.sin(orbit.inclinationRad());
        double ratio = Math.min(1, Earth.RADIUS_M / radiusM);
        double depth = 0;
        double overNode = 0;
        for (int point = 0; point < POINTS; point++) {
            double afterDays = days * (point + 0.5) / POINTS;
            Vector3D sun = Sun.roughDirection(orbit.epochMjd2000() + afterDays);
            double nodeRad = orbit.nodeRad() + nodeRadPerS * afterDays * Earth.DAY_S;
            double cosNode = FastTrig.cos(nodeRad);
            double sinNode = FastTrig.sin(nodeRad);
            double toNode = sun.getX() * cosNode + sun.getY() * sinNode;
            double toApex = (sun.getY() * cosNode - sun.getX() * sinNode) * cosTilt + sun.getZ() * sinTilt;
            double inPlane = toNode * toNode + toApex * toApex + Double.MIN_NORMAL;
            double sine = Math.sqrt(Math.max(0, 1 - (1 - ratio * ratio) / inPlane));
            depth += sine / POINTS;
            overNode += sine * toNode * toNode / inPlane / POINTS;
        }
        return new Shade(depth, overNode);
    }

    /** The share of a revolution in daylight, by the first terms of the arcsine. */
    double daylightShare() {
        double squared = depth * depth;
        return 1 - depth * (1 + squared / 6 + squared * squared / 6) / Math.PI;
    }
}
