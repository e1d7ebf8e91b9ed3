package kessler.search;

import static kessler.search.Plans.NOBODY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small problems, whose best answer can be known. */
class ConvergenceTest {
    @ParameterizedTest
    @CsvSource({"10, 1, 98, 110, 5000", "10, 2, 74, 150, 5000", "9, 3, 98, 160, 5000", "8, 1, 82, 200, 250"})
    void findsTheExactOptimumOnTheGrid(int size, int planes, double inclinationDeg, double days, double tankKg) {
        Catalogue catalogue = Cloud.of(size, planes, inclinationDeg);
        Rules rules = Cloud.RULES.toBuilder()
                .windowStartMjd2000(24100)
                .windowEndMjd2000(24100 + days)
                .maxPropellantKg(tankKg)
                .build();
        PlanRequest request = PlanRequest.of(catalogue, rules)
                .stepLimit(16)
                .parameters(Map.of("iterations", 300.0))
                .build();
        try (LocalWorkers workers = new LocalWorkers(catalogue, rules, 2)) {
            List<PlannedMission> missions = CampaignPlanner.estimate(request, workers, NOBODY);
            double costMeur = size * rules.unremovedCostMeur()
                    + missions.stream()
                            .mapToDouble(mission -> mission.estimatedCostMeur()
                                    - mission.itinerary().visits().size() * rules.unremovedCostMeur())
                            .sum();
            assertThat(costMeur)
                    .isCloseTo(new ExactOptimum(new SearchProblem(catalogue, rules)).costMeur(), within(1e-6));
        }
    }
}
