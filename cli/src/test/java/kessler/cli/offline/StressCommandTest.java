package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kessler.cli.plan.TwoStages;
import kessler.orbits.files.MissionFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void plan() throws IOException {
        Files.writeString(folder.resolve("mission-01.json"), MissionFile.write(TwoStages.MISSION));
        ProblemOptions.save(folder, TwoStages.CATALOGUE, TwoStages.RULES);
    }

    @Test
    void aPlansFolderIsEnoughAndItsPercentilesAreFlown() {
        JsonNode report = Run.of("stress", folder, "--samples", 20, "--json").json();

        assertThat(report.at("/missions/0/budgetMps").asDouble())
                .isCloseTo(1.1 * TwoStages.MISSION.deltaVMps(), within(1e-6));
        JsonNode onTime = report.at("/missions/0/starts/0");
        assertThat(onTime.at("/p50/flown").asBoolean()).isTrue();
        assertThat(onTime.at("/p50/deltaVMps").asDouble()).isCloseTo(TwoStages.MISSION.deltaVMps(), within(15.0));
        assertThat(onTime.at("/p95/deltaVMps").asDouble())
                .isGreaterThanOrEqualTo(onTime.at("/p50/deltaVMps").asDouble());
    }

    @Test
    void estimatesAreMarked() {
        Run run = Run.of("stress", folder, "--samples", 20, "--no-fly");

        assertThat(run.out())
                .containsPattern("on time +~\\d+ +~\\d+")
                .contains("180 days late", "Every figure is an estimate");
        assertThat(run.lastLine()).startsWith("Of 1 mission, the margin covers the 95th percentile of 1 on time");
    }

    @Test
    void aPlanThatHasNothingToTestOrAnotherVehicleIsRefused() {
        Run game = Run.of("stress", folder, "--rules", "kessler");
        Run otherVehicle = Run.of("stress", folder, "--rules", "electric");
        Run tooFew = Run.of("stress", folder, "--samples", 5);

        assertThat(game.err()).contains("GTOC9's rules");
        assertThat(game.exitCode()).isEqualTo(2);
        assertThat(otherVehicle.err()).contains("flown by another servicer");
        assertThat(otherVehicle.exitCode()).isEqualTo(2);
        assertThat(tooFew.err()).contains("from 20 to 2000");
    }
}
