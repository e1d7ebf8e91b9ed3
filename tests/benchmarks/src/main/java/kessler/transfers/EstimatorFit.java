package kessler.transfers;

import java.util.ArrayList;
import java.util.List;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import kessler.transfers.internal.gtoc9.Gtoc9Transfers;
import kessler.transfers.internal.impulsive.Calibration;
import kessler.transfers.internal.impulsive.DriftEstimate;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Plans and flies campaigns on generated catalogues, and fits a {@link Calibration} to their legs. */
public final class EstimatorFit {
    private static final int CATALOGUES = 2;

    private EstimatorFit() {}

    public static void print() {
        List<Catalogue> catalogues = new ArrayList<>();
        List<List<PlannedMission>> campaigns = new ArrayList<>();
        for (int seed = 101; seed < 101 + CATALOGUES; seed++) {
            Catalogue catalogue = CatalogueGenerator.generate(123, seed);
            catalogues.add(catalogue);
            campaigns.add(AnnealTask.whole(9, 100_000, 1)
                    .run(new SearchProblem(catalogue, Rules.KESSLER))
                    .current());
        }
        for (int maxDsm : new int[] {5, 2, 1, 0}) {
            Rules rules = Rules.KESSLER.toBuilder().maxDsmPerLeg(maxDsm).build();
            List<LegSample> legs = new ArrayList<>();
            for (int index = 0; index < CATALOGUES; index++) {
                for (PlannedMission mission : campaigns.get(index)) {
                    legs.addAll(flown(catalogues.get(index), rules, mission.itinerary()));
                }
            }
            Rows.print("Fit for " + maxDsm + " manoeuvres", fit(rules, legs).toString(), LegSample.errors(rules, legs));
        }
    }

    private static List<LegSample> flown(Catalogue catalogue, Rules rules, Itinerary plan) {
        FlightTask task = new FlightTask(plan, plan.startMjd2000() - 0.5, plan.endMjd2000() + 0.5, 2);
        return MissionFlight.fly(catalogue, rules, task) instanceof FlightOutcome.Flown flown
                ? LegSample.of(catalogue, flown.mission())
                : List.of();
    }

    private static Calibration fit(Rules rules, List<LegSample> legs) {
        ObjectiveFunction misfit = new ObjectiveFunction(values -> {
            return legs.stream()
                    .mapToDouble(leg -> Math.pow(errorMps(rules, calibration(values), leg) / (leg.flownMps() + 100), 2))
                    .sum();
        });
        return calibration(new SimplexOptimizer(1e-7, 0)
                .optimize(
                        misfit,
                        GoalType.MINIMIZE,
                        new MaxEval(100_000),
                        new InitialGuess(new double[] {3, 4, 0.2, 1, 0, 0}),
                        new NelderMeadSimplex(new double[] {2, 3, 0.1, 0.03, 2, 5}))
                .getPoint());
    }

    private static double errorMps(Rules rules, Calibration fit, LegSample leg) {
        double floorM = rules.minPericentreM() + Gtoc9Transfers.DRIFT_CLEARANCE_M;
        return new DriftEstimate(floorM, fit, leg.from().elements(), leg.to().elements())
                        .estimateMps(leg.departureMjd2000(), leg.arrivalMjd2000())
                - leg.flownMps();
    }

    private static Calibration calibration(double[] values) {
        return new Calibration(
                Math.abs(values[0]), Math.abs(values[1]), Math.abs(values[2]), values[3], values[4], values[5]);
    }
}
