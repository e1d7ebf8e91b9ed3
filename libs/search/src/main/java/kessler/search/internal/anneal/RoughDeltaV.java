package kessler.search.internal.anneal;

import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Planes;
import kessler.search.internal.timing.Route;

/** A guess, in nanoseconds, at the cheapest leg between two targets near a date. It only ranks what to price. */
final class RoughDeltaV {
    /** No guess is higher; it stands for any leg that is out of the question. Dear legs lead from one shape to another. */
    static final float FAR_MPS = 2500;

    /** How far, in longest legs, a date may move to bring two nodes together. */
    private static final float SLACK = 0.8f;

    private static final double USUAL_SPEED_MPS = 7500;

    // Angles are in units of 2^-32 turn, so that they wrap by themselves.
    private static final double UNITS_PER_RAD = 0x1p32 / (2 * Math.PI);

    // By span, and then by object.
    private final int[] nodes;
    private final int[] nodeRates;
    private final int[] farGaps;
    private final float[] sizesMps;
    private final float[] tiltsMps;
    private final float[] shapesSquared;
    private final float[] nodeMpsPerUnit;
    private final int count;
    private final int spanBits;
    private final boolean oneSpan;
    private final float slackSteps;

    RoughDeltaV(Planes planes, int count, Grid grid) {
        this.count = count;
        spanBits = planes.spanBits();
        oneSpan = planes.spans() == 1;
        int size = planes.spans() * count;
        nodes = new int[size];
        nodeRates = new int[size];
        farGaps = new int[size];
        sizesMps = new float[size];
        tiltsMps = new float[size];
        shapesSquared = new float[size];
        nodeMpsPerUnit = new float[size];
        slackSteps = SLACK * grid.mostSteps();
        double driftDays = grid.mostSteps() * grid.stepDays() - grid.stayDays();
        for (int at = 0; at < size; at++) {
            Planes.Plane plane = planes.of(at % count, at / count);
            double speedMps = plane.speedMps();
            double inclinationRad = plane.mean().inclinationRad();
            nodes[at] = (int) (long) (plane.nodeRad() * UNITS_PER_RAD);
            nodeRates[at] = (int) (long) (plane.nodeRadPerStep() * UNITS_PER_RAD);
            sizesMps[at] = (float) speedMps;
            tiltsMps[at] = (float) (USUAL_SPEED_MPS * inclinationRad);
            shapesSquared[at] = (float) (Math.pow(speedMps * plane.mean().eccentricity() / 2, 2) / 2);
            nodeMpsPerUnit[at] =
                    (float) (speedMps * Math.sin(inclinationRad) / plane.leverage(driftDays) / UNITS_PER_RAD);
            farGaps[at] = (int) (FAR_MPS / nodeMpsPerUnit[at] / 2);
        }
    }

    float mps(int from, int to, int epoch) {
        // With one span, as under GTOC9, the look-ups need not wait for the epoch.
        int first = oneSpan ? 0 : (epoch >> spanBits) * count;
        return between(first + from, first + to, epoch);
    }

    /**
     * Guesses the leg between the target and each stop of the route.
     *
     * @return whether any is not out of the question
     */
    boolean toStops(int target, Route route, float[] mps) {
        boolean near = false;
        for (int position = 0; position < route.size(); position++) {
            mps[position] = mps(target, route.stop(position), route.epoch(position));
            near |= mps[position] < FAR_MPS;
        }
        return near;
    }

    private float between(int a, int b, int epoch) {
        int drift = nodeRates[a] - nodeRates[b];
        int gap = Math.abs((nodes[a] - nodes[b] + drift * epoch) >> 1);
        if (gap > farGaps[a]) {
            return FAR_MPS;
        }
        float node = (2f * gap - Math.abs((float) drift) * slackSteps) * nodeMpsPerUnit[a];
        node = (node + Math.abs(node)) / 2;
        float size = sizesMps[a] - sizesMps[b];
        float tilt = tiltsMps[a] - tiltsMps[b];
        float mps = (float) Math.sqrt(node * node + size * size + tilt * tilt + shapesSquared[a] + shapesSquared[b]);
        return mps < FAR_MPS ? mps : FAR_MPS;
    }
}
