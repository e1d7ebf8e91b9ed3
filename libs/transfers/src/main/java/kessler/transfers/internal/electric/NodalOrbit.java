package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.wrapRad;

import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * Mean elements measured from the ascending node, in which the effects of thrust are simplest. The angles are not
 * wrapped: they count turns.
 *
 * @param ex the eccentricity vector's part towards the node
 * @param latitudeRad the mean argument of latitude
 */
record NodalOrbit(double axisM, double ex, double ey, double inclinationRad, double nodeRad, double latitudeRad) {
    // The places of the elements in an array.
    static final int AXIS = 0;
    static final int EX = 1;
    static final int EY = 2;
    static final int INCLINATION = 3;
    static final int NODE = 4;
    static final int LATITUDE = 5;
    static final int ELEMENTS = 6;

    /** Thrust changes the first five elements directly. Its effect on each is counted as the least Δv that has it. */
    static final int EFFECTS = 5;

    static NodalOrbit of(State state) {
        MeanOrbit mean = MeanOrbit.of(state);
        double nodeRad = Math.atan2(mean.k(), mean.h());
        SinCos node = FastMath.sinCos(nodeRad);
        return new NodalOrbit(
                mean.axisM(),
                mean.f() * node.cos() + mean.g() * node.sin(),
                mean.g() * node.cos() - mean.f() * node.sin(),
                2 * Math.atan(Math.hypot(mean.h(), mean.k())),
                nodeRad,
                mean.longitudeRad() - nodeRad);
    }

    static NodalOrbit of(Elements mean) {
        SinCos apsis = FastMath.sinCos(mean.pericentreArgumentRad());
        return new NodalOrbit(
                mean.semiMajorAxisM(),
                mean.eccentricity() * apsis.cos(),
                mean.eccentricity() * apsis.sin(),
                mean.inclinationRad(),
                mean.nodeRad(),
                mean.pericentreArgumentRad() + mean.meanAnomalyRad());
    }

    Elements elements(double mjd2000) {
        double apsisRad = FastMath.atan2(ey, ex);
        return new Elements(mjd2000, axisM, eccentricity(), inclinationRad, nodeRad, apsisRad, latitudeRad - apsisRad);
    }

    State state() {
        SinCos node = FastMath.sinCos(nodeRad);
        double tilt = Math.tan(inclinationRad / 2);
        MeanOrbit mean = new MeanOrbit(
                axisM,
                ex * node.cos() - ey * node.sin(),
                ex * node.sin() + ey * node.cos(),
                tilt * node.cos(),
                tilt * node.sin(),
                nodeRad + latitudeRad);
        return mean.stateAt(mean.trueLongitudeRad());
    }

    NodalOrbit withAngles(double newNodeRad, double newLatitudeRad) {
        return new NodalOrbit(axisM, ex, ey, inclinationRad, newNodeRad, newLatitudeRad);
    }

    NodalOrbit withShape(double newAxisM, double newEx, double newEy) {
        return new NodalOrbit(newAxisM, newEx, newEy, inclinationRad, nodeRad, latitudeRad);
    }

    /** The same orbit, with its angles within half a turn of another's. */
    NodalOrbit countedLike(NodalOrbit other) {
        return withAngles(
                other.nodeRad + wrapRad(nodeRad - other.nodeRad),
                other.latitudeRad + wrapRad(latitudeRad - other.latitudeRad));
    }

    NodalOrbit halfwayTo(NodalOrbit other) {
        return new NodalOrbit(
                (axisM + other.axisM) / 2,
                (ex + other.ex) / 2,
                (ey + other.ey) / 2,
                (inclinationRad + other.inclinationRad) / 2,
                (nodeRad + other.nodeRad) / 2,
                (latitudeRad + other.latitudeRad) / 2);
    }

    /** The secular rates, of the longitudes of the apsis and of the spacecraft among them. */
    MeanOrbit.Rates rates() {
        return new MeanOrbit(axisM, ex, ey, FastMath.tan(inclinationRad / 2), 0, 0).rates();
    }

    /** The time from one ascending node to the next. */
    double periodS() {
        MeanOrbit.Rates rates = rates();
        return MeanOrbit.TURN_RAD / (rates.longitudeRadPerS() - rates.nodeRadPerS());
    }

    /** This orbit, turned as far as a steady spiral from another turns in so long, by Simpson's rule. */
    NodalOrbit reachedFrom(NodalOrbit start, double seconds) {
        return driftedAs(start, seconds / 6)
                .driftedAs(halfwayTo(start), seconds * 2 / 3)
                .drifted(seconds / 6);
    }

    /** The same apsides, with these radii. */
    NodalOrbit withPerigee(double newAxisM, double perigeeM) {
        double apsisRad = FastMath.atan2(ey, ex);
        double eccentricity = 1 - perigeeM / newAxisM;
        return withShape(newAxisM, eccentricity * FastMath.cos(apsisRad), eccentricity * FastMath.sin(apsisRad));
    }

    NodalOrbit drifted(double seconds) {
        return driftedAs(this, seconds);
    }

    /** This orbit, turned as far as another turns in so long. */
    private NodalOrbit driftedAs(NodalOrbit other, double seconds) {
        MeanOrbit.Rates rates = other.rates();
        SinCos turn = FastMath.sinCos((rates.apsisRadPerS() - rates.nodeRadPerS()) * seconds);
        return new NodalOrbit(
                axisM,
                ex * turn.cos() - ey * turn.sin(),
                ex * turn.sin() + ey * turn.cos(),
                inclinationRad,
                nodeRad + rates.nodeRadPerS() * seconds,
                latitudeRad + (rates.longitudeRadPerS() - rates.nodeRadPerS()) * seconds);
    }

    /** The orbit after these effects of thrust, by Gauss's equations for a near-circular orbit. */
    NodalOrbit changedBy(double[] effectsMps) {
        double speedMps = speedMps() - effectsMps[AXIS] / 2;
        double slowerMps = speedMps() - effectsMps[AXIS];
        SinCos tilt = FastMath.sinCos(inclinationRad);
        double turnRad = effectsMps[NODE] / (speedMps * tilt.sin());
        return new NodalOrbit(
                Earth.MU_M3_PER_S2 / (slowerMps * slowerMps),
                ex + 2 * effectsMps[EX] / speedMps,
                ey + 2 * effectsMps[EY] / speedMps,
                inclinationRad + effectsMps[INCLINATION] / speedMps,
                nodeRad + turnRad,
                latitudeRad - turnRad * tilt.cos());
    }

    double speedMps() {
        return Math.sqrt(Earth.MU_M3_PER_S2 / axisM);
    }

    double eccentricity() {
        return Math.sqrt(ex * ex + ey * ey);
    }

    /** The perigee's distance from the Earth's centre. */
    double perigeeM() {
        return axisM * (1 - eccentricity());
    }

    double[] toArray() {
        return new double[] {axisM, ex, ey, inclinationRad, nodeRad, latitudeRad};
    }
}
