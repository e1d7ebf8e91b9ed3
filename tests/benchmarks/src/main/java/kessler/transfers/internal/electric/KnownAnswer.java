package kessler.transfers.internal.electric;

import static kessler.benchmarks.Rows.fixed;

import kessler.benchmarks.Rows;
import kessler.orbits.Earth;
import kessler.orbits.Elements;

/** Edelbaum's transfer to geostationary orbit, by the estimator of an arc whose node is free. */
public final class KnownAnswer {
    private static final double ACCELERATION_MPS2 = 3.5e-4;
    private static final double KNOWN_MPS = 5783.8;

    private KnownAnswer() {}

    public static void print() {
        Elements low = new Elements(0, 7_000e3, 0, Math.toRadians(28.5), 0, 0, 0);
        Elements high = new Elements(0, 42_166e3, 0, 0, 0, 0, 0);
        Thruster steady = new Thruster(ACCELERATION_MPS2, Double.POSITIVE_INFINITY, 1, true);
        double mps =
                new RouteEstimate(steady, 1, low, high).direct(Earth.RADIUS_M).thrustMps();
        Rows.print(
                "Edelbaum, 7,000 to 42,166 km with 28.5° of plane change",
                fixed(mps, 1) + " m/s, " + fixed(mps / ACCELERATION_MPS2 / Earth.DAY_S, 2) + " days of thrust, "
                        + fixed(100 * Math.abs(mps / KNOWN_MPS - 1), 3) + "% off",
                "5,783.8 m/s in 191.26 days, within 0.1%");
    }
}
