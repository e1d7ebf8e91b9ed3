package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import kessler.cli.plan.TwoStages;
import kessler.messages.view.CampaignView;
import kessler.messages.view.VisitView;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.InventedSky;
import kessler.orbits.files.MissionFile;
import kessler.risk.Body;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RiskCommandsTest {
    @TempDir
    Path folder;

    /** The invented sky as a table of orbits, with numbers that the four objects of the catalogue have too. */
    private Path table(String name) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                InventedSky.generate(1).debris().stream()
                        .map(Body::of)
                        .map(body -> String.format(
                                Locale.ROOT,
                                "%d,%.0f,%.0f,%.2f,%.1f,%.2f%n",
                                body.id(),
                                body.perigeeKm(),
                                body.apogeeKm(),
                                body.inclinationDeg(),
                                body.massKg(),
                                body.areaM2()))
                        .collect(Collectors.joining(
                                "", "norad,perigee_km,apogee_km,inclination_deg,mass_kg,area_m2\n", "")));
    }

    private Path stages() throws IOException {
        return Files.writeString(folder.resolve("stages.csv"), CatalogueWriter.withNames(TwoStages.CATALOGUE));
    }

    @Test
    void theValidatorCountsAPairOfRemovedPartnersOnce() throws IOException {
        ProblemOptions.save(folder, TwoStages.CATALOGUE, TwoStages.RULES);
        Files.writeString(folder.resolve("mission-01.json"), MissionFile.write(TwoStages.MISSION));
        assertThat(Run.of("validate", "--json", folder).json().has("removedFragmentYears"))
                .isFalse();
        Files.writeString(
                folder.resolve(ProblemOptions.SAVED_POPULATION),
                CatalogueWriter.withNames(Catalogue.of(InventedSky.generate(1).debris().stream()
                        .map(debris -> new Debris(
                                debris.id(),
                                debris.name(),
                                debris.elements().driftedTo(TwoStages.CATALOGUE.epochMjd2000()),
                                debris.properties()))
                        .toList())));

        JsonNode verdict = Run.of("validate", "--json", folder).json();
        ProblemOptions problem = CommandLine.populateCommand(new ProblemOptions());
        CampaignView view = CampaignView.of(
                problem.ratedCatalogue(List.of(folder), false), TwoStages.RULES, List.of(TwoStages.MISSION));
        double oneByOne = view.missions().get(0).visits().stream()
                .mapToDouble(VisitView::fragmentYears)
                .sum();

        assertThat(verdict.path("valid").asBoolean()).as(verdict::toString).isTrue();
        assertThat(view.risk().overlapFragmentYears()).isGreaterThan(1e-3 * oneByOne);
        assertThat(verdict.path("removedFragmentYears").asDouble())
                .isCloseTo(oneByOne - view.risk().overlapFragmentYears(), withinPercentage(1e-6));
        assertThat(view.risk().left())
                .allMatch(left ->
                        left.id() != 11 && left.id() != 12 && !left.reason().isEmpty());
    }

    @Test
    void aFolderFilledByHandIsReadByContentAndAFilterKeepsThePartners() throws IOException {
        Path population = table("a.txt");
        Path stages = stages();
        Files.writeString(folder.resolve("README"), "Downloaded by hand");

        JsonNode named = Run.of("risk", "--catalogue", stages, "--population", population, "--ids", 12, "--json")
                .json();
        JsonNode sky = Run.of("risk", "--sky", folder, "--ids", 12, "--json").json();

        assertThat(named.path("objects")).hasSize(1);
        assertThat(named.at("/objects/0/fragmentYears").asDouble()).isPositive();
        assertThat(sky.at("/objects/0/fragmentYears").asDouble())
                .isCloseTo(named.at("/objects/0/fragmentYears").asDouble(), withinPercentage(1e-6));
    }

    @Test
    void aFewObjectsGivePassesAndNoRisk() throws IOException {
        Run run = Run.of("risk", "--catalogue", stages(), "--json");

        assertThat(run.err()).contains("not the whole sky");
        assertThat(run.json().path("totalFragmentYears").isNumber()).isFalse();
        assertThat(run.json().at("/objects/0/passesPerYear").asDouble()).isPositive();
    }

    @Test
    void aTableOfOrbitsAloneIsAPopulationLessWhatHasFallen() throws IOException {
        Path orbits = Files.writeString(
                folder.resolve("orbits.csv"),
                "norad,perigee,apogee,inclination,decay_date\n1,800,820,71,\n2,790,830,98,\n3,800,810,74,2001-01-01\n");

        JsonNode ranking = Run.of("risk", "--population", orbits, "--json").json();

        assertThat(ranking.path("objects").findValuesAsText("id")).containsExactlyInAnyOrder("1", "2");
        assertThat(ranking.at("/objects/0/passesPerYear").asDouble()).isPositive();
    }

    @Test
    void whatIsNoSkyIsRefusedWithTheCure() throws IOException {
        Path masses = Files.writeString(folder.resolve("masses.csv"), "norad,mass_kg\n11,8000\n");

        assertThat(Run.of("risk", "--sky", folder.resolve("none")).err()).contains("kessler fetch");
        assertThat(Run.of("plan", "--sky", folder).err()).contains("holds no elements");
        assertThat(Run.of("risk", "--population", masses).err()).contains("perigee, apogee and inclination");
        assertThat(Run.of("plan", "--catalogue", stages(), "--budget", "-3").err())
                .contains("--budget");
    }
}
