package kessler.search.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.search.Cloud;
import kessler.search.internal.model.SearchProblem;
import kessler.transfers.model.LegEstimate;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisectionTest {
    private static final Grid GRID = new Grid(0, 18, 30, 120, 2, 20, 4);
    private static final int[] STEPS = GRID.durations();

    @Test
    void aSteadyDriftOfTheNodesTakesNineEstimates() {
        List<List<Integer>> asked = new ArrayList<>();
        Bisection.Estimate drift = (duration, epoch) -> 50 + (900 + 30 * epoch) / GRID.transferDays(STEPS[duration]);

        double[] legsMps = Bisection.legsMps(GRID, STEPS, 32, (duration, epoch) -> {
            asked.add(List.of(duration, epoch));
            return drift.mps(duration, epoch);
        });

        assertThat(asked).hasSize(9).doesNotHaveDuplicates();
        for (int slot = 0; slot < legsMps.length; slot++) {
            assertThat(legsMps[slot]).isCloseTo(drift.mps(slot / 32, slot % 32), within(1e-9));
        }
    }

    @Test
    void theValleyWherePlanesMeetIsFoundInABlockOfAnyLength() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 500; draw++) {
            int epochs = random.nextInt(33);
            double meeting = random.nextDouble(-20, 32);
            double slopeMpsDays = random.nextDouble(100, 30_000);
            Bisection.Estimate valley = (duration, epoch) -> {
                double gap = Math.max(0, Math.max(meeting - epoch, epoch - STEPS[duration] - meeting));
                return Math.min(2500, Math.hypot(80, slopeMpsDays * gap / GRID.transferDays(STEPS[duration])));
            };

            double[] legsMps = Bisection.legsMps(GRID, STEPS, epochs, valley);

            assertThat(legsMps).hasSize(STEPS.length * epochs);
            for (int slot = 0; slot < legsMps.length; slot++) {
                if (valley.mps(slot / epochs, slot % epochs) == 80) {
                    assertThat(legsMps[slot]).isLessThan(2 * 80);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"chemical, 1.5, 10", "electric, 4, 25"})
    void aQuarterOfTheEstimatesGiveTheCheapLegsBetweenRealObjects(String preset, double meanMps, double usualMps) {
        Rules rules = RulesFile.load(preset).toBuilder()
                .windowStartMjd2000(24000)
                .windowEndMjd2000(26200)
                .build();
        SearchProblem problem = new SearchProblem(Cloud.of(12, 6, 82), rules);
        Grid grid = Grid.of(problem.rules());
        int[] steps = grid.durations();
        int[] asked = {0};
        int slots = 0;
        DescriptiveStatistics errorsMps = new DescriptiveStatistics();
        for (Debris from : problem.objects().subList(0, 4)) {
            for (Debris to : problem.objects().subList(4, 12)) {
                LegEstimate pair = problem.transfers().between(from, to);
                Bisection.Estimate exact = (duration, epoch) -> {
                    double arrival = grid.mjd2000(32 + epoch);
                    return Math.min(2500, pair.estimateMps(arrival - grid.transferDays(steps[duration]), arrival));
                };
                double[] legsMps = Bisection.legsMps(grid, steps, 32, (duration, epoch) -> {
                    asked[0]++;
                    return exact.mps(duration, epoch);
                });
                slots += legsMps.length;
                for (int slot = 0; slot < legsMps.length; slot++) {
                    double mps = exact.mps(slot / 32, slot % 32);
                    if (mps < 400) {
                        errorsMps.addValue(Math.abs(legsMps[slot] - mps));
                    }
                }
            }
        }

        assertThat(asked[0]).isLessThan(slots / 4);
        assertThat(errorsMps.getN()).isGreaterThan(1000);
        assertThat(errorsMps.getMean()).isLessThan(meanMps);
        assertThat(errorsMps.getPercentile(99)).isLessThan(usualMps);
    }
}
