package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.risk.Savings;
import kessler.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A campaign, with all that it takes to draw it. Its cost is the sum of the three parts that follow it.
 *
 * @param model gtoc9 or earth
 * @param outcome what is done to the objects: removed, or only serviced where descents are unchecked
 * @param objective risk, mass, count or value. Only the last puts a cost on the objects left
 * @param catalogue the catalogue's hash
 * @param spentMeur the money: the base and mass costs. The cost of the objects left is not money
 * @param launches the missions, less those of servicers in orbit
 * @param removedKg the summed mass of the debris removed, where that is known
 * @param removedFragmentYears the risk that it saves, less the overlap; left out, like the next two, without a population
 * @param front from the fewest launches up to all; left out under GTOC9's rules and in a plan of an earlier release
 * @param assumptions what the figures rest on, in sentences
 * @param warnings what the user should know before trusting them, in sentences
 * @param notes what was inferred, assumed or passed over when the files were read, in sentences
 * @param left less the objects that were already removed
 */
public record CampaignView(
        int formatVersion,
        String model,
        String outcome,
        String objective,
        String catalogue,
        int catalogueSize,
        double costMeur,
        double baseCostMeur,
        double massCostMeur,
        double leftCostMeur,
        double spentMeur,
        int launches,
        int removed,
        double removedKg,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double removedFragmentYears,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double totalFragmentYears,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RiskView risk,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<FrontPoint> front,
        double deltaVMps,
        double windowStartMjd2000,
        double windowEndMjd2000,
        double dryMassKg,
        List<String> assumptions,
        List<String> warnings,
        List<String> notes,
        List<LeftDebris> left,
        List<MissionView> missions) {

    public static final int FORMAT_VERSION = 1;

    /** A campaign that an earlier release stored has no notes. */
    public CampaignView {
        notes = notes == null ? List.of() : notes;
    }

    /** An object that no mission removes, and what it costs to leave it. A mass or reason that is unknown is left out. */
    public record LeftDebris(
            int id,
            String name,
            double valueMeur,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double massKg,

            boolean massAssumed,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String reason) {}

    /** These missions in this order, named from mission-01 on. Every debris that they visit must be catalogued. */
    public static CampaignView of(Catalogue catalogue, Rules rules, List<Mission> missions) {
        return of(catalogue, rules, missions, List.of());
    }

    /** The same, with warnings of what has moved since the campaign that the search started from. */
    public static CampaignView of(Catalogue catalogue, Rules rules, List<Mission> missions, List<Mission> startFrom) {
        Scenario scenario = Scenario.of(catalogue, rules);
        List<MissionView> views = IntStream.range(0, missions.size())
                .mapToObj(index ->
                        MissionView.of(MissionFile.name(index + 1, missions.get(index)), missions.get(index), scenario))
                .toList();
        List<Mission> earlier = Stream.concat(scenario.retimedMissions().stream(), startFrom.stream())
                .distinct()
                .toList();
        List<String> warnings = Stream.concat(scenario.warnings().stream(), Changes.between(earlier, missions).stream())
                .toList();
        List<LeftDebris> left = LeftObjects.of(scenario, missions);
        Map<Integer, Double> removals = new HashMap<>();
        views.forEach(mission -> mission.visits().forEach(visit -> removals.put(visit.id(), visit.departureMjd2000())));
        Optional<Savings> savings = scenario.risks().map(risks -> new Savings(risks, removals));
        return of(
                catalogue.hash(),
                catalogue.size(),
                scenario.rules(),
                scenario.worths().objective(),
                Assumptions.of(scenario),
                warnings,
                catalogue.notes(),
                left,
                views,
                savings,
                savings.map(saved -> RiskView.of(saved, scenario, views, left)).orElse(null),
                rules.isEarth() ? FrontPoint.allOf(views, scenario, savings) : null);
    }

    /**
     * This campaign with every member, where it was stored with only those of an earlier release. That needs no
     * catalogue, since none proved a descent then.
     */
    public CampaignView completed(Rules rules, List<Mission> flown) {
        List<MissionView> views = IntStream.range(0, flown.size())
                .mapToObj(index -> MissionView.of(
                        missions.get(index).file(),
                        flown.get(index),
                        rules,
                        missions.get(index).visits().stream()
                                .map(VisitView::dated)
                                .toList(),
                        null))
                .toList();
        return of(
                catalogue,
                catalogueSize,
                rules,
                Objective.VALUE,
                Objects.requireNonNullElseGet(assumptions, () -> Assumptions.of(rules)),
                Objects.requireNonNullElse(warnings, List.of()),
                notes,
                left,
                views,
                Optional.empty(),
                null,
                null);
    }

    /** The point of the front with so many launches. */
    public FrontPoint frontPoint(int count) {
        List<FrontPoint> points = Objects.requireNonNullElse(front, List.of());
        return points.stream()
                .filter(point -> point.launches() == count)
                .findAny()
                .orElseThrow(() -> new InputException("the front has no point with " + count + " launches. "
                        + (points.isEmpty()
                                ? "This campaign has no front"
                                : "Give " + points.get(0).launches() + " to " + launches)));
    }

    private static CampaignView of(
            String catalogue,
            int catalogueSize,
            Rules rules,
            Objective objective,
            List<String> assumptions,
            List<String> warnings,
            List<String> notes,
            List<LeftDebris> left,
            List<MissionView> missions,
            Optional<Savings> savings,
            @Nullable RiskView risk,
            @Nullable List<FrontPoint> front) {
        double spentMeur = missions.stream().mapToDouble(MissionView::costMeur).sum();
        double leftCostMeur = left.stream().mapToDouble(LeftDebris::valueMeur).sum();
        return new CampaignView(
                FORMAT_VERSION,
                rules.get(RuleKey.MODEL).name().toLowerCase(Locale.ROOT),
                rules.isEarth() && !rules.checksDescent() ? "serviced" : "removed",
                objective.name().toLowerCase(Locale.ROOT),
                catalogue,
                catalogueSize,
                spentMeur + leftCostMeur,
                missions.stream().mapToDouble(MissionView::baseCostMeur).sum(),
                missions.stream().mapToDouble(MissionView::massCostMeur).sum(),
                leftCostMeur,
                spentMeur,
                (int) missions.stream()
                        .filter(mission -> mission.servicer() == null)
                        .count(),
                (int) missions.stream()
                        .flatMap(mission -> mission.visits().stream())
                        .map(VisitView::id)
                        .distinct()
                        .count(),
                missions.stream().mapToDouble(MissionView::removedKg).sum(),
                savings.map(Savings::fragmentYears).orElse(null),
                savings.map(saved -> saved.sky().totals().fragmentYears()).orElse(null),
                risk,
                front,
                missions.stream().mapToDouble(MissionView::deltaVMps).sum(),
                rules.windowStartMjd2000(),
                rules.windowEndMjd2000(),
                rules.dryMassKg(),
                assumptions,
                warnings,
                notes,
                left,
                missions);
    }
}
