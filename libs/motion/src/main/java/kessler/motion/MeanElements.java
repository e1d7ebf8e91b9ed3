package kessler.motion;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The mean elements of an osculating state, and back, at any inclination. */
public final class MeanElements {
    private static final double ERROR_M_PER_ECCENTRICITY = 30_000;

    private MeanElements() {}

    /** The most by which a height is wrong because the short-period terms ignore eccentricity. */
    public static double heightErrorM(double eccentricity) {
        return ERROR_M_PER_ECCENTRICITY * eccentricity;
    }

    public static Elements of(State state, double epochMjd2000) {
        if (state.positionM().crossProduct(state.velocityMps()).getZ() >= 0) {
            return MeanOrbit.of(state).elements(epochMjd2000);
        }
        return mirrored(MeanOrbit.of(mirrored(state)).elements(epochMjd2000));
    }

    public static double perigeeAltitudeM(State state) {
        return perigeeAltitudeM(of(state, 0));
    }

    public static double perigeeAltitudeM(Elements mean) {
        return mean.semiMajorAxisM() * (1 - mean.eccentricity()) - Earth.RADIUS_M;
    }

    /** The osculating state of these mean elements. */
    public static State stateOf(Elements mean) {
        if (mean.inclinationRad() > Math.PI / 2) {
            return mirrored(stateOf(mirrored(mean)));
        }
        MeanOrbit orbit = MeanOrbit.of(mean);
        return orbit.stateAt(orbit.trueLongitudeRad());
    }

    /** These mean elements at another epoch, under J2. */
    public static Elements drifted(Elements mean, double epochMjd2000) {
        if (mean.inclinationRad() > Math.PI / 2) {
            return mirrored(drifted(mirrored(mean), epochMjd2000));
        }
        return MeanOrbit.of(mean)
                .drifted((epochMjd2000 - mean.epochMjd2000()) * Earth.DAY_S)
                .elements(epochMjd2000);
    }

    public static State mirrored(State state) {
        return new State(mirrored(state.positionM()), mirrored(state.velocityMps()));
    }

    /** J2 motion looks the same in this mirror, in which a retrograde orbit is prograde. */
    public static Vector3D mirrored(Vector3D vector) {
        return new Vector3D(vector.getX(), -vector.getY(), vector.getZ());
    }

    public static Elements mirrored(Elements mean) {
        return new Elements(
                mean.epochMjd2000(),
                mean.semiMajorAxisM(),
                mean.eccentricity(),
                Math.PI - mean.inclinationRad(),
                -mean.nodeRad(),
                mean.pericentreArgumentRad(),
                mean.meanAnomalyRad());
    }
}
