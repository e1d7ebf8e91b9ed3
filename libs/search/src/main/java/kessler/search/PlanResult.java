package kessler.search;

import java.util.List;
import java.util.Map;
import kessler.orbits.Mission;

/**
 * The end of a job.
 *
 * @param missions the best accepted campaign, in order of launch; empty if there was none
 * @param costMeur its cost as flown, with the debris left
 * @param figures what the strategy reports of its own work, by name
 */
public record PlanResult(List<Mission> missions, List<Integer> leftIds, double costMeur, Map<String, Double> figures) {}
