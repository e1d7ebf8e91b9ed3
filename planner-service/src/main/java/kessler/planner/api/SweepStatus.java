package kessler.planner.api;

import java.util.List;
import kessler.planner.store.StoredSweep;

/** A sweep, with its plans in the order of their values. */
public record SweepStatus(String id, String name, String key, List<SweepPoint> points) {
    /** One value of the key, and its plan. */
    public record SweepPoint(String value, PlanStatus plan) {}

    static SweepStatus of(StoredSweep sweep) {
        return new SweepStatus(
                sweep.id(),
                sweep.name(),
                sweep.key(),
                sweep.points().stream()
                        .map(point -> new SweepPoint(point.value(), PlanStatus.of(point.plan())))
                        .toList());
    }
}
