package kessler.search.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void aStraightRowTakesNineEstimates() {
        List<Integer> asked = new ArrayList<>();
        double[] rowMps = new double[32];

        Bisection.fill(rowMps, index -> {
            asked.add(index);
            return 100 + 3 * index;
        });

        assertThat(asked).hasSize(9).doesNotHaveDuplicates();
        assertThat(rowMps)
                .containsExactly(
                        IntStream.range(0, 32).mapToDouble(at -> 100 + 3 * at).toArray(), within(1e-9));
    }

    @Test
    void theValleyWherePlanesMeetIsFoundInARowOfAnyLength() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 500; draw++) {
            double[] rowMps = new double[random.nextInt(33)];
            double meeting = random.nextDouble(32);
            double slopeMps = random.nextDouble(1, 300);
            IntToDoubleFunction legMps = index -> Math.hypot(80, slopeMps * (index - meeting));

            Bisection.fill(rowMps, legMps);

            for (int index = 0; index < rowMps.length; index++) {
                double mps = legMps.applyAsDouble(index);
                assertThat(rowMps[index]).isCloseTo(mps, within(2 + 0.05 * Math.max(0, mps - 400)));
            }
        }
    }
}
