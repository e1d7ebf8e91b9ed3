package kessler.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.orbits.Mission;

/**
 * The end of a job.
 *
 * @param missions the best accepted campaign, in order of launch; empty if there was none
 * @param costMeur its cost as flown, with what the rules charge for the debris left
 * @param figures what the run reports of its own work, by name
 * @param whyNoCampaign if there is none, the rule that binds
 */
public record PlanResult(
        List<Mission> missions,
        List<Integer> leftIds,
        double costMeur,
        Map<String, Double> figures,
        Optional<String> whyNoCampaign) {}
