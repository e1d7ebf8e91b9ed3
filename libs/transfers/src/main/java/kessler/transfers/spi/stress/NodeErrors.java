package kessler.transfers.spi.stress;

import java.util.SplittableRandom;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.orbits.spi.Ephemeris;
import kessler.orbits.spi.Orbit;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * An ephemeris in which each object's node is off by an error of its own, as large as those of the hindcast. The error's
 * size is log-normal, its sign is even, and it grows as a power of the time from the object's epoch.
 */
record NodeErrors(Ephemeris predicted, long seed) implements Ephemeris {
    private static final double REFERENCE_DAYS = 2 * 365.25;
    private static final double GROWTH_POWER = 1.15;

    /** The 90th percentile of a normal distribution, in standard deviations. */
    private static final double NORMAL_P90 = 1.2816;

    /** The hindcast's errors after two years. */
    record Size(double medianDeg, double p90Deg) {
        static Size of(Debris debris) {
            return new Size(0.19, 1.15);
        }
    }

    @Override
    public Orbit orbitOf(Debris debris) {
        SplittableRandom random = new SplittableRandom(seed + debris.id());
        Size size = Size.of(debris);
        double errorDeg =
                size.medianDeg() * Math.pow(size.p90Deg() / size.medianDeg(), random.nextGaussian() / NORMAL_P90);
        return new Turned(
                predicted.orbitOf(debris),
                debris.elements().epochMjd2000(),
                Math.toRadians(random.nextBoolean() ? errorDeg : -errorDeg));
    }

    /** An orbit turned about the pole. */
    private record Turned(Orbit orbit, double originMjd2000, double referenceErrorRad) implements Orbit {
        @Override
        public Elements meanAt(double epochMjd2000) {
            return turned(orbit.meanAt(epochMjd2000));
        }

        @Override
        public Elements predictedAt(double epochMjd2000) {
            return turned(orbit.predictedAt(epochMjd2000));
        }

        @Override
        public double nodeRateRadPerS(double epochMjd2000) {
            return orbit.nodeRateRadPerS(epochMjd2000)
                    + (errorRad(epochMjd2000 + 0.5) - errorRad(epochMjd2000 - 0.5)) / Earth.DAY_S;
        }

        @Override
        public State stateAt(double epochMjd2000) {
            State state = orbit.stateAt(epochMjd2000);
            Rotation turn = new Rotation(Vector3D.PLUS_K, errorRad(epochMjd2000), RotationConvention.VECTOR_OPERATOR);
            return new State(turn.applyTo(state.positionM()), turn.applyTo(state.velocityMps()));
        }

        @Override
        public double reentryMjd2000() {
            return orbit.reentryMjd2000();
        }

        private double errorRad(double epochMjd2000) {
            return referenceErrorRad * Math.pow(Math.abs(epochMjd2000 - originMjd2000) / REFERENCE_DAYS, GROWTH_POWER);
        }

        private Elements turned(Elements mean) {
            return new Elements(
                    mean.epochMjd2000(),
                    mean.semiMajorAxisM(),
                    mean.eccentricity(),
                    mean.inclinationRad(),
                    mean.nodeRad() + errorRad(mean.epochMjd2000()),
                    mean.pericentreArgumentRad(),
                    mean.meanAnomalyRad());
        }
    }
}
