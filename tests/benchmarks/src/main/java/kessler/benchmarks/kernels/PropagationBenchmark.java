package kessler.benchmarks.kernels;

import kessler.motion.J2Propagator;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.testing.CartesianJ2;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The propagator as it is, against Hipparchus at the loosest tolerance that ends within 1 m. */
@State(Scope.Benchmark)
public class PropagationBenchmark {
    private static final double SECONDS = 25 * Earth.DAY_S;

    private final kessler.orbits.State start = new Elements(0, 7.13e6, 0.007, 1.72, 1, 2, 3).state();
    private double toleranceM = 1e-2;

    public PropagationBenchmark() {}

    @Setup
    public void findTolerance() {
        Vector3D truthM = taylor().positionM();
        for (double[] end = dormandPrince(); truthM.distance(new Vector3D(end[0], end[1], end[2])) > 1; ) {
            toleranceM /= 1.5;
            end = dormandPrince();
        }
    }

    @Benchmark
    public kessler.orbits.State taylor() {
        return J2Propagator.propagate(start, SECONDS);
    }

    @Benchmark
    public double[] dormandPrince() {
        Vector3D r = start.positionM();
        Vector3D v = start.velocityMps();
        return CartesianJ2.propagate(
                new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()}, SECONDS, toleranceM);
    }
}
