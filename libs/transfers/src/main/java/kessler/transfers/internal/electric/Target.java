package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;
import static kessler.transfers.internal.electric.NodalOrbit.EX;
import static kessler.transfers.internal.electric.NodalOrbit.EY;
import static kessler.transfers.internal.electric.NodalOrbit.INCLINATION;
import static kessler.transfers.internal.electric.NodalOrbit.LATITUDE;
import static kessler.transfers.internal.electric.NodalOrbit.NODE;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** Where a flight must end, as up to six conditions on its last mean elements. Each is scaled to a Δv. */
sealed interface Target {
    /** The orbit that meets the target, nearest to one that may not. */
    NodalOrbit aim(NodalOrbit end);

    /** A row for each condition, of its slopes by the elements. A row of zeros asks nothing. */
    double[][] conditions(NodalOrbit end, double secondsLeft);

    default double[] missMps(NodalOrbit end, double secondsLeft) {
        double[] gap = MathArrays.ebeSubtract(aim(end).toArray(), end.toArray());
        return Arrays.stream(conditions(end, secondsLeft))
                .mapToDouble(row -> MathArrays.linearCombination(row, gap))
                .toArray();
    }

    /** The elements of an orbit, from the first as far as the one named. */
    record Match(NodalOrbit orbit, int lastElement) implements Target {
        @Override
        public NodalOrbit aim(NodalOrbit end) {
            return orbit;
        }

        @Override
        public double[][] conditions(NodalOrbit end, double secondsLeft) {
            double speedMps = orbit.speedMps();
            double[][] rows = new double[ELEMENTS][ELEMENTS];
            rows[AXIS][AXIS] = speedMps / (2 * orbit.axisM());
            rows[EX][EX] = speedMps / 2;
            rows[EY][EY] = speedMps / 2;
            rows[INCLINATION][INCLINATION] = speedMps;
            rows[NODE][NODE] = speedMps * Math.sin(orbit.inclinationRad());
            rows[LATITUDE][LATITUDE] = orbit.axisM() / (3 * secondsLeft);
            rows[LATITUDE][NODE] = rows[LATITUDE][LATITUDE] * Math.cos(orbit.inclinationRad());
            for (int free = lastElement + 1; free < ELEMENTS; free++) {
                Arrays.fill(rows[free], 0);
            }
            return rows;
        }
    }

    /** An orbit's size, shape and inclination, and its node as nearly as is cheap. */
    record NearNode(NodalOrbit orbit) implements Target {
        /** With this weight, a node that is two degrees off is worth a few m/s. */
        private static final double NODE_WEIGHT = 1e-3;

        @Override
        public NodalOrbit aim(NodalOrbit end) {
            return orbit;
        }

        @Override
        public double[][] conditions(NodalOrbit end, double secondsLeft) {
            double[][] rows = new Match(orbit, NODE).conditions(end, secondsLeft);
            rows[NODE][NODE] *= NODE_WEIGHT;
            return rows;
        }
    }

    /** A perigee at this distance from the Earth's centre, wherever the apogee. */
    record Perigee(double radiusM) implements Target {
        @Override
        public NodalOrbit aim(NodalOrbit end) {
            return end.withShape(radiusM / (1 - end.eccentricity()), end.ex(), end.ey());
        }

        @Override
        public double[][] conditions(NodalOrbit end, double secondsLeft) {
            double apsisRad = Math.atan2(end.ey(), end.ex());
            double scaleMps = end.speedMps() / 2;
            double[][] rows = new double[ELEMENTS][ELEMENTS];
            rows[AXIS][AXIS] = scaleMps * (1 - end.eccentricity()) / end.axisM();
            rows[AXIS][EX] = -scaleMps * Math.cos(apsisRad);
            rows[AXIS][EY] = -scaleMps * Math.sin(apsisRad);
            return rows;
        }
    }
}
