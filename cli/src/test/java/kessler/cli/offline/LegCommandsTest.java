package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flies legs, and hands their files to validate and export. */
class LegCommandsTest {
    @TempDir
    Path folder;

    private Path catalogue;
    private Path out;

    @BeforeEach
    void writeCatalogue() throws IOException {
        out = folder.resolve("out");
        catalogue = Files.writeString(folder.resolve("three.csv"), """
                id,epoch,a_km,e,i_deg,raan,argp,M
                1,23500,7150,0.001,98.5,100.0,10,20
                2,23500,7170,0.003,98.6,100.2,200,150
                3,23500,7170,0.003,50.0,280.0,200,150
                """);
    }

    @Test
    void aLegIsAValidMissionWithTheDeltaVReported() {
        Run leg = flyLeg();
        Run validation = Run.of("validate", "--catalogue", catalogue, "--json", out);

        assertThat(leg.json().get("departureMjd2000").asDouble()).isEqualTo(23505);
        assertThat(validation.exitCode()).isZero();
        assertThat(validation.json().get("deltaVMps").asDouble())
                .isBetween(10.0, 200.0)
                .isCloseTo(leg.json().get("deltaVMps").asDouble(), within(1e-9));
    }

    @Test
    void validateNamesEachFailureAndTellsBadInputFromAnInvalidMission() throws IOException {
        flyLeg();
        Path rules = Files.writeString(folder.resolve("slow.yaml"), "min_stay_days: 6");
        Run run = Run.of("validate", "--catalogue", catalogue, "--rules", rules, out);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("mission-01.txt line 2: the stay at debris 1 lasts 5 days");
        assertThat(run.lastLine()).isEqualTo("INVALID failures=2");
        assertThat(Run.of("validate", folder.resolve("absent.txt")).exitCode()).isEqualTo(2);
    }

    @Test
    void reportIsWrittenForValidAndInvalidMissionsAlike() throws IOException {
        flyLeg();
        Path report = out.resolve("report.html");

        assertThat(Run.of("report", "--catalogue", catalogue, out).lastLine()).isEqualTo(report.toString());
        assertThat(Files.readString(report)).contains("\"files\":[\"mission-01.txt\"]", "\"failures\":[]");

        Files.writeString(out.resolve("mission-<b>.txt"), "no mission");

        assertThat(Run.of("report", "--catalogue", catalogue, out).exitCode()).isEqualTo(1);
        assertThat(Files.readString(report))
                .contains("\"files\":[\"mission-01.txt\"]", "\"failures\":[\"mission-\\u003cb>.txt");
        assertThat(Run.of("report", report).exitCode()).isEqualTo(2);
        assertThat(Run.of("report", folder.resolve("absent")).exitCode()).isEqualTo(2);
    }

    @Test
    void aPlansFolderSuppliesItsProblemUnlessAnOptionDoes() throws IOException {
        flyLeg();
        ProblemOptions.save(
                out,
                CatalogueReader.read(catalogue).catalogue(),
                Rules.KESSLER.toBuilder().baseCostMeur(1000).build());
        Run saved = Run.of("validate", out);

        assertThat(saved.lastLine()).matches("VALID missions=1 removed=2/3 .* cost=1055\\..*");
        assertThat(saved.err()).contains("catalogue.csv", "rules.yaml");
        assertThat(Run.of("validate", "--rules", "kessler", out).lastLine()).contains("cost=110.");
        assertThat(Run.of("export", out).out().lines().map(Path::of))
                .allMatch(Files::isRegularFile)
                .extracting(file -> file.getFileName().toString())
                .containsExactly("mission-01.oem", "mission-01.opm", "mission-01.czml", "mission-01-burns.csv");
    }

    @Test
    void legsCountsWhatItFlewAndLeavesNoStaleFile() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("mission-002.txt"), "from an earlier run");
        Path legs = Files.writeString(
                folder.resolve("legs.csv"),
                "To;From;Departure (MJD2000);arrival\n2;1;23505,5;23508\n3;1;23505;23508\n");
        Run run = Run.of("legs", "--catalogue", catalogue, "--slack", 0.05, "--out", out, legs);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.lastLine()).matches("flown=1/2 dv=\\d+\\.\\d seconds_per_leg=\\d+\\.\\d+");
        assertThat(out.toFile().list()).containsExactly("mission-001.txt");
    }

    @Test
    void aBadRowIsRefusedAtItsLine() throws IOException {
        Path legs = Files.writeString(
                folder.resolve("legs.csv"),
                "from,to,departure_mjd2000,arrival_mjd2000\n1,2,23505,23508\n1,9,23505,23508\n");
        Run run = Run.of("legs", "--catalogue", catalogue, legs);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("legs.csv line 3: debris 9 is not in the catalogue");
    }

    private Run flyLeg() {
        return Run.of(
                "leg",
                "--catalogue",
                catalogue,
                "--from",
                1,
                "--to",
                2,
                "--depart",
                "2064-05-09",
                "--arrive",
                23508,
                "--json",
                "--out",
                out.resolve("mission-01.txt"));
    }
}
