package kessler.search.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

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
                double mps = valley.mps(slot / epochs, slot % epochs);
                assertThat(legsMps[slot]).isCloseTo(mps, within(6 + 0.04 * mps + 0.4 * Math.max(0, mps - 400)));
            }
        }
    }
}
