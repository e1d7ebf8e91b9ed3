package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;
import static kessler.transfers.internal.electric.Revolution.PRICES;

import java.util.Arrays;

/** Some days of a flight plan, in which every revolution is flown alike. */
final class Stage {
    /** One for each of the target's conditions, and last the toll on descent. */
    static final int COSTATES = ELEMENTS + 1;

    final Revolution revolution = new Revolution();

    /** The price of each effect here, per unit of each costate. */
    final double[][] slopes = new double[COSTATES][PRICES];

    /** The planned effects, and then the planned thrust against the motion. */
    final double[] effectsMps = new double[PRICES];

    final double endMjd2000;

    /** The Δv that unbroken thrust would give, less a reserve. */
    double capacityMps;

    double dvMps;

    private final double[] prices = new double[PRICES];
    private final double[] bent = new double[PRICES];

    Stage(double endMjd2000) {
        this.endMjd2000 = endMjd2000;
    }

    /** Hands this share of the planned thrust to another stage. */
    void give(Stage other, double share) {
        for (int effect = 0; effect < PRICES; effect++) {
            other.effectsMps[effect] += share * effectsMps[effect];
            effectsMps[effect] *= 1 - share;
        }
        other.dvMps += share * dvMps;
        dvMps *= 1 - share;
    }

    /**
     * Plans the thrust that these costates ask for. Returns its profit, and adds the profit's slopes, and the lower
     * triangle of its curvature, to those given.
     */
    double answer(double[] costates, double band, double[] gradient, double[][] curvature) {
        Arrays.fill(prices, 0);
        for (int costate = 0; costate < COSTATES; costate++) {
            for (int price = 0; price < PRICES; price++) {
                prices[price] += costates[costate] * slopes[costate][price];
            }
        }
        double profitMps = capacityMps * revolution.answer(prices, band);
        dvMps = capacityMps * revolution.thrustShare();
        for (int effect = 0; effect < PRICES; effect++) {
            effectsMps[effect] = capacityMps * revolution.effects[effect];
        }
        for (int row = 0; dvMps > 0 && row < COSTATES; row++) {
            gradient[row] += dot(slopes[row], effectsMps);
            bend(slopes[row]);
            for (int column = 0; column <= row; column++) {
                curvature[row][column] += capacityMps * dot(slopes[column], bent);
            }
        }
        return profitMps;
    }

    /** What the planned thrust does for one of the conditions. */
    double progressMps(int costate) {
        return dot(slopes[costate], effectsMps);
    }

    private void bend(double[] vector) {
        for (int row = 0; row < PRICES; row++) {
            double[] lower = revolution.curvature[row];
            bent[row] = lower[row] * vector[row];
            for (int column = 0; column < row; column++) {
                bent[row] += lower[column] * vector[column];
                bent[column] += lower[column] * vector[row];
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < PRICES; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
