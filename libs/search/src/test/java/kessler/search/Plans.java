package kessler.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;
import kessler.search.job.PlannedMission;

/** Plans whose results the validator has to accept. */
public final class Plans {
    public static final PlanObserver NOBODY = new PlanObserver() {};

    private Plans() {}

    /** A few steps of the default strategy, or one attempt of another. */
    public static PlanRequest.Builder brief(Catalogue catalogue, Rules rules, String strategy) {
        return PlanRequest.of(catalogue, rules)
                .strategy(strategy)
                .stepLimit(strategy.equals("anneal") ? 12 : 1)
                .parameters(
                        switch (strategy) {
                            case "anneal" -> Map.of("iterations", 150.0);
                            case "hybrid" -> Map.of("first", 1.0, "epochs", 20.0);
                            case "set-cover", "greedy-cover" -> Map.of("epochs", 20.0);
                            default -> Map.of();
                        });
    }

    public static PlanRequest.Builder brief(Catalogue catalogue, Rules rules) {
        return brief(catalogue, rules, "anneal");
    }

    public static List<List<Integer>> orders(List<Mission> missions) {
        return missions.stream().map(mission -> mission.itinerary().debrisIds()).toList();
    }

    public static PlanResult plan(PlanRequest.Builder request) {
        return plan(request.build(), 2, NOBODY);
    }

    public static PlanResult plan(PlanRequest request, int threads, PlanObserver observer) {
        try (LocalWorkers workers = new LocalWorkers(request.catalogue(), request.rules(), threads)) {
            return validated(request, CampaignPlanner.plan(request, workers, observer));
        }
    }

    /** A search that flies nothing. */
    public static List<PlannedMission> estimate(PlanRequest.Builder builder) {
        PlanRequest request = builder.build();
        try (LocalWorkers workers = new LocalWorkers(request.catalogue(), request.rules(), 2)) {
            return CampaignPlanner.estimate(request, workers, NOBODY);
        }
    }

    public static PlanResult validated(PlanRequest request, PlanResult result) {
        CampaignReport report = report(request, result.missions());
        assertThat(result.missions()).isNotEmpty();
        assertThat(report.valid()).as(report.toString()).isTrue();
        assertThat(report.costMeur()).isCloseTo(result.costMeur(), within(1e-6));
        assertThat(report.leftIds()).isEqualTo(result.leftIds());
        return result;
    }

    public static CampaignReport report(PlanRequest request, List<Mission> missions) {
        Validator validator = new Validator(request.catalogue(), request.rules());
        return validator.campaign(missions.stream()
                .map(mission -> validator.check("at " + mission.startMjd2000(), mission))
                .toList());
    }

    public static void assertRefused(PlanRequest.Builder request, String... words) {
        assertThatThrownBy(() -> CampaignPlanner.check(request.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
