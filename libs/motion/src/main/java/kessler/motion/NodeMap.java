package kessler.motion;

import java.util.Optional;
import kessler.orbits.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A coast under J2 from one ascending node to the next: its Poincaré map, as Chebyshev polynomials.
 *
 * <p>J2 keeps the energy and the polar angular momentum, and does not depend on the longitude. So two numbers fix a
 * crossing of the equator: e cos E and e sin E. What a revolution does to them, to the node and to the clock is small and
 * smooth. It is flown on a grid of 36 to 100 points, and a further revolution then costs a hundredth of a flown one. Units
 * are those of {@link J2Series}.
 */
final class NodeMap {
    /** J2 swings the eccentricity at the node by less than this. */
    private static final double SWING = 0.004;

    private static final double GROWTH = 1.05;
    private static final double MOST_REACH = 0.1;

    /** The first term left out is about this share of J2. */
    private static final double TRUNCATION = 1e-12;

    /** The grid's orbits trade inclination for eccentricity, so the sine of the first must be so many times the second. */
    private static final double LEAST_TILT = 3;

    private static final int COSINE = 0;
    private static final int SINE = 1;
    private static final int NODE = 2;
    private static final int DELAY = 3;
    private static final int OUTPUTS = 4;

    private final double energy;
    private final double polarMomentum;
    private final double axis;
    private final double period;
    private final double reach;
    private final int points;
    private final double[] coefficients;
    private final double[] ofCosine;
    private final double[] ofSine;

    /** The last crossing. Its time is kept as whole periods and a delay, since a sum of periods would gather rounding. */
    private final double[] crossing = new double[OUTPUTS];

    private int revolutions;

    private NodeMap(J2Series coast) {
        energy = coast.energy();
        polarMomentum = coast.x[0] * coast.y[1] - coast.y[0] * coast.x[1];
        axis = -0.5 / energy;
        period = 2 * Math.PI * axis * Math.sqrt(axis);
        read(coast, crossing);
        reach = GROWTH * Math.hypot(crossing[COSINE], crossing[SINE]) + 2 * SWING;
        points = reach < MOST_REACH ? (int) Math.ceil(Math.log(TRUNCATION) / Math.log(reach / 2)) : 0;
        coefficients = new double[OUTPUTS * points * points];
        ofCosine = new double[points];
        ofSine = new double[points];
    }

    /**
     * The map of a coast, whose clock reads zero at the coast's present state, if the map would save work over this time.
     * An orbit that is open, very eccentric or nearly equatorial has none.
     */
    static Optional<NodeMap> of(J2Series coast, double time) {
        NodeMap map = new NodeMap(coast);
        double tilt = Math.sqrt(1 - map.polarMomentum * map.polarMomentum / map.axis);
        if (map.points == 0
                || time < 1.2 * map.points * map.points * map.period
                || !(tilt > LEAST_TILT * map.reach + 0.05)) {
            return Optional.empty();
        }
        J2Series scout = new J2Series();
        scout.place(new Vector3D(coast.x[0], coast.y[0], coast.z[0]), new Vector3D(coast.x[1], coast.y[1], coast.z[1]));
        double delay = scout.runToNode();
        map.read(scout, map.crossing);
        map.crossing[DELAY] = delay;
        map.fit(scout);
        return Optional.of(map);
    }

    /** The time of the last crossing that has been reached. */
    double time() {
        return revolutions * period + crossing[DELAY];
    }

    /** Goes on to a crossing within about a revolution before this time, puts the series there, and returns the rest of it. */
    double leap(double time, J2Series series) {
        while (time() + period <= time) {
            evaluate(crossing[COSINE] / reach, ofCosine);
            evaluate(crossing[SINE] / reach, ofSine);
            double cosine = 0;
            double sine = 0;
            double node = 0;
            double delay = 0;
            for (int row = 0, at = 0; row < points; row++) {
                for (int column = 0; column < points; column++, at += OUTPUTS) {
                    double weight = ofCosine[row] * ofSine[column];
                    cosine += weight * coefficients[at + COSINE];
                    sine += weight * coefficients[at + SINE];
                    node += weight * coefficients[at + NODE];
                    delay += weight * coefficients[at + DELAY];
                }
            }
            crossing[COSINE] += cosine;
            crossing[SINE] += sine;
            crossing[NODE] += node;
            crossing[DELAY] += delay;
            revolutions++;
        }
        place(series, crossing[COSINE], crossing[SINE], crossing[NODE]);
        return time - revolutions * period - crossing[DELAY];
    }

    private void fit(J2Series series) {
        double[] change = new double[OUTPUTS];
        for (int point = 0; point < points * points; point++) {
            double cosine = gridPoint(point / points);
            double sine = gridPoint(point % points);
            place(series, reach * cosine, reach * sine, 0);
            change[DELAY] = series.runToNode() - period;
            read(series, change);
            change[COSINE] -= reach * cosine;
            change[SINE] -= reach * sine;
            evaluate(cosine, ofCosine);
            evaluate(sine, ofSine);
            for (int term = 0; term < points * points; term++) {
                int row = term / points;
                int column = term % points;
                double weight =
                        (row == 0 ? 1 : 2) * (column == 0 ? 1 : 2) * ofCosine[row] * ofSine[column] / (points * points);
                for (int output = 0; output < OUTPUTS; output++) {
                    coefficients[OUTPUTS * term + output] += weight * change[output];
                }
            }
        }
    }

    private double gridPoint(int index) {
        return Math.cos(Math.PI * (index + 0.5) / points);
    }

    private void evaluate(double argument, double[] polynomials) {
        polynomials[0] = 1;
        polynomials[1] = argument;
        for (int degree = 2; degree < points; degree++) {
            polynomials[degree] = 2 * argument * polynomials[degree - 1] - polynomials[degree - 2];
        }
    }

    private void read(J2Series series, double[] into) {
        double[] x = series.x;
        double[] y = series.y;
        double[] z = series.z;
        into[COSINE] = 1 - Math.sqrt(x[0] * x[0] + y[0] * y[0] + z[0] * z[0]) / axis;
        into[SINE] = (x[0] * x[1] + y[0] * y[1] + z[0] * z[1]) / Math.sqrt(axis);
        into[NODE] = Math.atan2(y[0], x[0]);
    }

    private void place(J2Series series, double cosine, double sine, double nodeRad) {
        double radius = axis * (1 - cosine);
        double outward = sine * Math.sqrt(axis) / radius;
        double eastward = polarMomentum / radius;
        double squaredSpeed = 2 * energy + (2 + Earth.J2 / (radius * radius)) / radius;
        Vector3D up = new Vector3D(Math.cos(nodeRad), Math.sin(nodeRad), 0);
        series.place(
                up.scalarMultiply(radius),
                new Vector3D(
                        outward * up.getX() - eastward * up.getY(),
                        outward * up.getY() + eastward * up.getX(),
                        Math.sqrt(squaredSpeed - outward * outward - eastward * eastward)));
    }
}
