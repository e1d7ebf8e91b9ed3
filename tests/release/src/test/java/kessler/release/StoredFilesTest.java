package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kessler.cli.Kessler;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;
import kessler.search.CampaignPlanner;
import kessler.search.LocalWorkers;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.job.Checkpoint;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules files, a plan's folder and checkpoints. */
class StoredFilesTest {
    private static final Catalogue CATALOGUE =
            CatalogueReader.read(Release.file("plan/catalogue.csv")).catalogue();
    private static final double COST_TOLERANCE_MEUR = 1e-9;

    /** The folder "written" holds the release's own reading of each file, with every key filled in. */
    @ParameterizedTest
    @ValueSource(strings = {"kessler.yaml", "dry-run.yaml", "every-key.yaml", "fixed-mission.yaml"})
    void rulesFileMeansWhatItMeant(String name) {
        Rules rules = RulesFile.load(Release.file("rules/" + name).toString());

        assertThat(Trees.losses(Release.yaml("rules/written/" + name), Trees.yaml(RulesFile.write(rules))))
                .isEmpty();
        assertThat(RulesFile.parse(Release.text("rules/written/" + name), name)).isEqualTo(rules);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kessler", "dry-run"})
    void presetMeansWhatItMeant(String preset) {
        assertThat(RulesFile.load(preset))
                .isEqualTo(RulesFile.parse(Release.text("rules/written/" + preset + ".yaml"), preset));
    }

    @Test
    void catalogueKeepsItsHash() {
        String hash = Release.json("plan/campaign.json").required("catalogue").asText();

        assertThat(CATALOGUE.hash()).isEqualTo(hash);
        assertThat(CatalogueGenerator.generate(CATALOGUE.size(), 1).hash()).isEqualTo(hash);
    }

    @Test
    void plansFolderIsValidAtItsCost() {
        JsonNode campaign = Release.json("plan/campaign.json");
        StringWriter out = new StringWriter();

        Kessler.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "validate",
                "--json",
                Release.file("plan").toString());

        JsonNode verdict = Rest.parse(out.toString());
        assertThat(verdict.path("valid").asBoolean()).as("%s", verdict).isTrue();
        assertThat(verdict.path("missions")).hasSameSizeAs(campaign.path("missions"));
        assertThat(verdict.path("costMeur").asDouble())
                .isCloseTo(campaign.path("costMeur").asDouble(), within(COST_TOLERANCE_MEUR));
    }

    @Test
    void missionFilesLoseNothingOnTheWayInAndOut() throws IOException {
        List<Path> files = MissionFile.list(Release.file("plan"));

        assertThat(files)
                .hasSize(3)
                .allSatisfy(file -> assertThat(file).hasContent(MissionFile.write(MissionFile.read(file))));
    }

    @ParameterizedTest
    @CsvSource({"anneal, 24", "greedy, 2"})
    void searchGoesOnFromACheckpointToAValidCampaign(String strategy, int steps) throws IOException {
        Checkpoint checkpoint =
                new ObjectMapper().readValue(Release.text("checkpoints/" + strategy + ".json"), Checkpoint.class);
        Rules rules = Rules.KESSLER.toBuilder().ispS(360).build();
        PlanRequest request = PlanRequest.of(CATALOGUE, rules)
                .strategy(strategy)
                .seed(2)
                .stepLimit(steps)
                .checkpoint(checkpoint)
                .build();

        List<Mission> missions;
        try (LocalWorkers workers = new LocalWorkers(CATALOGUE, rules, 2)) {
            missions = CampaignPlanner.plan(request, workers, new PlanObserver() {})
                    .missions();
        }

        Validator validator = new Validator(CATALOGUE, rules);
        CampaignReport report = validator.campaign(IntStream.range(0, missions.size())
                .mapToObj(index -> validator.check(MissionFile.name(index + 1), missions.get(index)))
                .toList());
        assertThat(report.valid()).as(report.verdict()).isTrue();
        assertThat(report.removed())
                .isGreaterThanOrEqualTo(checkpoint.campaigns().get(0).stream()
                        .mapToInt(itinerary -> itinerary.visits().size())
                        .sum());
    }
}
