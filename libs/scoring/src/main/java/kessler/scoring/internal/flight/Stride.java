package kessler.scoring.internal.flight;

import static kessler.scoring.internal.flight.Collocation.MAX_NODES;
import static kessler.scoring.internal.flight.Equinoctial.LONGITUDE;

import kessler.orbits.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * One step of Gauss's equations in {@link Equinoctial} elements and units, by Gauss-Legendre collocation.
 *
 * <p>The variable is the longitude, and time is integrated with the other five elements. Those change by a thousandth
 * in a revolution, so each of Picard's sweeps over the nodes gains nearly three digits, and a step can span a whole
 * revolution: some 80 evaluations. No step needs the one before it, so a pulse's edge costs no restart.
 */
final class Stride {
    /** The five slow elements, and the time since the step's start. */
    private static final int WIDTH = 6;

    private static final int TIME = 5;
    private static final int MAX_SWEEPS = 12;

    private final double[] sin = new double[MAX_NODES];
    private final double[] cos = new double[MAX_NODES];
    private final double[] values = new double[WIDTH * MAX_NODES];
    private final double[] slopes = new double[WIDTH * MAX_NODES];

    /** What the turning of the plane adds to the longitude's rate. */
    private final double[] twists = new double[MAX_NODES];

    // The slopes of twin nodes, and the three terms of their integrals. See Collocation.
    private final double[] sums = new double[WIDTH * MAX_NODES / 2];
    private final double[] differences = new double[WIDTH * MAX_NODES / 2];
    private final double[] middle = new double[WIDTH];
    private final double[] apart = new double[WIDTH];
    private final double[] shared = new double[WIDTH];

    private Collocation rule = Collocation.of(1);
    private double spanRad;

    /**
     * The engine during a step.
     *
     * @param acceleration at the step's start: radial, along-track and cross-track
     * @param burnRate the share of the starting mass that is spent in a unit of time
     */
    record Push(Vector3D acceleration, double burnRate) {
        static final Push NONE = new Push(Vector3D.ZERO, 0);
    }

    /** Finds the elements at the nodes, and says whether they settled to within the tolerance. The span may be negative. */
    boolean solve(double[] start, double spanRad, int size, Push push, double tolerance) {
        this.rule = Collocation.of(size);
        this.spanRad = spanRad;
        SinCos centre = FastMath.sinCos(start[LONGITUDE] + spanRad / 2);
        for (int node = 0, twin = size - 1; node <= twin; node++, twin--) {
            SinCos offset = FastMath.sinCos(spanRad * (rule.nodes[twin] - 0.5));
            sin[node] = centre.sin() * offset.cos() - centre.cos() * offset.sin();
            cos[node] = centre.cos() * offset.cos() + centre.sin() * offset.sin();
            sin[twin] = centre.sin() * offset.cos() + centre.cos() * offset.sin();
            cos[twin] = centre.cos() * offset.cos() - centre.sin() * offset.sin();
        }
        for (int node = 0; node < size; node++) {
            System.arraycopy(start, 0, values, WIDTH * node, TIME);
            values[WIDTH * node + TIME] = 0;
        }
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            evaluate(push);
            if (integrate(start) <= tolerance * size) {
                return retime();
            }
        }
        return false;
    }

    /** Moves the elements to the end of the step that was solved, and returns the time that it takes. */
    double advance(double[] elements) {
        for (int element = 0; element < TIME; element++) {
            elements[element] += total(element);
        }
        elements[LONGITUDE] += spanRad;
        return total(TIME);
    }

    int size() {
        return rule.nodes.length;
    }

    double time(int node) {
        return values[WIDTH * node + TIME];
    }

    /** The node's weight in an integral over time. */
    double duration(int node) {
        return spanRad * rule.weights[node] * slopes[WIDTH * node + TIME];
    }

    double radius(int node) {
        return values[WIDTH * node] / w(node);
    }

    double speedSquared(int node) {
        double first = sin[node] + values[WIDTH * node + 2];
        double second = cos[node] + values[WIDTH * node + 1];
        return (first * first + second * second) / values[WIDTH * node];
    }

    Vector3D position(int node) {
        return Equinoctial.position(
                radius(node), values[WIDTH * node + 3], values[WIDTH * node + 4], sin[node], cos[node]);
    }

    private double w(int node) {
        return 1 + values[WIDTH * node + 1] * cos[node] + values[WIDTH * node + 2] * sin[node];
    }

    private double total(int element) {
        double sum = 0;
        for (int node = 0; node < size(); node++) {
            sum += rule.weights[node] * slopes[WIDTH * node + element];
        }
        return spanRad * sum;
    }

    private void evaluate(Push push) {
        Vector3D acceleration = push.acceleration();
        for (int node = 0, at = 0; node < size(); node++, at += WIDTH) {
            double p = values[at];
            double f = values[at + 1];
            double g = values[at + 2];
            double h = values[at + 3];
            double k = values[at + 4];
            double sinL = sin[node];
            double cosL = cos[node];
            double w = 1 + f * cosL + g * sinL;
            double s2 = 1 + h * h + k * k;
            double q = h * sinL - k * cosL;
            double inverseR2 = w * w / (p * p);
            double rootP = Math.sqrt(p);

            // The accelerations in the orbit's frame, times the factors that Gauss's equations share.
            double strength = -Earth.J2 * inverseR2 * inverseR2 * rootP;
            double gain = push.burnRate() == 0 ? rootP : rootP / (1 - push.burnRate() * values[at + TIME]);
            double tilt = q / (s2 * s2);
            double inverseW = 1 / w;
            double radial = 1.5 * strength * (1 - 12 * q * tilt) + gain * acceleration.getX();
            double along = (12 * strength * tilt * (h * cosL + k * sinL) + gain * acceleration.getY()) * inverseW;
            double normal = (6 * strength * tilt * (2 - s2) + gain * acceleration.getZ()) * inverseW;
            double twist = q * normal;
            double pace = 1 / (rootP * inverseR2 + twist);
            twists[node] = twist;
            slopes[at] = pace * 2 * p * along;
            slopes[at + 1] = pace * (radial * sinL + ((w + 1) * cosL + f) * along - g * twist);
            slopes[at + 2] = pace * (-radial * cosL + ((w + 1) * sinL + g) * along + f * twist);
            slopes[at + 3] = pace * 0.5 * s2 * normal * cosL;
            slopes[at + 4] = pace * 0.5 * s2 * normal * sinL;
            slopes[at + TIME] = pace;
        }
    }

    /** Returns the sum of the changes in the slow elements. */
    private double integrate(double[] start) {
        int last = size() - 1;
        System.arraycopy(start, 0, middle, 0, TIME);
        middle[TIME] = 0;
        for (int node = 0, twin = last; node <= twin; node++, twin--) {
            double weight = spanRad * rule.weights[node] / (node == twin ? 4 : 2);
            for (int element = 0; element < WIDTH; element++) {
                double early = slopes[WIDTH * node + element];
                double late = slopes[WIDTH * twin + element];
                sums[WIDTH * node + element] = spanRad * (early + late);
                differences[WIDTH * node + element] = spanRad * (early - late);
                middle[element] += weight * (early + late);
            }
        }
        double change = 0;
        for (int node = 0, twin = last; node <= twin; node++, twin--) {
            weigh(rule.sumWeights[node], sums, apart);
            weigh(rule.differenceWeights[node], differences, shared);
            for (int element = 0; element < TIME; element++) {
                double mean = middle[element] + shared[element];
                change += replace(WIDTH * node + element, mean + apart[element])
                        + replace(WIDTH * twin + element, mean - apart[element]);
            }
            values[WIDTH * node + TIME] = middle[TIME] + shared[TIME] + apart[TIME];
            values[WIDTH * twin + TIME] = middle[TIME] + shared[TIME] - apart[TIME];
        }
        return change;
    }

    private static void weigh(double[] weights, double[] terms, double[] totals) {
        double p = 0;
        double f = 0;
        double g = 0;
        double h = 0;
        double k = 0;
        double time = 0;
        for (int node = 0; node < weights.length; node++) {
            double weight = weights[node];
            p += weight * terms[WIDTH * node];
            f += weight * terms[WIDTH * node + 1];
            g += weight * terms[WIDTH * node + 2];
            h += weight * terms[WIDTH * node + 3];
            k += weight * terms[WIDTH * node + 4];
            time += weight * terms[WIDTH * node + TIME];
        }
        totals[0] = p;
        totals[1] = f;
        totals[2] = g;
        totals[3] = h;
        totals[4] = k;
        totals[TIME] = time;
    }

    private double replace(int at, double value) {
        double change = Math.abs(value - values[at]);
        values[at] = value;
        return change;
    }

    /** Time's slope is not small, so it is taken again from the settled elements. Says whether time runs forward. */
    private boolean retime() {
        boolean forward = true;
        for (int node = 0; node < size(); node++) {
            double p = values[WIDTH * node];
            double w = w(node);
            double pace = p * p / (Math.sqrt(p) * w * w + twists[node] * p * p);
            slopes[WIDTH * node + TIME] = pace;
            forward &= pace > 0 && w > 0;
        }
        return forward;
    }
}
