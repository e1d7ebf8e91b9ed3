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

    /** Row i holds the weights of the integral from 0 to node i. */
    final double[][] partialWeights;

    private Collocation(int size) {
        GaussIntegrator rule = RULES.legendre(size, 0, 1);
        nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
        double[] rough = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
        double sum = Arrays.stream(rough).sum();
        weights = Arrays.stream(rough).map(weight -> weight / sum).toArray();
        partialWeights = new double[size][size];
        for (int end = 0; end < size; end++) {
            for (int node = 0; node < size; node++) {
                for (int point = 0; point < size; point++) {
                    partialWeights[end][node] += nodes[end] * weights[point] * basis(node, nodes[end] * nodes[point]);
                }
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
