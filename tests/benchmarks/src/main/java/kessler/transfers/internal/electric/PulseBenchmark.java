package kessler.transfers.internal.electric;

import java.util.Arrays;
import kessler.orbits.Elements;
import kessler.testing.CartesianThrust;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.util.MathArrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The kernels of electric flight against Hipparchus: a day of pulses, at the loosest tolerance that ends within 1 cm,
 * and one Newton step of a plan of 80 stages along the floor.
 */
@State(Scope.Benchmark)
public class PulseBenchmark {
    private static final int PULSES = 28;
    private static final double ARC_S = 1500;
    private static final double MASS_KG = 1500;
    private static final Thruster THRUSTER = new Thruster(0.3, 17_000, 1, true);
    private static final Vector3D DIRECTION = new Vector3D(0, 0.6, 0.8);
    private static final int UNKNOWNS = 3 * 80 + 6;

    private final kessler.orbits.State start = new Elements(0, 7.13e6, 0.007, 1.72, 1, 2, 3).state();
    private final double[][] dense = new double[UNKNOWNS][UNKNOWNS];
    private double toleranceM = 1e-2;

    public PulseBenchmark() {}

    @Setup
    public void prepare() {
        Vector3D truthM = taylorPulses().positionM();
        while (truthM.distance(new Vector3D(Arrays.copyOf(libraryPulses(), 3))) > 0.01) {
            toleranceM /= 1.5;
        }
        for (int row = 0; row < UNKNOWNS; row++) {
            for (int column = firstColumn(row); column <= row; column++) {
                dense[row][column] = row == column ? UNKNOWNS : Math.sin(row + column);
                dense[column][row] = dense[row][column];
            }
        }
    }

    @Benchmark
    public kessler.orbits.State taylorPulses() {
        PulsePropagator propagator = new PulsePropagator(THRUSTER, PulsePropagator.DragForce.NONE, 0, start, MASS_KG);
        for (int pulse = 0; pulse < PULSES; pulse++) {
            propagator.thrust(ARC_S, DIRECTION);
            propagator.coast(ARC_S);
        }
        return propagator.state();
    }

    @Benchmark
    public double[] libraryPulses() {
        CartesianThrust on = new CartesianThrust(DIRECTION.scalarMultiply(THRUSTER.thrustN()), THRUSTER.exhaustMps());
        CartesianThrust off = new CartesianThrust(Vector3D.ZERO, THRUSTER.exhaustMps());
        double[] state = MathArrays.concatenate(
                start.positionM().toArray(), start.velocityMps().toArray(), new double[] {MASS_KG});
        for (int pulse = 0; pulse < PULSES; pulse++) {
            state = off.propagate(on.propagate(state, ARC_S, toleranceM), ARC_S, toleranceM);
        }
        return state;
    }

    @Benchmark
    public double[] arrowCholesky() {
        ArrowMatrix arrow = new ArrowMatrix(UNKNOWNS, 5, 6);
        for (int row = 0; row < UNKNOWNS; row++) {
            for (int column = firstColumn(row); column <= row; column++) {
                arrow.add(row, column, dense[row][column]);
            }
        }
        return arrow.solve(dense[UNKNOWNS - 1]);
    }

    @Benchmark
    public double[] libraryCholesky() {
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(dense))
                .getSolver()
                .solve(new ArrayRealVector(dense[UNKNOWNS - 1]))
                .toArray();
    }

    private static int firstColumn(int row) {
        return row < UNKNOWNS - 6 ? Math.max(0, row - 5) : 0;
    }
}
