package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;

class ArrowMatrixTest {
    @Property(tries = 50, seed = "1")
    void solvesAsHipparchusDoes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(6, 40);
        ArrowMatrix arrow = new ArrowMatrix(size, 5, 6);
        double[][] dense = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = row < size - 6 ? Math.max(0, row - 5) : 0; column <= row; column++) {
                dense[row][column] = random.nextDouble(-1, 1) + (row == column ? size + 1 : 0);
                dense[column][row] = dense[row][column];
                arrow.add(/* row= */ column, /* column= */ row, dense[row][column]);
            }
        }
        double[] product = random.doubles(size).toArray();
        assertThat(arrow.solve(product))
                .containsExactly(
                        new CholeskyDecomposition(MatrixUtils.createRealMatrix(dense))
                                .getSolver()
                                .solve(new ArrayRealVector(product))
                                .toArray(),
                        within(1e-12));
    }
}
