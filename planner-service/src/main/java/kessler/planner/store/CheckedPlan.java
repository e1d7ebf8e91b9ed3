package kessler.planner.store;

/**
 * A plan that is fit to be queued.
 *
 * @param memoryBytes the heap that its search needs
 */
public record CheckedPlan(PlanSpec spec, PlanInput input, long memoryBytes) {}
