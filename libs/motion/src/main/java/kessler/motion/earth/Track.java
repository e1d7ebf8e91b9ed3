package kessler.motion.earth;

import java.util.Arrays;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;

/**
 * An object's elements on one side of its epoch, kept at evenly spaced knots and interpolated between them. Knots are
 * added as they are needed, and their values do not depend on when. Thread-safe.
 *
 * <p>The node is a cubic through its values and rates. The flown orbit's other angles are the integrals of its rates
 * under J2, which change linearly between knots.
 */
final class Track {
    private static final double SPACING_DAYS = 32;
    private static final int KNOTS_AT_ONCE = 8;
    private static final double REACH_DAYS = 100_000;

    private static final int AXIS = 0;
    private static final int ECCENTRICITY = 1;
    private static final int INCLINATION = 2;
    private static final int ANOMALY = 3;
    private static final int FLOWN_AXIS = 4;
    private static final int FLOWN_INCLINATION = 5;

    /** Each of these angles is followed by its rate. */
    private static final int NODE = 6;

    private static final int PERICENTRE = 8;
    private static final int FLOWN_ANOMALY = 10;
    private static final int WIDTH = 12;

    private final Elements start;
    private final Drag drag;
    private final double stepDays;
    private final double stepS;

    /** Never changed once it is published. */
    private volatile double[] knots = {};

    private MeanState last;

    private Track(Elements start, Drag drag, double stepDays) {
        this.start = start;
        this.drag = drag;
        this.stepDays = stepDays;
        stepS = stepDays * Earth.DAY_S;
        last = MeanState.of(start);
    }

    static Track after(Elements start, Drag drag) {
        return new Track(start, drag, SPACING_DAYS);
    }

    static Track before(Elements start, Drag drag) {
        return new Track(start, drag, -SPACING_DAYS);
    }

    Elements flownAt(double epochMjd2000) {
        Place place = placeOf(epochMjd2000);
        return new Elements(
                epochMjd2000,
                place.linear(FLOWN_AXIS),
                place.linear(ECCENTRICITY),
                place.linear(FLOWN_INCLINATION),
                place.cubic(NODE, stepS),
                place.integral(PERICENTRE, stepS),
                place.integral(FLOWN_ANOMALY, stepS));
    }

    Elements predictedAt(double epochMjd2000) {
        Place place = placeOf(epochMjd2000);
        return new Elements(
                epochMjd2000,
                place.linear(AXIS),
                place.linear(ECCENTRICITY),
                place.linear(INCLINATION),
                place.cubic(NODE, stepS),
                place.integral(PERICENTRE, stepS),
                place.linear(ANOMALY));
    }

    double nodeRateRadPerS(double epochMjd2000) {
        return placeOf(epochMjd2000).linear(NODE + 1);
    }

    /** When the object re-enters, or infinity if it does not by the horizon. */
    synchronized double reentryMjd2000(double horizonMjd2000) {
        while (!last.hasReentered() && last.epochMjd2000() < horizonMjd2000) {
            extendTo(knots.length / WIDTH + 4 * KNOTS_AT_ONCE);
        }
        return last.reentryMjd2000() <= horizonMjd2000 ? last.reentryMjd2000() : Double.POSITIVE_INFINITY;
    }

    private Place placeOf(double epochMjd2000) {
        double position = (epochMjd2000 - start.epochMjd2000()) / stepDays;
        if (position * SPACING_DAYS > REACH_DAYS) {
            throw new IllegalArgumentException("MJD2000 " + epochMjd2000 + " is centuries from the elements' epoch");
        }
        int knot = (int) position;
        double[] values = knots;
        if (values.length < (knot + 2) * WIDTH) {
            values = extendTo(knot + KNOTS_AT_ONCE);
        }
        return new Place(values, knot * WIDTH, position - knot);
    }

    private synchronized double[] extendTo(int count) {
        int known = knots.length / WIDTH;
        if (known < count) {
            double[] values = Arrays.copyOf(knots, count * WIDTH);
            MeanState state = last;
            for (int knot = known; knot < count; knot++) {
                MeanState before = state;
                state = before.at(start.epochMjd2000() + knot * stepDays, drag);
                fill(values, knot * WIDTH, before, state);
            }
            last = state;
            knots = values;
        }
        return knots;
    }

    private void fill(double[] values, int at, MeanState before, MeanState state) {
        double nodeRadPerS = state.smoothNodeRateRadPerS(SPACING_DAYS);
        FlownOrbit flown = FlownOrbit.of(state).turningAt(nodeRadPerS);
        MeanOrbit.Rates rates = flown.rates();
        values[at + AXIS] = state.axisM();
        values[at + ECCENTRICITY] = state.eccentricity();
        values[at + INCLINATION] = state.inclinationRad();
        values[at + FLOWN_AXIS] = flown.axisM();
        values[at + FLOWN_INCLINATION] = flown.inclinationRad();
        values[at + NODE] = state.nodeRad();
        values[at + NODE + 1] = nodeRadPerS;
        values[at + PERICENTRE + 1] = rates.apsisRadPerS() - rates.nodeRadPerS();
        values[at + FLOWN_ANOMALY + 1] = anomalyRadPerS(rates);
        if (at == 0) {
            values[PERICENTRE] = start.pericentreArgumentRad();
            values[FLOWN_ANOMALY] = start.meanAnomalyRad();
            values[ANOMALY] = start.meanAnomalyRad();
        } else {
            Place end = new Place(values, at - WIDTH, 1);
            double sumRadPerS = anomalyRadPerS(FlownOrbit.of(before).rates())
                    + anomalyRadPerS(FlownOrbit.of(state).rates());
            values[at + PERICENTRE] = end.integral(PERICENTRE, stepS);
            values[at + FLOWN_ANOMALY] = end.integral(FLOWN_ANOMALY, stepS);
            values[at + ANOMALY] = values[at - WIDTH + ANOMALY] + stepS * sumRadPerS / 2;
        }
    }

    private static double anomalyRadPerS(MeanOrbit.Rates rates) {
        return rates.longitudeRadPerS() - rates.apsisRadPerS();
    }

    /** A share of the way from the knot that starts at this index to the next. */
    private static final class Place {
        private final double[] values;
        private final int at;
        private final double share;

        Place(double[] values, int at, double share) {
            this.values = values;
            this.at = at;
            this.share = share;
        }

        double linear(int field) {
            return values[at + field] + share * (values[at + WIDTH + field] - values[at + field]);
        }

        double integral(int angle, double stepS) {
            return values[at + angle] + share * stepS * (values[at + angle + 1] + linear(angle + 1)) / 2;
        }

        double cubic(int angle, double stepS) {
            double meanRadPerS = (values[at + angle + 1] + values[at + WIDTH + angle + 1]) / 2;
            double missRad = values[at + WIDTH + angle] - values[at + angle] - stepS * meanRadPerS;
            return integral(angle, stepS) + missRad * share * share * (3 - 2 * share);
        }
    }
}
