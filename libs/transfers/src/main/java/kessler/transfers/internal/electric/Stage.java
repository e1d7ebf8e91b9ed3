package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;
import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;
import static kessler.transfers.internal.electric.NodalOrbit.EX;
import static kessler.transfers.internal.electric.NodalOrbit.EY;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** Some days of a flight plan, in which every revolution is flown alike. */
final class Stage {
    /** What thrust is measured by: the target's conditions, and then the three parts of the height over the floor. */
    static final int MEASURES = ELEMENTS + 3;

    final Revolution revolution = new Revolution();
    final double[] effectsMps = new double[EFFECTS];
    final double endMjd2000;

    /** The Δv that unbroken thrust would give, less a reserve. */
    double capacityMps;

    /** The share of the thrust that is counted on, since two pulses follow a turning primer poorly. */
    double fidelity = 1;

    double dvMps;

    /** Where the planned path is at the stage's end, as {@link FloorToll} measures it. */
    Vector3D heightMps = Vector3D.ZERO;

    /** How far the eccentricity vector turns from the stage's end to the flight's. */
    SinCos lastTurn = FastMath.sinCos(0);

    FloorToll toll = FloorToll.FIRST;

    /** The slope of each measure by each effect. */
    private final double[][] slopes = new double[MEASURES][EFFECTS];

    private final double[] prices = new double[EFFECTS];
    private final double[] bent = new double[EFFECTS];

    Stage(double endMjd2000) {
        this.endMjd2000 = endMjd2000;
    }

    /** Hands this share of the planned thrust to another stage. */
    void give(Stage other, double share) {
        for (int effect = 0; effect < EFFECTS; effect++) {
            other.effectsMps[effect] += share * effectsMps[effect];
            effectsMps[effect] *= 1 - share;
        }
        other.dvMps += share * dvMps;
        dvMps *= 1 - share;
    }

    /** The eccentricity is turned on to the end of the flight, so that every stage gives it in the same axes. */
    void measureHeight(NodalOrbit end, double floorM) {
        heightMps = new Vector3D(
                        1 - floorM / end.axisM(),
                        end.ex() * lastTurn.cos() - end.ey() * lastTurn.sin(),
                        end.ex() * lastTurn.sin() + end.ey() * lastTurn.cos())
                .scalarMultiply(end.speedMps() / 2);
    }

    void linearise(NodalOrbit middle, Leverage leverage, double[][] conditions) {
        leverage.slopes(middle, conditions, slopes);
        SinCos turn = leverage.apsisTurn();
        slopes[ELEMENTS][AXIS] = 1;
        slopes[ELEMENTS + 1][EX] = turn.cos();
        slopes[ELEMENTS + 1][EY] = -turn.sin();
        slopes[ELEMENTS + 2][EX] = turn.sin();
        slopes[ELEMENTS + 2][EY] = turn.cos();
    }

    /** Plans the thrust that pays best at these prices of the measures, and returns its profit. */
    double answer(double[] measurePrices, double band) {
        Arrays.fill(prices, 0);
        for (int measure = 0; measure < MEASURES; measure++) {
            for (int effect = 0; effect < EFFECTS; effect++) {
                prices[effect] += measurePrices[measure] * slopes[measure][effect];
            }
        }
        return answerPrices(band);
    }

    /** Plans the thrust again, with so much more paid for raising this orbit's perigee. */
    void favourPerigee(NodalOrbit orbit, double premium, double band) {
        double apsisRad = Math.atan2(orbit.ey(), orbit.ex());
        prices[AXIS] += premium;
        prices[EX] -= premium * Math.cos(apsisRad);
        prices[EY] -= premium * Math.sin(apsisRad);
        answerPrices(band);
    }

    private double answerPrices(double band) {
        double profitMps = capacityMps * revolution.answer(prices, band);
        dvMps = capacityMps * revolution.thrustShare();
        for (int effect = 0; effect < EFFECTS; effect++) {
            effectsMps[effect] = capacityMps * revolution.effects[effect];
        }
        return profitMps;
    }

    /** What the planned thrust does for one measure. This is the profit's slope by that measure's price. */
    double progressMps(int measure) {
        return dot(slopes[measure], effectsMps);
    }

    Vector3D riseMps() {
        return new Vector3D(progressMps(ELEMENTS), progressMps(ELEMENTS + 1), progressMps(ELEMENTS + 2));
    }

    /** Adds the profit's curvature by the first so many prices, each of which has this place among the unknowns. */
    void addCurvature(ArrowMatrix matrix, int[] places, int measures) {
        for (int row = 0; dvMps > 0 && row < measures; row++) {
            bend(slopes[row]);
            for (int column = 0; column <= row; column++) {
                matrix.add(places[row], places[column], capacityMps * dot(slopes[column], bent));
            }
        }
    }

    private void bend(double[] vector) {
        for (int row = 0; row < EFFECTS; row++) {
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
        for (int index = 0; index < EFFECTS; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}
