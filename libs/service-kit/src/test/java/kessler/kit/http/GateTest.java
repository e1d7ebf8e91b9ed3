package kessler.kit.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
}
