package kessler.kit.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApiErrorTest {
    @Test
    void refusedRulesGiveTheirLineTheirCauseAndTheirKeys() {
        assertThat(ApiError.unprocessable("rules line 7: removal needs max_kits")
                        .body())
                .containsEntry("kind", "bad-rules")
                .containsEntry("keys", List.of("removal", "max_kits"))
                .containsEntry("values", Map.of("line", 7, "cause", "removal needs max_kits"));
    }

    @Test
    void theUsersTextAndPlainWordsAreNoKeys() {
        assertThat(ApiError.unprocessable("max_kits.csv line 2: no removal of \"isp_s\" within max_leg_days.")
                        .body())
                .containsEntry("kind", "other")
                .containsEntry("keys", List.of("max_leg_days"))
                .containsEntry("values", Map.of());
    }

    @Test
    void aKindKeepsTheDetail() {
        assertThat(ApiError.notFound("there is no plan 1")
                        .ofKind("unknown-plan", Map.of("id", "1"))
                        .body())
                .containsEntry("detail", "there is no plan 1")
                .containsEntry("kind", "unknown-plan")
                .containsEntry("values", Map.of("id", "1"));
    }
}
