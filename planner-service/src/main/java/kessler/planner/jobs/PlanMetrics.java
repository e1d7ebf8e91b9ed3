package kessler.planner.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.kit.Background;
import kessler.planner.store.PlanState;
import kessler.planner.store.Plans;
import kessler.planner.store.Standing;
import kessler.planner.store.StoredPlan;

/** Gauges of the stored plans. Every replica reports the same values. */
@Singleton
class PlanMetrics {
    private static final int NEWEST_PLANS = 20;

    private final Background refresh = new Background("plan-metrics");

    void start(@Observes StartupEvent event, Plans plans, MeterRegistry meters) {
        MultiGauge counts = MultiGauge.builder("kessler.plans")
                .description("Plans in each state")
                .register(meters);
        MultiGauge costs = MultiGauge.builder("kessler.best.cost.meur")
                .description("The best validated cost of each of the newest plans")
                .register(meters);
        refresh.repeat(Duration.ofSeconds(2), () -> {
            Map<String, Long> byState = plans.countByState();
            List<MultiGauge.Row<?>> countRows = new ArrayList<>();
            PlanState.LABELS.forEach(state ->
                    countRows.add(MultiGauge.Row.of(Tags.of("state", state), byState.getOrDefault(state, 0L))));
            counts.register(countRows, true);
            List<MultiGauge.Row<?>> costRows = new ArrayList<>();
            for (StoredPlan plan : plans.list(NEWEST_PLANS, null)) {
                Standing best = plan.validated();
                if (best != null) {
                    costRows.add(MultiGauge.Row.of(Tags.of("plan", plan.id()), best.costMeur()));
                }
            }
            costs.register(costRows, true);
        });
    }

    void stop(@Observes ShutdownEvent event) {
        refresh.close();
    }
}
