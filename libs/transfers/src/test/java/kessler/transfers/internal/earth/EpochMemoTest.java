package kessler.transfers.internal.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EpochMemoTest {
    @Test
    void anAnswerDoesNotDependOnWhatWasAskedBefore() {
        EpochMemo<Double> used = new EpochMemo<>(mjd2000 -> mjd2000);
        new SplittableRandom(1)
                .doubles(5000, 9000, 9000.0001)
                .forEach(mjd2000 -> assertThat(used.at(mjd2000))
                        .isEqualTo(new EpochMemo<Double>(same -> same).at(mjd2000))
                        .isCloseTo(mjd2000, within(1e-7)));
    }

    @Test
    void aDateThatWasSummedInAnotherWayIsNotWorkedOutAgain() {
        AtomicInteger calls = new AtomicInteger();
        EpochMemo<Integer> memo = new EpochMemo<>(mjd2000 -> calls.incrementAndGet());
        assertThat(memo.at(9000.3)).isEqualTo(memo.at(Math.nextUp(9000.3)));
    }
}
