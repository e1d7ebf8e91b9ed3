package kessler.planner.store;

import java.util.List;

/**
 * Plans that differ in one rule.
 *
 * @param key that rule, as a rules file spells it
 * @param points those whose plans have not been deleted; never empty
 */
public record StoredSweep(String id, String name, String key, List<Point> points) {
    /** One value of the rule, and its plan. */
    public record Point(String value, StoredPlan plan) {}
}
