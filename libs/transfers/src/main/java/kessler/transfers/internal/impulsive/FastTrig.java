package kessler.transfers.internal.impulsive;

import kessler.motion.MeanOrbit;

/** Sines and cosines from a table, good to 0.2%: the estimator needs several per leg, and millions of legs. */
public final class FastTrig {
    private static final int STEPS = 2048;
    private static final float[] SINES = new float[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            SINES[step] = (float) Math.sin(step * MeanOrbit.TURN_RAD / STEPS);
        }
    }

    private FastTrig() {}

    public static double sin(double angleRad) {
        return SINES[step(angleRad) & (STEPS - 1)];
    }

    public static double cos(double angleRad) {
        return SINES[(step(angleRad) + STEPS / 4) & (STEPS - 1)];
    }

    private static int step(double angleRad) {
        return (int) (long) Math.rint(angleRad * (STEPS / MeanOrbit.TURN_RAD));
    }
}
