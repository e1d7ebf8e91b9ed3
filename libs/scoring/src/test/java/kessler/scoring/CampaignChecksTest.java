package kessler.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.MissionFile;
import kessler.testing.Referee;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignChecksTest {
    private final GameMissions scenario = new GameMissions();
    private final Rules.Builder rules = Rules.KESSLER.toBuilder();
    private final Mission first = scenario.stay(1, 23500);
    private final Mission second = scenario.stay(2, 23535);

    @Test
    void givesTheRefereesVerdictAndCost(@TempDir Path folder) throws IOException {
        Mission leg = scenario.leg(24000, 4321, 2, 1, new Vector3D(10, 20, -5));
        Files.writeString(folder.resolve(MissionFile.name(1)), MissionFile.write(leg));
        Files.writeString(folder.resolve(MissionFile.name(2)), MissionFile.write(second));
        Files.writeString(folder.resolve(MissionFile.name(3)), MissionFile.write(first));
        Path debris = Files.writeString(folder.resolve("debris.csv"), CatalogueWriter.official(scenario.catalogue()));

        assertThat(score(leg, second, first).verdict())
                .startsWith("VALID missions=3 removed=4/6")
                .isEqualTo(Referee.run("--debris", debris.toString(), folder.toString())
                        .lastLine());
    }

    @Test
    void chargesEachObjectLeftAtItsValue() {
        rules.set(RuleKey.VALUES_MEUR, Map.of(1, 500.0, 3, 7.0)).set(RuleKey.UNREMOVED_COST_MEUR, 10.0);
        CampaignReport report = score(first, second);

        assertThat(report.leftIds()).containsExactly(0, 3, 4);
        assertThat(report.costMeur()).isCloseTo(2 * (55 + 2e-6 * 30 * 30) + 27, within(1e-12));
    }

    @Test
    void noDebrisIsRemovedTwice() {
        assertThat(failed(first, scenario.stay(1, 24000))).containsExactly("C1");
    }

    @Test
    void theGapIsExactAndCountsFromEveryEarlierMission() {
        Mission lengthy = scenario.leg(23480, 2500, 0, 24, new Vector3D(1, 0, 0));

        assertThat(failed(second, first)).isEmpty();
        assertThat(failed(first, scenario.stay(2, 23535 - 0x1p-30))).containsExactly("C2");
        assertThat(failed(lengthy, first, second)).containsExactly("C2", "C2");
    }

    @Test
    void asManyMissionsAsTheRulesAllowMayFlyAtOnce() {
        rules.set(RuleKey.CONCURRENT_MISSIONS, 2);
        Mission beside = scenario.stay(3, 23502);

        assertThat(failed(first, beside, second)).isEmpty();
        assertThat(failed(first, beside, scenario.stay(2, 23534))).containsExactly("C2");
    }

    @Test
    void launchesAndBudgetAreLimited() {
        rules.set(RuleKey.MAX_LAUNCHES, 1).set(RuleKey.BUDGET_MEUR, 110.0);

        assertThat(failed(first)).isEmpty();
        assertThat(failed(first, second)).containsExactly("C3", "C4");
    }

    @Test
    void objectsMustOrMustNotBeRemoved() {
        rules.mustRemove(Set.of(1)).mustNotRemove(Set.of(2));

        assertThat(failed(first)).isEmpty();
        assertThat(failed(second)).containsExactlyInAnyOrder("C5", "C6");
    }

    @Test
    void aFixedMissionMustBeThereUnchangedAndMayPrecedeTheWindow() {
        rules.fixedMissions(List.of(first)).windowStartMjd2000(23530);

        assertThat(failed(first, second)).isEmpty();
        assertThat(failed(second)).containsExactly("C7");
        assertThat(failed(scenario.stay(1, 23499), second)).containsExactly("19", "19", "C7");
    }

    @Test
    void aMissionCanJoinAnUnfinishedCampaignAtItsOwnBaseCost() {
        Validator validator =
                new Validator(scenario.catalogue(), rules.mustRemove(Set.of(4)).build());
        MissionReport early = validator.check("early", first).withBaseCost(45);

        assertThat(validator.conflicts(validator.check("next", second), List.of(early)))
                .isEmpty();
        assertThat(validator.conflicts(validator.check("again", first), List.of(early)))
                .extracting(failure -> failure.file() + " " + failure.check())
                .containsExactly("again C1", "again C2");
        assertThat(validator.campaign(List.of(early)).missionsCostMeur()).isCloseTo(45.0018, within(1e-12));
    }

    private List<String> failed(Mission... missions) {
        return score(missions).failures().stream().map(Failure::check).toList();
    }

    private CampaignReport score(Mission... missions) {
        Validator validator = new Validator(scenario.catalogue(), rules.build());
        return validator.campaign(IntStream.range(0, missions.length)
                .mapToObj(index -> validator.check(MissionFile.name(index + 1), missions[index]))
                .toList());
    }
}
