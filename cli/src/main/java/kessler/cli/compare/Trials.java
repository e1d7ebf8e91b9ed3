package kessler.cli.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.cli.shell.StopSignal;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.scenario.Costs;
import kessler.scenario.Scenario;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.search.CampaignPlanner;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.PlanResult;
import kessler.search.job.PlannedMission;
import kessler.search.job.Workers;

/** Runs one request after another, each with all the workers. */
final class Trials {
    private final Workers workers;
    private final Basis basis;
    private final Validator validator;
    private final Scenario scenario;

    Trials(Catalogue catalogue, Rules rules, Workers workers, Basis basis) {
        this.workers = workers;
        this.basis = basis;
        validator = new Validator(catalogue, rules);
        scenario = Scenario.of(catalogue, rules);
    }

    Trial run(String label, PlanRequest request) {
        long startNs = System.nanoTime();
        Judge judge = new Judge();
        List<Itinerary> missions;
        double launchesMeur;
        Map<String, Double> figures = Map.of();
        Rules rules = scenario.rules();
        if (basis == Basis.FLOWN) {
            PlanResult result = CampaignPlanner.plan(request, workers, judge);
            missions = result.missions().stream().map(Mission::itinerary).toList();
            launchesMeur = Costs.totalMeur(rules, result.missions());
            figures = result.figures();
        } else {
            List<PlannedMission> planned = CampaignPlanner.estimate(request, workers, judge);
            missions = Stream.concat(
                            rules.fixedMissions().stream().map(Mission::itinerary),
                            planned.stream().map(PlannedMission::itinerary))
                    .sorted(Comparator.comparingDouble(Itinerary::startMjd2000))
                    .toList();
            launchesMeur = Costs.totalMeur(rules, rules.fixedMissions())
                    + planned.stream()
                            .mapToDouble(PlannedMission::estimatedCostMeur)
                            .sum();
        }
        Set<Integer> left =
                request.catalogue().debris().stream().map(Debris::id).collect(Collectors.toCollection(HashSet::new));
        left.removeAll(rules.get(RuleKey.ALREADY_REMOVED));
        List<Integer> sizes = new ArrayList<>();
        for (Itinerary mission : missions) {
            List<Integer> removed = mission.debrisIds();
            removed.forEach(left::remove);
            sizes.add(removed.size());
        }
        return new Trial(
                label,
                request.seed(),
                sizes,
                left.size(),
                launchesMeur + left.stream().mapToDouble(scenario::valueMeur).sum(),
                (System.nanoTime() - startNs) / 1e9,
                figures);
    }

    /** Accepts only what the validator does. */
    private final class Judge implements PlanObserver {
        @Override
        public boolean flown(List<Mission> missions) {
            List<MissionReport> reports = IntStream.range(0, missions.size())
                    .parallel()
                    .mapToObj(index -> validator.check(MissionFile.name(index + 1), missions.get(index)))
                    .toList();
            return validator.campaign(reports).valid();
        }

        @Override
        public boolean stopRequested() {
            return StopSignal.requested();
        }
    }
}
