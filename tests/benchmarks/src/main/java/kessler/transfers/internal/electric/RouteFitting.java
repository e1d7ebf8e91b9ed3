package kessler.transfers.internal.electric;

import static kessler.benchmarks.Rows.fixed;
import static kessler.motion.MeanOrbit.TURN_RAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import kessler.benchmarks.Rows;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Plans the thrust of legs between generated orbits, for thrusters of several kinds, and fits a {@link RouteFit} to them. */
public final class RouteFitting {
    private static final int LEGS = 2000;
    private static final int MOST_ROUNDS = 1000;
    private static final double MASS_KG = 1000;
    private static final double LOWEST_M = Earth.RADIUS_M + 450e3;

    /** Errors larger than this count by their size, and smaller ones by their square. */
    private static final double SOFT_ERROR = 0.03;

    /** Where the fit starts, in the order of the components. */
    private static final double[] GUESS = {0.9, 0.1, 1, 0.5, 0.1, 0.3, 0.9, 0.2, 0.5, 0.2, 1, 1, 8, 0.2, 5};

    /** Slopes are taken over this share of a constant's guess, or of 1 if that is more. */
    private static final double STEP = 0.02;

    private record Leg(Thruster thruster, Elements from, Elements to, double floorM, double plannedMps) {
        double error(RouteFit fit) {
            Route route = new RouteEstimate(fit, thruster, MASS_KG, from, to).above(floorM);
            return Math.min(1, route.thrustMps() / plannedMps - 1);
        }
    }

    private RouteFitting() {}

    public static void print() {
        SplittableRandom random = new SplittableRandom(101);
        List<Leg> legs = new ArrayList<>();
        while (legs.size() < LEGS) {
            planned(random).ifPresent(legs::add);
        }
        double[] values = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-5)
                .withInitialStepBoundFactor(0.1)
                .optimize(new LeastSquaresBuilder()
                        .start(GUESS)
                        .model(point -> new Pair<>(residuals(legs, point), slopes(legs, point)))
                        .target(new double[LEGS])
                        .maxEvaluations(MOST_ROUNDS)
                        .maxIterations(MOST_ROUNDS)
                        .build())
                .getPoint()
                .toArray();
        Rows.print(
                "Fit to " + LEGS + " planned electric legs",
                Arrays.stream(values).mapToObj(value -> fixed(value, 2)).collect(Collectors.joining(", "))
                        + ": mean error " + fixed(100 * meanError(legs, fit(values)), 2) + "%",
                "the constants in use: " + fixed(100 * meanError(legs, RouteFit.FITTED), 2) + "%");
    }

    private static RealVector residuals(List<Leg> legs, RealVector point) {
        RouteFit fit = fit(point.toArray());
        return new ArrayRealVector(legs.stream()
                .mapToDouble(leg -> leg.error(fit))
                .map(error -> error / Math.sqrt(Math.hypot(error, SOFT_ERROR)))
                .toArray());
    }

    private static RealMatrix slopes(List<Leg> legs, RealVector point) {
        RealMatrix slopes = new Array2DRowRealMatrix(legs.size(), GUESS.length);
        for (int constant = 0; constant < GUESS.length; constant++) {
            RealVector step = new ArrayRealVector(GUESS.length);
            step.setEntry(constant, STEP * Math.max(1, GUESS[constant]));
            RealVector change = residuals(legs, point.add(step)).subtract(residuals(legs, point.subtract(step)));
            slopes.setColumnVector(constant, change.mapDivide(2 * step.getNorm()));
        }
        return slopes;
    }

    private static double meanError(List<Leg> legs, RouteFit fit) {
        return legs.stream()
                .mapToDouble(leg -> Math.abs(leg.error(fit)))
                .average()
                .orElseThrow();
    }

    private static RouteFit fit(double[] v) {
        return new RouteFit(
                v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13], v[14]);
    }

    /** Half the pairs are of one family, and the nodes of half lie close. Empty if the leg is out of reach. */
    private static Optional<Leg> planned(SplittableRandom random) {
        Thruster thruster = new Thruster(
                random.nextDouble(0.08, 0.35), 17_000, random.nextInt(4) == 0 ? 0.5 : 0.9, random.nextInt(4) == 0);
        double startMjd2000 = random.nextDouble(9000, 12_000);
        double inclinationDeg = random.nextDouble(60, 100);
        Elements from = orbit(random, startMjd2000, inclinationDeg, random.nextDouble(TURN_RAD));
        Elements to = orbit(
                        random,
                        startMjd2000,
                        inclinationDeg + random.nextGaussian(0, random.nextBoolean() ? 0.3 : 6),
                        from.nodeRad() + random.nextGaussian(0, random.nextBoolean() ? 0.3 : 3))
                .driftedTo(startMjd2000 + random.nextDouble(20, 365));
        double lowerM =
                Math.min(NodalOrbit.of(from).perigeeM(), NodalOrbit.of(to).perigeeM());
        double floorM = LOWEST_M + (random.nextInt(4) == 0 ? random.nextDouble() * (lowerM - LOWEST_M - 5e3) : 0);
        Route route = new RouteEstimate(fit(GUESS), thruster, MASS_KG, from, to).above(floorM);
        if (route.lackDays() > 0) {
            return Optional.empty();
        }
        return new ElectricLeg(thruster, NodalOrbit.of(to).state(), to.epochMjd2000(), LOWEST_M)
                .plannedMps(new Craft(startMjd2000, NodalOrbit.of(from), MASS_KG), route)
                .map(mps -> new Leg(thruster, from, to, floorM, mps));
    }

    private static Elements orbit(SplittableRandom random, double mjd2000, double inclinationDeg, double nodeRad) {
        double eccentricity = Math.min(0.02, 0.004 * random.nextExponential());
        return new Elements(
                mjd2000,
                (LOWEST_M + random.nextDouble(20e3, 550e3)) / (1 - eccentricity),
                eccentricity,
                Math.toRadians(inclinationDeg),
                nodeRad,
                random.nextDouble(TURN_RAD),
                random.nextDouble(TURN_RAD));
    }
}
