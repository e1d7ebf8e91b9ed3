import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scoring.CampaignReport;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.search.CampaignPlanner;
import kessler.search.LocalWorkers;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.PlanResult;

/** Plans, flies and validates a campaign with the libraries alone: no broker and no service. */
class PlanWithJava {
    public static void main(String[] arguments) {
        // For a file of your own: CatalogueReader.read(path).catalogue()
        Catalogue catalogue = CatalogueGenerator.generate(6, 1);
        Rules rules = RulesFile.load("kessler").toBuilder().ispS(360).build();

        // For a real job, give timeLimit in place of the step limit.
        PlanRequest request = PlanRequest.of(catalogue, rules).seed(1).stepLimit(2).build();
        PlanResult result;
        try (LocalWorkers workers = new LocalWorkers(catalogue, rules, Runtime.getRuntime().availableProcessors())) {
            result = CampaignPlanner.plan(request, workers, new PlanObserver() {});
        }

        // The validator flies every arc again, on an integrator of its own.
        Validator validator = new Validator(catalogue, rules);
        List<MissionReport> reports = new ArrayList<>();
        for (Mission mission : result.missions()) {
            String name = MissionFile.name(reports.size() + 1);
            reports.add(validator.check(name, mission));
            System.out.println(name + ": legs of " + mission.legDeltaVsMps().stream().map(Math::round).toList() + " m/s");
        }
        CampaignReport campaign = validator.campaign(reports);
        System.out.println(campaign.verdict());
        System.exit(campaign.valid() ? 0 : 1);
    }
}
