package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.TURN_RAD;
import static kessler.motion.MeanOrbit.wrapRad;

import kessler.orbits.Earth;
import kessler.transfers.internal.earth.Sun;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The arc of a revolution in which the thruster may fire, in mean argument of latitude. */
record Daylight(double centreRad, double halfWidthRad) {
    static final Daylight UNBROKEN = new Daylight(0, Math.PI);

    /** A plan counts on no more of the daylight than this: two pulses that fill it follow the primer poorly. */
    static final double USABLE_SHARE = 0.88;

    /** How far under its mean perigee a spacecraft can be, from J2's short-period terms and one train's thrust. */
    private static final double DIP_M = 35_000;

    /** Covers the 10 s that a pulse keeps clear of the shadow, and how far a train falls out of step with its orbit. */
    private static final double CLEARANCE_RAD = 0.05;

    /** The true anomaly is within this many eccentricities of the mean one. */
    private static final double CENTRE_PER_ECCENTRICITY = 2.1;

    /** The arc that stays clear of the Earth's cylindrical shadow for so long, about the orbit's epoch. */
    static Daylight of(Thruster thruster, NodalOrbit orbit, double mjd2000, double spanS) {
        if (thruster.firesInEclipse()) {
            return UNBROKEN;
        }
        double turnRad = orbit.rates().nodeRadPerS() * spanS / 2;
        double halfDays = spanS / 2 / Earth.DAY_S;
        Daylight first = at(orbit, orbit.nodeRad() - turnRad, mjd2000 - halfDays);
        Daylight last = at(orbit, orbit.nodeRad() + turnRad, mjd2000 + halfDays);
        if (first.isUnbroken() && last.isUnbroken()) {
            return UNBROKEN;
        }
        double shiftRad = wrapRad(last.centreRad - first.centreRad);
        double dawnRad = Math.max(-first.halfWidthRad, shiftRad - last.halfWidthRad);
        double duskRad = Math.min(first.halfWidthRad, shiftRad + last.halfWidthRad);
        return new Daylight(
                first.centreRad + (dawnRad + duskRad) / 2,
                (duskRad - dawnRad) / 2 - CLEARANCE_RAD - CENTRE_PER_ECCENTRICITY * orbit.eccentricity());
    }

    /** The share of a revolution that is left when the Sun lies in the orbit's plane. */
    static double leastShare(Thruster thruster, double radiusM) {
        double shadowRad = Math.PI / 2 - FastMath.acos(Math.min(1, Earth.RADIUS_M / (radiusM - DIP_M)));
        return thruster.firesInEclipse() ? 1 : 1 - (shadowRad + CLEARANCE_RAD) / Math.PI;
    }

    private static Daylight at(NodalOrbit orbit, double nodeRad, double mjd2000) {
        Vector3D sun = Sun.direction(mjd2000);
        SinCos node = FastMath.sinCos(nodeRad);
        SinCos tilt = FastMath.sinCos(orbit.inclinationRad());
        double toNode = sun.getX() * node.cos() + sun.getY() * node.sin();
        double toApex = (sun.getY() * node.cos() - sun.getX() * node.sin()) * tilt.cos() + sun.getZ() * tilt.sin();
        double ratio = Math.min(1, Earth.RADIUS_M / (orbit.perigeeM() - DIP_M));
        double cosShadow = Math.sqrt((1 - ratio * ratio) / (toNode * toNode + toApex * toApex));
        return new Daylight(FastMath.atan2(toApex, toNode), Math.PI - (cosShadow < 1 ? FastMath.acos(cosShadow) : 0));
    }

    boolean isUnbroken() {
        return halfWidthRad >= Math.PI;
    }

    double dawnRad() {
        return centreRad - halfWidthRad;
    }

    double share() {
        return 2 * halfWidthRad / TURN_RAD;
    }
}
