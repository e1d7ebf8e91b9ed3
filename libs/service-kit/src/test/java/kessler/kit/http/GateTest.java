package kessler.kit.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GateTest {
    @Test
    void aFullGateRefusesAndAFailureFreesItsPlace() {
        Gate gate = new Gate("uploads", 1, 0);

        assertThatThrownBy(() -> gate.pass(() -> gate.pass(() -> "second")))
                .isInstanceOfSatisfying(
                        ApiError.class, problem -> assertThat(problem.status()).isEqualTo(429));
        assertThat(gate.pass(() -> "third")).isEqualTo("third");
    }

    @Test
    void aRequestWhoseCallerGoesLeavesTheQueueWithoutRunning() {
        Gate gate = new Gate("uploads", 1, 1);
        AtomicInteger looks = new AtomicInteger();

        assertThatThrownBy(() -> gate.pass(() -> gate.pass(() -> looks.incrementAndGet() > 1, () -> "second")))
                .hasMessage("the client hung up");
        assertThat(gate.pass(() -> "third")).isEqualTo("third");
    }

    @Test
    void aSmallRequestPassesAFullLaneOfLargeOnes() {
        Lanes lanes = new Lanes("uploads", 10, 1, 0);
        Caller waiting = () -> false;

        assertThat(lanes.pass(11, waiting, () -> lanes.pass(10, waiting, () -> "small")))
                .isEqualTo("small");
        assertThatThrownBy(() -> lanes.pass(11, waiting, () -> lanes.pass(11, waiting, () -> "large")))
                .hasMessageContaining("too many large uploads");
    }
}
