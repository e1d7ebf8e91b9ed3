package kessler.scoring.internal.flight;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The Gauss-Legendre rule of so many nodes on [0, 1]. Its order is twice their number.
 *
 * <p>The arrays are shared, and nobody writes to them.
 */
final class Collocation {
    static final int MAX_NODES = 20;

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final Collocation[] BY_SIZE =
            IntStream.rangeClosed(1, MAX_NODES).mapToObj(Collocation::new).toArray(Collocation[]::new);

    final double[] nodes;
    final double[] weights;

    /**
     * The nodes lie in twins about the middle, so the integrals up to both take half the work. From 0 to node i or its twin
     * it is half of the whole, plus or minus row i of these times the twins' sums, plus row i of the next times their
     * differences. A node in the middle is its own twin.
     */
    final double[][] sumWeights;

    final double[][] differenceWeights;

    private Collocation(int size) {
        GaussIntegrator rule = RULES.legendre(size, 0, 1);
        nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
        double[] rough = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
        double sum = Arrays.stream(rough).sum();
        weights = Arrays.stream(rough).map(weight -> weight / sum).toArray();
        double[][] partialWeights = new double[size][size];
        for (int end = 0; end < size; end++) {
            for (int node = 0; node < size; node++) {
                for (int point = 0; point < size; point++) {
                    partialWeights[end][node] += nodes[end] * weights[point] * basis(node, nodes[end] * nodes[point]);
                }
            }
        }
        int twins = (size + 1) / 2;
        sumWeights = new double[twins][twins];
        differenceWeights = new double[twins][twins];
        for (int end = 0; end < twins; end++) {
            for (int node = 0, twin = size - 1; node <= twin; node++, twin--) {
                double[] row = partialWeights[end];
                sumWeights[end][node] = (row[node] + row[twin] - weights[node]) / (node == twin ? 4 : 2);
                differenceWeights[end][node] = (row[node] - row[twin]) / 2;
            }
        }
    }

    static Collocation of(int size) {
        return BY_SIZE[size - 1];
    }

    /** Lagrange's polynomial that is 1 at this node and 0 at the others. */
    private double basis(int node, double at) {
        double product = 1;
        for (int other = 0; other < nodes.length; other++) {
            product *= other == node ? 1 : (at - nodes[other]) / (nodes[node] - nodes[other]);
        }
        return product;
    }
}
