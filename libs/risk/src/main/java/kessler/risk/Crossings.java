package kessler.risk;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * How the planes of one inclination cross those of every other, with their nodes at random. Two planes at an angle I
 * meet at a rate in proportion to 1 / cos(I/2), and at sin(I/2) of the head-on speed. Inclinations go in steps of 0.5°.
 */
final class Crossings {
    static final int STEPS = 361;
    static final double STEP_DEG = 0.5;

    /** The mean logarithm of a gap that is the sum of two roundings to a step is that of e^−1.5 steps. */
    private static final double LEAST_HALF_GAP_RAD = Math.toRadians(STEP_DEG) * Math.exp(-1.5) / 2;

    private static final int SPEEDS = 48;
    private static final int WIDTH = 2 * (SPEEDS + 2);
    private static final double[] HALF_NODE_COSINES = IntStream.range(0, 128)
            .mapToDouble(node -> Math.cos(Math.PI / 2 * (node + 0.5) / 128))
            .toArray();
    private static final Map<Integer, Crossings> KNOWN = new ConcurrentHashMap<>();

    /** For each other inclination and each share of the head-on speed: {@link #faster} and {@link #slower}. */
    private final float[] table = new float[STEPS * WIDTH];

    private Crossings(int step) {
        for (int other = 0; other < STEPS; other++) {
            fill(step, other);
        }
    }

    static Crossings of(int step) {
        return KNOWN.computeIfAbsent(step, Crossings::new);
    }

    static int stepOf(Body body) {
        return (int) Math.round(body.inclinationDeg() / STEP_DEG);
    }

    /** The mean of 1 / cos(I/2). It is an elliptic integral, and so the inverse of an arithmetic-geometric mean. */
    static double mean(int step, int other) {
        double low = halfCosine(step + other);
        double high = halfCosine(step - other);
        while (Math.abs(high - low) > 1e-9 * high) {
            double geometric = Math.sqrt(low * high);
            high = (low + high) / 2;
            low = geometric;
        }
        return 1 / high;
    }

    /** The part of that mean in which the two meet at over this share of the head-on speed. */
    double faster(int other, double speedShare) {
        return at(other * WIDTH, speedShare);
    }

    /** The rest, with each crossing weighed by its share of that speed to the power 1.5. */
    double slower(int other, double speedShare) {
        return at(other * WIDTH + 1, speedShare);
    }

    private double at(int row, double speedShare) {
        double position = SPEEDS * (speedShare < 1 ? speedShare : 1);
        int speed = (int) position;
        int at = row + 2 * speed;
        return table[at] + (position - speed) * (table[at + 2] - table[at]);
    }

    private static double halfCosine(int steps) {
        return Math.max(LEAST_HALF_GAP_RAD, Math.abs(Math.cos(Math.toRadians(STEP_DEG * steps) / 2)));
    }

    /** The last node takes whatever the midpoint rule misses of the head-on peak. */
    private void fill(int step, int other) {
        double low = Math.pow(halfCosine(step + other), 2);
        double high = Math.pow(halfCosine(step - other), 2);
        double left = mean(step, other);
        double slow = 0;
        int node = 0;
        for (int speed = 0; speed < SPEEDS + 2; speed++) {
            for (; node < HALF_NODE_COSINES.length; node++) {
                double cosSquared = low + (high - low) * HALF_NODE_COSINES[node] * HALF_NODE_COSINES[node];
                double share = Math.sqrt(1 - cosSquared);
                if (share * SPEEDS >= speed && speed < SPEEDS) {
                    break;
                }
                double weight = node == HALF_NODE_COSINES.length - 1
                        ? left
                        : Math.min(left, 1 / (Math.sqrt(cosSquared) * HALF_NODE_COSINES.length));
                left -= weight;
                slow += weight * share * Math.sqrt(share);
            }
            table[other * WIDTH + 2 * speed] = (float) left;
            table[other * WIDTH + 2 * speed + 1] = (float) slow;
        }
    }
}
