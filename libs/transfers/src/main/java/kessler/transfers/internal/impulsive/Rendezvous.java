package kessler.transfers.internal.impulsive;

import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * The two ends of a leg at given epochs, and the measure of how far an orbit misses the second.
 *
 * <p>J2 motion looks the same in a mirror, so a retrograde leg is solved as its prograde image.
 */
final class Rendezvous {
    /** Semi-major axis, eccentricity vector, plane and phase. */
    static final int GAPS = 6;

    static final int PHASE = 5;

    /** Below this tan(i/2), about 8°, the node means too little to measure a gap by its angle. */
    private static final double LOW_TILT = 0.07;

    final Orbit from;
    final Orbit to;
    final double departureMjd2000;
    final double arrivalMjd2000;
    final double durationS;
    final MeanOrbit start;
    final MeanOrbit target;
    final double startLongitudeRad;
    final double targetLongitudeRad;

    /** Roughly the Δv that a unit of each kind of gap costs. */
    final double axisMpsPerM;

    final double eccentricityMps;
    final double planeMps;
    final double phaseMpsPerRad;

    private final boolean mirrored;

    Rendezvous(Orbit from, Orbit to, double departureMjd2000, double arrivalMjd2000) {
        this.from = from;
        this.to = to;
        this.departureMjd2000 = departureMjd2000;
        this.arrivalMjd2000 = arrivalMjd2000;
        durationS = (arrivalMjd2000 - departureMjd2000) * Earth.DAY_S;
        mirrored = from.meanAt(departureMjd2000).inclinationRad()
                        + to.meanAt(arrivalMjd2000).inclinationRad()
                > Math.PI;
        start = MeanOrbit.of(image(from.stateAt(departureMjd2000)));
        target = MeanOrbit.of(image(to.stateAt(arrivalMjd2000)));
        startLongitudeRad = start.trueLongitudeRad();
        targetLongitudeRad = target.trueLongitudeRad();
        double speedMps = Math.sqrt(Earth.MU_M3_PER_S2 / target.axisM());
        axisMpsPerM = speedMps / (2 * target.axisM());
        eccentricityMps = speedMps / 2;
        planeMps = speedMps * (1 + target.cosInclination());
        phaseMpsPerRad = target.axisM() / (3 * durationS + 2 * target.axisM() / speedMps);
    }

    /** Into the frame in which the leg is solved, or back out of it. */
    State image(State state) {
        return new State(image(state.positionM()), image(state.velocityMps()));
    }

    Vector3D image(Vector3D vector) {
        return mirrored ? MeanElements.mirrored(vector) : vector;
    }

    /** How many revolutions ahead of the target this orbit ends, with the fraction. */
    double turnsAhead(MeanOrbit end) {
        return (end.longitudeRad() - target.longitudeRad()) / MeanOrbit.TURN_RAD;
    }

    /** What remains to be changed, in m/s, to meet the target after so many whole turns. */
    double[] gapsMps(MeanOrbit end, double turns) {
        double dh = target.h() - end.h();
        double dk = target.k() - end.k();
        double tilt = Math.sqrt(end.h() * end.h() + end.k() * end.k());
        if (tilt > LOW_TILT) {
            // Drift closes a node gap along the arc, not the chord, and the gap can be tens of degrees.
            double along = target.h() * end.h() + target.k() * end.k();
            double across = target.k() * end.h() - target.h() * end.k();
            double stretch = Math.sqrt(along * along + across * across) / (tilt * tilt) - 1;
            double nodeRad = FastMath.atan2(across, along);
            dh = stretch * end.h() - nodeRad * end.k();
            dk = stretch * end.k() + nodeRad * end.h();
        }
        return new double[] {
            axisMpsPerM * (target.axisM() - end.axisM()),
            eccentricityMps * (target.f() - end.f()),
            eccentricityMps * (target.g() - end.g()),
            planeMps * dh,
            planeMps * dk,
            phaseMpsPerRad * MeanOrbit.TURN_RAD * (turns - turnsAhead(end))
        };
    }
}
