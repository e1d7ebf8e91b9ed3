package kessler.scoring;

import static kessler.scoring.Sample.CHEMICAL_KIT;
import static kessler.scoring.Sample.ELECTRIC_TOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.DebrisProperties;
import kessler.orbits.RuleKey;
import kessler.orbits.Servicer;
import org.junit.jupiter.api.Test;

class EarthCampaignTest {
    @Test
    void aServicerInOrbitCostsOnlyItsOperationsAndIsNoLaunch() {
        Sample sample = ELECTRIC_TOW.with(RuleKey.MAX_LAUNCHES, 0).with(RuleKey.BUDGET_MEUR, 1.0);
        CampaignReport report =
                sample.validator().campaign(List.of(sample.report().withBaseCost(50)));

        assertThat(report.failures()).isEmpty();
        assertThat(report.costMeur()).isCloseTo(2 * years(sample), within(1e-12));
    }

    @Test
    void aServicerFliesOnceAndIsNotAmongConcurrentMissions() {
        assertThat(failedTwice(ELECTRIC_TOW.with(RuleKey.CONCURRENT_MISSIONS, 1)))
                .containsOnly("C1", "C9");
        assertThat(failedTwice(CHEMICAL_KIT.with(RuleKey.CONCURRENT_MISSIONS, 1).with(RuleKey.MAX_LAUNCHES, 1)))
                .containsOnly("C1", "C2", "C3");
    }

    @Test
    void whatIsGoneIsNeitherRemovedNorLeft() {
        Sample sample = CHEMICAL_KIT.with(RuleKey.ALREADY_REMOVED, Set.of(2));
        CampaignReport empty = sample.validator().campaign(List.of());

        assertThat(failed(sample)).containsExactly("C8");
        assertThat(empty.leftIds()).containsExactly(1);
        assertThat(empty.removed()).isZero();
        assertThat(empty.costMeur()).isEqualTo(60);
    }

    @Test
    void aSequenceIsOneMissionsWholeOrderFlownByItsServicer() {
        assertThat(failed(CHEMICAL_KIT.with(RuleKey.SEQUENCES, List.of(List.of(1, 2)))))
                .isEmpty();
        assertThat(failed(ELECTRIC_TOW.with(RuleKey.SEQUENCES, List.of(List.of(1, 2)))))
                .isEmpty();
        assertThat(failed(CHEMICAL_KIT.with(RuleKey.SEQUENCES, List.of(List.of(2, 1)))))
                .containsExactly("C10");
        assertThat(failed(CHEMICAL_KIT.with(RuleKey.SEQUENCES, List.of(List.of(1)))))
                .containsExactly("C10");
        assertThat(failed(CHEMICAL_KIT
                        .with(RuleKey.SEQUENCES, List.of(List.of(1, 2)))
                        .with(RuleKey.IN_ORBIT, List.of(new Servicer(1, 10_000, 100, 2)))))
                .contains("C10");
    }

    @Test
    void aFixedMissionMustBeThereToTheLastDigit() {
        Sample fixed = CHEMICAL_KIT.with(RuleKey.FIXED_MISSIONS, List.of(CHEMICAL_KIT.timeline()));

        assertThat(failed(fixed)).isEmpty();
        assertThat(failed(fixed.rewritten(9, 9, line -> line.replace("\"makeUpMps\":0.0", "\"makeUpMps\":1"))))
                .containsExactly("C7");
    }

    @Test
    void moneySpentStandsApartFromTheValueOfWhatIsLeft() {
        Sample valued = CHEMICAL_KIT
                .with(RuleKey.VALUE_MEUR_PER_TONNE, 10.0)
                .withProperties(2, own -> own.with(DebrisProperties.Quantity.VALUE_MEUR, 7));
        CampaignReport flown = valued.validator().campaign(List.of(valued.report()));

        assertThat(valued.validator().campaign(List.of()).leftCostMeur()).isEqualTo(20 + 7);
        assertThat(valued.with(RuleKey.VALUES_MEUR, Map.of(2, 100.0))
                        .validator()
                        .campaign(List.of())
                        .leftCostMeur())
                .isEqualTo(20 + 100);
        assertThat(flown.leftCostMeur()).isZero();
        assertThat(flown.missionsCostMeur()).isCloseTo(25 + 4 * 1.9 + 30 + 2 * 1 + 2 * years(valued), within(1e-12));
    }

    private static double years(Sample sample) {
        return (sample.timeline().endMjd2000() - Pilot.START_MJD2000) / 365.25;
    }

    private static List<String> failed(Sample sample) {
        return checks(sample.validator().campaign(List.of(sample.report())));
    }

    private static List<String> failedTwice(Sample sample) {
        return checks(sample.validator()
                .campaign(List.of(sample.report(), sample.report().named("again.json"))));
    }

    private static List<String> checks(CampaignReport report) {
        return report.failures().stream().map(Failure::check).toList();
    }
}
