package kessler.transfers.stress;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import kessler.motion.Ephemeris;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;

/**
 * An ephemeris in which each object's node is off by an error of its own, as large as those of the hindcast. The error's
 * size is log-normal, its sign is even, and it grows as a power of the time from the object's epoch.
 */
record NodeErrors(Ephemeris predicted, long seed) implements Ephemeris {
    private static final double REFERENCE_DAYS = 2 * 365.25;

    /** The 90th percentile of a normal distribution, in standard deviations. */
    private static final double NORMAL_P90 = 1.2816;

    /**
     * The errors of predictions from one element set, two years on. They come mostly from drag, so they are far larger
     * for low objects and for fragments.
     */
    record Size(double medianDeg, double p90Deg, double growthPower) {
        private static final double LOW_M = 650_000;
        private static final double HIGH_M = 800_000;

        /** For low, middle and high orbits. */
        private static final List<Size> INTACT =
                List.of(new Size(0.36, 3.9, 1.2), new Size(0.16, 0.44, 1.2), new Size(0.10, 0.20, 1.2));

        private static final List<Size> FRAGMENTS =
                List.of(new Size(1.9, 28, 1.5), new Size(0.55, 5.2, 1.5), new Size(0.44, 2.5, 1.5));

        /** How the public catalogue names a fragment. */
        private static final Pattern FRAGMENT = Pattern.compile("\\bDEB\\b");

        static Size of(Debris debris) {
            double altitudeM = debris.elements().semiMajorAxisM() - Earth.RADIUS_M;
            return (FRAGMENT.matcher(debris.name()).find() ? FRAGMENTS : INTACT)
                    .get(altitudeM < LOW_M ? 0 : altitudeM < HIGH_M ? 1 : 2);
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
                Math.toRadians(random.nextBoolean() ? errorDeg : -errorDeg),
                size.growthPower());
    }

    /** An orbit turned about the pole. */
    private record Turned(Orbit orbit, double originMjd2000, double referenceErrorRad, double growthPower)
            implements Orbit {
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
            return MeanElements.stateOf(meanAt(epochMjd2000));
        }

        @Override
        public double reentryMjd2000() {
            return orbit.reentryMjd2000();
        }

        @Override
        public double ballisticM2PerKg() {
            return orbit.ballisticM2PerKg();
        }

        private double errorRad(double epochMjd2000) {
            return referenceErrorRad * Math.pow(Math.abs(epochMjd2000 - originMjd2000) / REFERENCE_DAYS, growthPower);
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
