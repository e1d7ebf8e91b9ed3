package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.MissionFile;
import kessler.testing.Referee;
import org.assertj.core.api.SoftAssertions;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MissionChecksTest {
    private static final int EPOCH = 0;
    private static final int X = 1;
    private static final int VX = 4;
    private static final int MASS = 7;
    private static final int DVX = 8;
    private static final int ID = 11;
    private static final int VALID = 0;

    private static final GameMissions SAMPLES = new GameMissions();
    private static final Vector3D BURN = new Vector3D(3, -4, 12);

    /** Its lines are an arrival, a departure, a manoeuvre, an arrival and a departure. */
    private static final String GOOD = leg(23500, 2500, 1, 0.25);

    record Case(int check, int line, String text) {
        @Override
        public String toString() {
            return "check " + check + " at line " + line;
        }
    }

    static final List<Case> CASES = List.of(
            new Case(VALID, 0, GOOD),
            new Case(VALID, 0, leg(23467, 7060, 5, 0.25)),
            new Case(VALID, 0, leg(26384, 2500, 0, 25)),
            new Case(VALID, 0, shifted(1, X, 99.9)),
            new Case(VALID, 0, shifted(5, VX, 0.999)),
            new Case(VALID, 0, "\r\n" + GOOD.replace("\n", "\r\n\r\n").replace(",", " , ")),
            new Case(1, 0, GOOD + "\n".repeat(MissionFile.MAX_BYTES)),
            new Case(2, 3, with(3, MASS, "NaN")),
            new Case(2, 2, with(2, ID, "0,0")),
            new Case(2, 1, "t,x,y,z,vx,vy,vz,m,dVx,dVy,dVz,id\n" + GOOD),
            new Case(3, 0, GOOD.substring(0, GOOD.indexOf('\n'))),
            new Case(3, 0, MissionFile.write(SAMPLES.leg(23500, 2500, 853, 0x1p-10, Vector3D.ZERO))),
            new Case(4, 4, GOOD.replace(",5\n", ",999\n")),
            new Case(5, 2, MissionFile.write(SAMPLES.leg(23500, 3500, 0, 0.25, braking()))),
            new Case(6, 1, leg(23500, 7060.001, 1, 0.25)),
            new Case(6, 5, leg(23500, 2061, 1, 0.25)),
            new Case(7, 3, shifted(3, EPOCH, -0.25)),
            new Case(8, 5, with(5, DVX, "1e-9")),
            new Case(9, 1, GOOD.substring(GOOD.indexOf('\n') + 1)),
            new Case(10, 3, with(3, ID, "2")),
            new Case(11, 5, GOOD.replace(",5\n", ",0\n")),
            new Case(12, 1, shifted(1, X, 100.1)),
            new Case(12, 1, shifted(1, VX, 1.001)),
            new Case(13, 3, shifted(3, MASS, 2e-8)),
            new Case(14, 5, shifted(5, EPOCH, -4e-12)),
            new Case(15, 3, leg(23500, 2500, 0, 25.0078125)),
            new Case(16, 5, shifted(5, VX, 1.001)),
            new Case(17, 5, shifted(5, MASS, 2e-8)),
            new Case(18, 3, shifted(3, X, 100.1)),
            new Case(19, 1, leg(23466.75, 2500, 1, 0.25)),
            new Case(19, 5, leg(26408.75, 2500, 1, 0.25)),
            new Case(20, 9, leg(23500, 2500, 6, 0.25)));

    private final Validator validator = new Validator(SAMPLES.catalogue(), Rules.KESSLER);

    @ParameterizedTest
    @FieldSource("CASES")
    void findsEachFaultAtItsLine(Case tampered) {
        List<Failure> failures = check(tampered.text()).failures();

        if (tampered.check() == VALID) {
            assertThat(failures).isEmpty();
        } else {
            assertThat(failures)
                    .anyMatch(failure ->
                            failure.check().equals("" + tampered.check()) && failure.line() == tampered.line());
        }
    }

    @Test
    void failsTheSameChecksAsTheReferee(@TempDir Path folder) throws IOException {
        for (int index = 0; index < CASES.size(); index++) {
            Files.writeString(
                    folder.resolve(MissionFile.name(index)), CASES.get(index).text());
        }
        Path debris = Files.writeString(folder.resolve("debris.csv"), CatalogueWriter.official(SAMPLES.catalogue()));
        String verdict =
                Referee.run("--debris", debris.toString(), folder.toString()).output();

        assertThat(CASES.stream().map(Case::check).collect(toSet()))
                .containsAll(IntStream.rangeClosed(1, 20).boxed().toList());
        SoftAssertions.assertSoftly(softly -> {
            for (int index = 0; index < CASES.size(); index++) {
                Set<String> ours = check(CASES.get(index).text()).failures().stream()
                        .map(Failure::check)
                        .collect(toSet());
                softly.assertThat(ours)
                        .as(CASES.get(index).toString())
                        .isEqualTo(failedChecks(verdict, MissionFile.name(index)));
            }
        });
    }

    @Test
    void aFailureGivesItsValueAndItsLimit() {
        Failure failure = check(shifted(5, EPOCH, -0.02)).failures().get(0);

        assertThat(failure.measured()).isCloseTo(4.98, within(1e-9));
        assertThat(failure.limit()).isEqualTo(5);
        assertThat(failure.describe())
                .isEqualTo(
                        "m.txt line 5: the stay at debris 5 lasts 4.98 days; the rules ask for at least 5 days (check 14)");
    }

    @Test
    void anAbsurdValueAnywhereFailsWithAFiniteCost() {
        List<String> values = List.of("-2", "1e308", "-1e308", "1e9", "12000", "0.5");
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            String text = with(1 + random.nextInt(5), random.nextInt(12), values.get(random.nextInt(values.size())));
            CampaignReport report = validator.campaign(List.of(check(text)));

            assertThat(report.costMeur()).isFinite();
            assertThat(report.valid()).as(text).isFalse();
        }
    }

    private MissionReport check(String text) {
        return validator.check("m.txt", text.getBytes(UTF_8));
    }

    private static Set<String> failedChecks(String verdict, String file) {
        return Pattern.compile("FAIL check (\\d+) [^\\n:]*" + Pattern.quote(file) + "( line \\d+)?:")
                .matcher(verdict)
                .results()
                .map(match -> match.group(1))
                .collect(toSet());
    }

    private static String leg(double startMjd2000, double launchKg, int manoeuvres, double arcDays) {
        return MissionFile.write(SAMPLES.leg(startMjd2000, launchKg, manoeuvres, arcDays, BURN));
    }

    /** Brings the pericentre of debris 0 between the Earth's surface and the limit. */
    private static Vector3D braking() {
        return SAMPLES.catalogue()
                .get(0)
                .elements()
                .driftedTo(23505)
                .state()
                .velocityMps()
                .normalize()
                .scalarMultiply(-165);
    }

    private static String shifted(int line, int column, double change) {
        String cell = GOOD.lines().toList().get(line - 1).split(",", -1)[column];
        return with(line, column, Double.toString(Double.parseDouble(cell) + change));
    }

    private static String with(int line, int column, String value) {
        List<String> lines = new ArrayList<>(GOOD.lines().toList());
        String[] cells = lines.get(line - 1).split(",", -1);
        cells[column] = value;
        lines.set(line - 1, String.join(",", cells));
        return String.join("\n", lines) + "\n";
    }
}
