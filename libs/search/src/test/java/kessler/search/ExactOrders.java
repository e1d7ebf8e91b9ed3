package kessler.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Costs;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Ends;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;

/**
 * The least loss on the grid, over every set, order and date, for a few objects with kits of their own and chemical
 * launches that fly side by side. It takes the legs from the table, and has its own rocket equation.
 */
final class ExactOrders {
    private final SearchProblem problem;
    private final Rules rules;
    private final Legs legs;
    private final Grid grid;
    private final Ends ends;
    private final int count;
    private final int epochs;
    private final double exhaustMps;
    private final double[] kitsKg;
    private final double[][][][] growths;

    /** By the set that it removes, the cheapest mission. */
    private final double[] missionsMeur;

    ExactOrders(SearchProblem problem) {
        this.problem = problem;
        rules = problem.rules();
        legs = Legs.of(problem, List.of());
        grid = legs.grid();
        ends = legs.ends(problem.launcher());
        count = problem.targets().size();
        epochs = grid.epochs();
        exhaustMps = rules.exhaustSpeedMps() / (1 + rules.get(RuleKey.DV_MARGIN));
        kitsKg = problem.targets().stream()
                .mapToDouble(target -> problem.scenario()
                        .stop(target.id(), grid.mjd2000((epochs - 1) / 2))
                        .kit()
                        .massKg())
                .toArray();
        growths = new double[count][count][epochs][grid.mostSteps() + 1];
        for (int pair = 0; pair < count * count; pair++) {
            for (int epoch = 0; epoch < epochs && pair / count != pair % count; epoch++) {
                for (int steps = grid.leastSteps(); steps <= grid.mostSteps(); steps++) {
                    growths[pair / count][pair % count][epoch][steps] =
                            growth(legs.units(pair / count, pair % count, epoch, steps) * legs.unitMps());
                }
            }
        }
        missionsMeur = new double[1 << count];
        Arrays.fill(missionsMeur, Double.POSITIVE_INFINITY);
        IntStream.range(0, epochs).forEach(this::missionsTo);
    }

    double lossMeur() {
        double[] spent = new double[1 << count];
        Arrays.fill(spent, 1, spent.length, Double.POSITIVE_INFINITY);
        for (int launch = 0; launch < problem.mostLaunches(); launch++) {
            for (int set = spent.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = part - 1 & set) {
                    spent[set] = Math.min(spent[set], spent[set ^ part] + missionsMeur[part]);
                }
            }
        }
        double[] worthsMeur = problem.worthsMeur();
        return IntStream.range(0, spent.length)
                .filter(set -> spent[set] <= problem.budgetMeur())
                .mapToDouble(set -> spent[set] + sum(~set, worthsMeur))
                .min()
                .orElseThrow();
    }

    /** Backwards from this last arrival: the least mass on arrival, by the objects still to visit, the next and its epoch. */
    private void missionsTo(int lastEpoch) {
        double[][][] leastKg = new double[1 << count][count][];
        for (int set = 1; set < leastKg.length; set++) {
            for (int next = 0;
                    next < count && Integer.bitCount(set) <= problem.launcher().mostVisits();
                    next++) {
                if ((set >> next & 1) == 1) {
                    leastKg[set][next] = new double[lastEpoch + 1];
                    for (int epoch = 0; epoch <= lastEpoch; epoch++) {
                        double afterKg = afterKg(leastKg, set ^ 1 << next, next, epoch, lastEpoch);
                        leastKg[set][next][epoch] =
                                (afterKg + kitsKg[next]) * growth(rules.get(RuleKey.PROXIMITY_DV_MPS));
                        launch(set, next, epoch, lastEpoch, leastKg[set][next][epoch]);
                    }
                }
            }
        }
    }

    private double afterKg(double[][][] leastKg, int rest, int here, int epoch, int lastEpoch) {
        if (rest == 0) {
            return epoch == lastEpoch && epoch + ends.tailSteps(here, epoch) < epochs
                    ? rules.dryMassKg() * growth(ends.endMps(here, epoch))
                    : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int next = 0; next < count; next++) {
            int most = (rest >> next & 1) == 0 ? 0 : Math.min(grid.mostSteps(), lastEpoch - epoch);
            for (int steps = grid.leastSteps(); steps <= most; steps++) {
                least = Math.min(least, leastKg[rest][next][epoch + steps] * growths[here][next][epoch + steps][steps]);
            }
        }
        return least;
    }

    /** The climb takes half a day and the descent a fifth, and each a step of the grid. */
    private void launch(int set, int first, int epoch, int lastEpoch, double arrivalKg) {
        if (epoch == 0 || Double.isInfinite(arrivalKg)) {
            return;
        }
        double startKg = arrivalKg * growth(ends.launchMps(first, epoch));
        double days = (lastEpoch - epoch) * grid.stepDays() + grid.stayDays();
        if (startKg <= rules.find(RuleKey.MAX_LAUNCH_MASS_KG).orElse(Double.MAX_VALUE)
                && startKg - rules.dryMassKg() - sum(set, kitsKg) <= rules.maxPropellantKg()
                && days + 2 * grid.stepDays()
                        <= rules.find(RuleKey.SERVICER_LIFE_DAYS).orElse(Double.MAX_VALUE)) {
            missionsMeur[set] = Math.min(
                    missionsMeur[set],
                    Costs.of(rules, true, startKg, Integer.bitCount(set), days + 0.7)
                            .totalMeur());
        }
    }

    private double sum(int set, double[] values) {
        double sum = 0;
        for (int target = 0; target < count; target++) {
            sum += (set >> target & 1) * values[target];
        }
        return sum;
    }

    private double growth(double deltaVMps) {
        return Math.exp(deltaVMps / exhaustMps);
    }
}
