package kessler.cli.offline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.SolarMonth;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.testing.Fuzz;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The options that bring real objects to every command. */
class RealObjectsTest {
    private static final String HEADER = "OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
            + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n";

    @TempDir
    Path folder;

    private Path newer;
    private Path older;
    private Path masses;
    private Path weather;

    @Command
    static final class Holder {
        @Mixin
        final ProblemOptions problem = new ProblemOptions();
    }

    @BeforeEach
    void writeFiles() {
        newer = write("newer.csv", HEADER + """
                A R/B,100001,2025-02-01T12:00,14.15,.001,71.0,100.0,20,30,1e-4
                B R/B,50002,2025-02-01T12:00,14.16,.001,71.0,100.5,200,90,1e-4
                SERVICER,50003,2025-02-01T12:00,14.3,.001,71.0,99.0,0,0,1e-4
                LOW DEB,50004,2025-02-01T12:00,15.9,.001,51.6,10.0,0,0,1e-3
                """);
        older = write("older.csv", HEADER + "A R/B,100001,2024-02-01T12:00,14.149,.001,71.0,10.0,20,30,1e-4\n");
        masses = write("masses.csv", "norad,mass_kg,area_m2\n100001,8000,40\n");
        weather = write("sw.csv", "DATE,AP_AVG,F10.7_OBS\n2001-01-01,9,160\n2024-06-01,10,150\n");
    }

    @Test
    void tablesAreJoinedBeforeTheFiltersAndTheirNotesReachTheCampaign() {
        Path statuses = write("statuses.csv", "norad,type,active,colour\n50003,PAY,1,red\n");
        Holder holder = new Holder();
        new CommandLine(holder)
                .parseArgs(
                        "--catalogue=" + newer,
                        "--objects=" + masses,
                        "--objects=" + statuses,
                        "--status=dead",
                        "--max-mass=9000",
                        "--rules=chemical");
        Catalogue catalogue = holder.problem.catalogue();

        assertThat(catalogue.debris()).extracting(Debris::id).containsExactly(50004, 100001);
        assertThat(String.join(
                        "\n",
                        CampaignView.of(catalogue, holder.problem.rules(), List.of())
                                .notes()))
                .contains("passed over: \"colour\"", "Masses assumed for fragments", "filtering the catalogue: 2.");
    }

    @Test
    void catalogueShowsThePredictionForADateInTheUsualForm() {
        JsonNode now =
                Run.of("catalogue", newer, "--at", "2025-02-01T12:00", "--json").json();
        JsonNode later = Run.of(
                        "catalogue",
                        older,
                        newer,
                        "--objects",
                        masses,
                        "--space-weather",
                        weather,
                        "--at",
                        9528.5,
                        "--json")
                .json();
        JsonNode stage = later.at("/objects/2");
        double driftDeg = 365 * now.at("/objects/3/nodeRateDegPerDay").asDouble();

        assertThat(Math.toDegrees(now.at("/objects/3/nodeRad").asDouble())).isCloseTo(100, within(1e-9));
        assertThat(stage.get("epochUtc").asText()).isEqualTo("2026-02-01T12:00:00.000Z");
        assertThat(Math.toDegrees(stage.get("nodeRad").asDouble())).isCloseTo(100 + driftDeg + 720, within(0.2));
        assertThat(stage.get("massKg").asDouble()).isEqualTo(8000);
        assertThat(later.get("withoutMass").toString()).isEqualTo("[50002,50003]");
        assertThat(later.at("/setAside/0/reason").asText()).contains("predicted to re-enter on 2025");
        assertThat(later.get("notes").toString()).contains("calibrates drag", "Other months follow solar_activity");
        assertThat(Run.of("catalogue", newer, "--ids", 50004, "--at", "2026-01-01")
                        .lastLine())
                .startsWith("0 objects");
    }

    @Test
    void aFilterKeepsAServicersPlaceAndTheRulesGetTheirDatesAndWeather() {
        Path rules = write(
                "rules.yaml", "model: earth\nin_orbit: [{at: 50003, date: 2025-03-01, propellant_kg: 300, kits: 2}]");
        ProblemOptions problem = problem(
                "--catalogue",
                newer,
                "--catalogue",
                older,
                "--name",
                "R/B",
                "--rules",
                rules,
                "--space-weather",
                weather);

        assertThat(problem.catalogue().debris()).extracting(Debris::id).containsExactly(50002, 50003, 100_001);
        assertThat(problem.rules().get(RuleKey.ALREADY_REMOVED)).containsExactly(50003);
        assertThat(problem.rules().windowStartMjd2000()).isEqualTo(9164);
        assertThat(problem.rules().get(RuleKey.SPACE_WEATHER))
                .extracting(SolarMonth::f107Sfu)
                .containsExactly(150.0);
    }

    @Test
    void newerElementsKeepTheMassesOfASavedPlan() throws IOException {
        Path plan = Files.createDirectory(folder.resolve("plan"));
        ProblemOptions first = problem("--catalogue", older, "--objects", masses, "--rules", "chemical");
        ProblemOptions.save(plan, first.catalogue(), first.rules());

        assertThat(problem("--catalogue", newer).catalogue(List.of(plan)))
                .isEqualTo(problem("--catalogue", newer, "--objects", masses).catalogue());
    }

    @Test
    void legsFlyUnderTheEarthModelAndValidate() {
        write("masses.csv", "norad,mass_kg\n100001,8000\n50002,1400\n");
        Path out = folder.resolve("out");
        Path legs = write("legs.csv", "from,to,departure,arrival\nA0001,50002,2026-01-01,2026-02-15\n");
        Run run = Run.of("legs", "--catalogue", newer, "--objects", masses, "--json", "--out", out, legs);

        assertThat(run.json().at("/legs/0/budgetMps/launch").asDouble()).isGreaterThan(50);
        assertThat(Run.of("legs", "--catalogue", newer, legs).out()).contains("not flown", "its mass is not known");
        assertThat(out.toFile().list()).containsExactly("mission-001.json");
        assertThat(Run.of("validate", "--catalogue", newer, "--objects", masses, out)
                        .lastLine())
                .startsWith("VALID");
    }

    @Test
    void messagesNameTheRealCause() {
        Path damaged = write("damaged.csv", HEADER + "A,1,2025-02-01,14,0,71,0,0,0,0\nB,2,2025-02-01,x,0,71,0,0,0,0\n");
        Run leg = Run.of(
                "leg",
                "--rules",
                "kessler",
                "--catalogue",
                newer,
                "--name",
                "R/B",
                "--from",
                "A0001",
                "--to",
                50003,
                "--depart",
                23600,
                "--arrive",
                23605);

        assertThat(leg.err()).contains("39 years old", "debris 50003 was set aside: its name does not hold \"R/B\"");
        assertThat(Run.of("catalogue", damaged).err()).contains("line 3", "object 2", "--skip-bad");
        assertThat(Run.of("catalogue", damaged, "--skip-bad").lastLine()).startsWith("1 object (OMM CSV), 1 set aside");
        assertThat(Run.of("catalogue", newer, "--ids", "1999-025A").err()).contains("international designator");
    }

    @Test
    void aDamagedTableOfLegsIsReadOrRefused() {
        Catalogue catalogue = CatalogueGenerator.builtIn();
        String good = "from,to,departure_mjd2000,arrival\n1,2,23505.5,2064-06-01\n3,4,23600,23610\n";
        Fuzz.run(
                good.getBytes(UTF_8),
                InputException.class,
                content -> assertThat(LegsFile.read(write("legs.csv", new String(content, UTF_8)), catalogue::get)
                                .values())
                        .allMatch(leg -> leg.arrivalMjd2000() > leg.departureMjd2000()));
    }

    private static ProblemOptions problem(Object... arguments) {
        Holder holder = new Holder();
        new CommandLine(holder)
                .setErr(new PrintWriter(Writer.nullWriter()))
                .parseArgs(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return holder.problem;
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
