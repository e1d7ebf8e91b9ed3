package kessler.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Descent;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Servicer;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import kessler.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateTimelineTest {
    private static final Catalogue CATALOGUE = CatalogueGenerator.generate(3, 5);
    private static final Rules RULES = Rules.CHEMICAL.toBuilder()
            .set(RuleKey.IN_ORBIT, List.of(new Servicer(1, 23_500, 10, 1)))
            .set(RuleKey.PROXIMITY_DV_MPS, 0.0)
            .set(RuleKey.DESCENT, Descent.UNCHECKED)
            .set(RuleKey.KIT_MASS_KG, 150.0)
            .set(RuleKey.UNREMOVED_COST_MEUR, 60.0)
            .set(RuleKey.OPERATIONS_MEUR_PER_YEAR, 0.0)
            .set(RuleKey.DISPOSAL_PERIGEE_KM, RuleKey.HIGHEST_ORBIT_KM)
            .windowStartMjd2000(23_500)
            .windowEndMjd2000(23_600)
            .build();

    @Test
    void aFolderOfTimelinesIsCheckedWithMoneyApartFromWhatIsLeft(@TempDir Path folder) throws IOException {
        Orbit orbit = Scenario.of(CATALOGUE, RULES).orbit(1);
        List<Segment> stay = List.of(
                new Segment(
                        Segment.Phase.STAY,
                        1,
                        23_500,
                        orbit.stateAt(23_500),
                        1360,
                        0,
                        0,
                        new Segment.Stay(new Kit(150, 0))),
                new Segment(
                        Segment.Phase.STAY, 1, 23_530, orbit.stateAt(23_530), 1210, 0, 0, new Segment.End(Kit.NONE)));
        String text = MissionFile.write(new Mission(Model.EARTH, OptionalInt.of(0), 1, RULES.ispS(), 0, stay));
        Files.writeString(folder.resolve("mission-01.json"), text + " ".repeat(MissionFile.MAX_BYTES));
        ProblemOptions.save(folder, CATALOGUE, RULES);

        Run earth = Run.of("validate", folder);
        Run game = Run.of("validate", "--rules", "kessler", folder);

        assertThat(earth.out()).contains("Money spent: 0.0000 MEUR. Objects left: 2, valued at 120.0000 MEUR");
        assertThat(earth.lastLine()).isEqualTo("VALID missions=1 removed=1/3 dv=0.0 cost=120.0000 outcome=serviced");
        assertThat(game.out()).contains("these rules are GTOC9's");
        assertThat(game.exitCode()).isEqualTo(1);
    }
}
