package kessler.search.internal.anneal;

import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.search.internal.timing.Grid;

/** A guess, in nanoseconds, at the cheapest leg between two targets near a date. It only ranks what to price. */
final class RoughDeltaV {
    /** Legs beyond this are not looked at, except at the end of a search, when an outlier may be worth one. */
    private static final float FAR_MPS = 1000;

    /** How far, in longest legs, a date may move to bring two nodes together. */
    private static final float SLACK = 0.8f;

    // Angles are in units of 2^-32 turn, so that they wrap by themselves.
    private static final double UNITS_PER_RAD = 0x1p32 / (2 * Math.PI);

    private final int[] nodes;
    private final int[] nodeRates;
    private final int[] farGaps;
    private final float[] sizesMps;
    private final float[] tiltsMps;
    private final float[] shapesSquared;
    private final float[] nodeMpsPerUnit;
    private final float slackSteps;
    private final float farMps;

    RoughDeltaV(List<Debris> targets, Grid grid, double capMps) {
        farMps = (float) Math.max(FAR_MPS, Math.min(capMps / 2, 2.5 * FAR_MPS));
        int count = targets.size();
        nodes = new int[count];
        nodeRates = new int[count];
        farGaps = new int[count];
        sizesMps = new float[count];
        tiltsMps = new float[count];
        shapesSquared = new float[count];
        nodeMpsPerUnit = new float[count];
        slackSteps = SLACK * grid.mostSteps();
        double driftS = (grid.mostSteps() * grid.stepDays() - grid.stayDays()) * Earth.DAY_S;
        for (int target = 0; target < count; target++) {
            Elements orbit = targets.get(target).elements().driftedTo(grid.originMjd2000());
            double speedMps = orbit.meanMotionRadPerS() * orbit.semiMajorAxisM();
            double sinI = Math.sin(orbit.inclinationRad());
            double cosI = Math.cos(orbit.inclinationRad());
            double ratio = Earth.RADIUS_M / orbit.semiMajorAxisM();
            double lever = 1.5 * Earth.J2 * ratio * ratio * orbit.meanMotionRadPerS() * driftS * sinI;
            double gain = Math.sqrt(1 + lever * lever * (49 * cosI * cosI + sinI * sinI) / 4);
            nodes[target] = (int) (long) (orbit.nodeRad() * UNITS_PER_RAD);
            nodeRates[target] = (int) (long) (orbit.nodeRateRadPerS() * Earth.DAY_S * grid.stepDays() * UNITS_PER_RAD);
            sizesMps[target] = (float) speedMps;
            tiltsMps[target] = (float) (7500 * orbit.inclinationRad());
            shapesSquared[target] = (float) (Math.pow(speedMps * orbit.eccentricity() / 2, 2) / 2);
            nodeMpsPerUnit[target] = (float) (speedMps * sinI / gain / UNITS_PER_RAD);
            farGaps[target] = (int) (farMps / nodeMpsPerUnit[target] / 2);
        }
    }

    /** No guess is higher; it stands for any leg that is out of the question. */
    float farMps() {
        return farMps;
    }

    float mps(int a, int b, int epoch) {
        int drift = nodeRates[a] - nodeRates[b];
        int gap = Math.abs((nodes[a] - nodes[b] + drift * epoch) >> 1);
        if (gap > farGaps[a]) {
            return farMps;
        }
        float node = (2f * gap - Math.abs((float) drift) * slackSteps) * nodeMpsPerUnit[a];
        node = (node + Math.abs(node)) / 2;
        float size = sizesMps[a] - sizesMps[b];
        float tilt = tiltsMps[a] - tiltsMps[b];
        float mps = (float) Math.sqrt(node * node + size * size + tilt * tilt + shapesSquared[a] + shapesSquared[b]);
        return mps < farMps ? mps : farMps;
    }
}
