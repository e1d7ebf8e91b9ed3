package kessler.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.cli.Kessler;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules files, a plan's folder and checkpoints. */
class StoredFilesTest {
    private static final Release FIRST = Release.all().get(0);
    private static final double COST_TOLERANCE_MEUR = 1e-9;

    /** The folder "written" holds the release's own reading of each file, with every key filled in. */
    static Stream<Arguments> writtenRules() {
        return Release.each(release -> release.names("rules/written"));
    }

    static Stream<Arguments> planFolders() {
        return Release.each(Release::planFolders);
    }

    @ParameterizedTest
    @MethodSource("writtenRules")
    void rulesFileMeansWhatItMeant(Release release, String written) {
        String given = written.replace("written/", "");
        Rules saved = RulesFile.parse(release.text(written), written);
        Rules rules = RulesFile.load(release.file(given).toString());

        // Version 2 spells "no disposal" as a perigee that every orbit is under.
        String meant = release.text(written).replace("disposal_perigee_km: null", "disposal_perigee_km: 2000");
        assertThat(Trees.ruleLosses(meant, RulesFile.write(saved))).isEmpty();
        assertThat(RulesFile.parse(RulesFile.write(saved), written)).isEqualTo(saved);
        if (rules.isEarth() && release.yaml(given).has("base")) {
            // What such a file leaves out follows its preset, which may change. What it states may not.
            ObjectNode stated = (ObjectNode) release.yaml(written);
            stated.properties().removeIf(entry -> !release.yaml(given).has(entry.getKey()));
            assertThat(Trees.ruleLosses(stated.toString(), RulesFile.write(rules)))
                    .isEmpty();
        } else {
            assertThat(rules).isEqualTo(saved);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kessler", "dry-run"})
    void competitionsPresetMeansWhatItMeant(String preset) {
        assertThat(RulesFile.load(preset))
                .isEqualTo(RulesFile.parse(FIRST.text("rules/written/" + preset + ".yaml"), preset));
    }

    @Test
    void seedGeneratesTheSameCatalogue() {
        assertThat(CatalogueGenerator.generate(6, 1)).isEqualTo(catalogue(FIRST, "plan"));
    }

    @ParameterizedTest
    @MethodSource("planFolders")
    void plansFolderKeepsItsCataloguesHashAndIsValidAtItsCost(Release release, String folder) {
        JsonNode campaign = release.json(folder + "/campaign.json");
        StringWriter out = new StringWriter();

        Kessler.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "validate",
                "--json",
                release.file(folder).toString());

        JsonNode verdict = Rest.parse(out.toString());
        assertThat(catalogue(release, folder).hash())
                .isEqualTo(campaign.required("catalogue").asText());
        assertThat(verdict.path("valid").asBoolean()).as("%s", verdict).isTrue();
        assertThat(verdict.path("missions")).hasSameSizeAs(campaign.path("missions"));
        assertThat(verdict.path("costMeur").asDouble())
                .isCloseTo(campaign.path("costMeur").asDouble(), within(COST_TOLERANCE_MEUR));
    }

    @ParameterizedTest
    @MethodSource("planFolders")
    void missionFilesLoseNothingOnTheWayInAndOut(Release release, String folder) {
        assertThat(release.json(folder + "/campaign.json").required("missions"))
                .isNotEmpty()
                .allSatisfy(shown -> {
                    Path file =
                            release.file(folder).resolve(shown.required("file").asText());
                    Mission mission = MissionFile.read(file);

                    assertThat(mission.launchMassKg())
                            .isEqualTo(shown.required("launchMassKg").asDouble());
                    assertThat(MissionFile.parse(MissionFile.write(mission), "copy"))
                            .isEqualTo(mission);
                    if (file.toString().endsWith(".txt")) {
                        assertThat(file).hasContent(MissionFile.write(mission));
                    }
                });
    }

    @ParameterizedTest
    @CsvSource({
        "ae66aec, plan, anneal, 24, 360",
        "ae66aec, plan, greedy, 2, 360",
        "903554a, plans/in-orbit, anneal, 2, 320"
    })
    void searchGoesOnFromACheckpointToAValidCampaign(
            String releaseName, String problem, String strategy, int steps, double ispS) throws IOException {
        Release release = new Release(releaseName);
        Checkpoint checkpoint = new ObjectMapper()
                .registerModule(new Jdk8Module())
                .readValue(release.text("checkpoints/" + strategy + ".json"), Checkpoint.class);
        Catalogue catalogue = catalogue(release, problem);
        Rules rules = RulesFile.load(release.file(problem + "/rules.yaml").toString()).toBuilder()
                .ispS(ispS)
                .build();
        PlanRequest request = PlanRequest.of(catalogue, rules)
                .strategy(strategy)
                .seed(2)
                .stepLimit(steps)
                .checkpoint(checkpoint)
                .build();

        List<Mission> missions;
        try (LocalWorkers workers = new LocalWorkers(catalogue, rules, 2)) {
            missions = CampaignPlanner.plan(request, workers, new PlanObserver() {})
                    .missions();
        }

        Validator validator = new Validator(catalogue, rules);
        CampaignReport report = validator.campaign(IntStream.range(0, missions.size())
                .mapToObj(index -> validator.check(MissionFile.name(index + 1), missions.get(index)))
                .toList());
        assertThat(report.valid()).as(report.verdict()).isTrue();
        assertThat((long) report.removed())
                .isGreaterThanOrEqualTo(
                        release
                                .json("checkpoints/" + strategy + ".json")
                                .at("/campaigns/0")
                                .findValues("debrisId")
                                .stream()
                                .filter(id ->
                                        !rules.get(RuleKey.ALREADY_REMOVED).contains(id.asInt()))
                                .count());
    }

    private static Catalogue catalogue(Release release, String folder) {
        return CatalogueReader.read(release.file(folder + "/catalogue.csv")).catalogue();
    }
}
