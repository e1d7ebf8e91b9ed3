package kessler.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a campaign, and its cost in parts. The cost counts only if the campaign is valid.
 *
 * @param failures those of every mission, and then those between missions
 * @param outcome "removed", or "serviced" where the rules do not ask that the objects come down
 * @param leftIds the debris that no mission removes, less those that are gone already
 * @param missionsCostMeur the money spent
 * @param leftCostMeur the summed value of the debris left, which is not money spent
 * @param removedFragmentYears the collision risk that it saves, less the overlap; left out without a population
 * @param totalFragmentYears that of the whole population
 */
public record CampaignReport(
        boolean valid,
        List<MissionReport> missions,
        List<Failure> failures,
        int removed,
        String outcome,
        List<Integer> leftIds,
        double deltaVMps,
        double missionsCostMeur,
        double leftCostMeur,
        double costMeur,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double removedFragmentYears,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double totalFragmentYears) {

    static final String REMOVED = "removed";
    static final String SERVICED = "serviced";

    public CampaignReport {
        missions = List.copyOf(missions);
        failures = List.copyOf(failures);
        leftIds = List.copyOf(leftIds);
    }

    /** The verdict on one line. */
    public String verdict() {
        if (!valid) {
            return "INVALID failures=" + failures.size();
        }
        return String.format(
                Locale.ROOT,
                "VALID missions=%d removed=%d/%d dv=%.1f cost=%.4f%s%s",
                missions.size(),
                removed,
                removed + leftIds.size(),
                deltaVMps,
                costMeur,
                SERVICED.equals(outcome) ? " outcome=" + outcome : "",
                removedFragmentYears == null
                        ? ""
                        : String.format(
                                Locale.ROOT, " fragment-years=%.0f/%.0f", removedFragmentYears, totalFragmentYears));
    }
}
