package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kessler.motion.Orbit;
import kessler.orbits.Elements;
import kessler.risk.Basis;
import kessler.risk.RiskTable;
import kessler.risk.Savings;
import kessler.scenario.Scenario;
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

    static RiskView of(
            Savings savings, Scenario scenario, List<MissionView> missions, List<CampaignView.LeftDebris> left) {
        double spentMeur = missions.stream().mapToDouble(MissionView::costMeur).sum();
        RiskTable.Sky sky = savings.sky();
        double collisions = savings.catastrophicCollisions();
        Map<Integer, CampaignView.LeftDebris> leftById = new HashMap<>();
        left.forEach(object -> leftById.put(object.id(), object));
        return new RiskView(
                savings.fragmentYears() / sky.totals().fragmentYears(),
                savings.overlapFragmentYears(),
                collisions,
                collisions > 0 ? Double.valueOf(spentMeur / collisions) : null,
                savings.workingPassesPerYear(),
                savings.century(),
                sky.riskiest().stream()
                        .map(risky -> leftById.containsKey(risky.id())
                                ? risky.because(reason(leftById.get(risky.id()), scenario, missions))
                                : risky)
                        .filter(risky -> risky.reason() != null)
                        .limit(MOST_LEFT)
                        .toList(),
                savings.cases(),
                sky.setAside(),
                sky.basis());
    }

    private static String reason(CampaignView.LeftDebris object, Scenario scenario, List<MissionView> missions) {
        if (object.reason() != null && !object.reason().startsWith(LeftObjects.NO_LAUNCH)) {
            return object.reason();
        }
        String noLaunch = Objects.requireNonNullElse(
                object.reason(),
                scenario.rules().budgetMeur().isPresent()
                        ? "the search found no further launch that the rest of the budget pays for"
                        : "the search found no launch to it that is worth its cost");
        return missions.stream()
                .flatMap(mission ->
                        mission.visits().stream().map(visit -> Pass.of(mission, visit, scenario.orbit(object.id()))))
                .min(Comparator.comparingDouble(Pass::angleDeg))
                .map(pass -> pass.told() + "; " + noLaunch)
                .orElse(noLaunch);
    }

    /** The angle between an object's plane and that of a mission, at one of its visits. */
    private record Pass(MissionView mission, VisitView visit, double angleDeg) {
        static Pass of(MissionView mission, VisitView visit, Orbit orbit) {
            Elements own = orbit.predictedAt(Math.min(visit.arrivalMjd2000(), orbit.reentryMjd2000()));
            double cosine = Math.cos(own.inclinationRad()) * Math.cos(visit.inclinationRad())
                    + Math.sin(own.inclinationRad())
                            * Math.sin(visit.inclinationRad())
                            * Math.cos(own.nodeRad() - visit.nodeRad());
            return new Pass(mission, visit, Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))));
        }

        String told() {
            return String.format(
                    Locale.ROOT,
                    "the nearest mission, %s, is %.0f° from its plane at %d%s",
                    mission.file().replaceFirst("\\.json$", ""),
                    angleDeg,
                    visit.id(),
                    mission.limitedBy().isEmpty()
                            ? ""
                            : ", and is limited by " + String.join(", ", mission.limitedBy()));
        }
    }
}
