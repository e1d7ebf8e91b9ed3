package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.orbits.Rules;
import kessler.risk.Basis;
import kessler.risk.RiskTable;
import kessler.risk.Savings;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign's money buys, in collision risk.
 *
 * @param share of the population's risk that it removes, from 0 to 1
 * @param overlapFragmentYears by how much its visits' figures, added up, overstate that
 * @param collisionsAvoided the catastrophic ones that are expected within the horizon
 * @param meurPerCollisionAvoided left out where none is
 * @param workingPassesPerYear the passes within 1 km that working satellites are spared, as the sky is at the epoch
 * @param left the riskiest objects that stay in orbit, each with the reason
 * @param setAside which objects were no candidates and why, in sentences
 */
public record RiskView(
        double share,
        double overlapFragmentYears,
        double collisionsAvoided,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meurPerCollisionAvoided,
        double workingPassesPerYear,
        List<Savings.Year> century,
        List<RiskTable.Risky> left,
        List<Savings.Case> sensitivity,
        List<String> setAside,
        Basis basis) {
    private static final int MOST_LEFT = 20;

    static RiskView of(Savings savings, Rules rules, double spentMeur, List<CampaignView.LeftDebris> left) {
        RiskTable.Sky sky = savings.sky();
        double collisions = savings.catastrophicCollisions();
        Map<Integer, String> reasons = new HashMap<>();
        left.forEach(object -> reasons.put(object.id(), reason(object, rules)));
        return new RiskView(
                savings.fragmentYears() / sky.totals().fragmentYears(),
                savings.overlapFragmentYears(),
                collisions,
                collisions > 0 ? Double.valueOf(spentMeur / collisions) : null,
                savings.workingPassesPerYear(),
                savings.century(),
                sky.riskiest().stream()
                        .map(risky -> reasons.containsKey(risky.id()) ? risky.because(reasons.get(risky.id())) : risky)
                        .filter(risky -> risky.reason() != null)
                        .limit(MOST_LEFT)
                        .toList(),
                savings.cases(),
                sky.setAside(),
                sky.basis());
    }

    private static String reason(CampaignView.LeftDebris object, Rules rules) {
        if (object.reason() != null && !object.reason().startsWith(LeftObjects.NO_LAUNCH)) {
            return object.reason();
        }
        return "the search found no mission to it that does better than those chosen, and "
                + Objects.requireNonNullElse(
                        object.reason(),
                        rules.budgetMeur().isPresent()
                                ? "none that the rest of the budget pays for"
                                : "none that is worth its cost");
    }
}
