package kessler.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.InventedSky;
import kessler.risk.Outlook;
import kessler.risk.Population;
import kessler.risk.Ranking;
import kessler.risk.RiskReport;
import kessler.risk.RiskTable;
import org.junit.jupiter.api.Test;

class CandidatesTest {
    private static final Catalogue SKY = InventedSky.generate(1);
    private static final Ranking RANKING = new Ranking(new Population(SKY, List.of()), Outlook.USUAL);
    private static final List<RiskReport.ObjectRisk> RANKED =
            RANKING.report(SKY).objects();
    private static final int FRAGMENT = 5000;
    private static final Rules RULES = Rules.CHEMICAL.toBuilder()
            .set(RuleKey.MAX_LAUNCHES, 1)
            .windowEndMjd2000(SKY.epochMjd2000() + 200)
            .mustNotRemove(Set.of(RANKED.get(0).id()))
            .build()
            .datedFor(SKY);
    private static final Catalogue CHOSEN = Candidates.chosen(SKY, RULES, RANKING, Set.of(FRAGMENT));

    @Test
    void whatIsSetAsideIsWhatTheStatedRuleSays() {
        double leastFragmentYears = 0.05
                * RANKED.subList(1, 7).stream()
                        .mapToDouble(RiskReport.ObjectRisk::fragmentYears)
                        .average()
                        .orElseThrow();
        List<Integer> paying = RANKED.stream()
                .filter(object -> object.fragmentYears() >= leastFragmentYears)
                .map(RiskReport.ObjectRisk::id)
                .toList();

        assertThat(CHOSEN.debris())
                .extracting(Debris::id)
                .containsAll(paying)
                .contains(FRAGMENT)
                .hasSize(paying.size() + 1);
        assertThat(RiskTable.skyOf(CHOSEN.risk().orElseThrow()).setAside())
                .satisfiesExactly(
                        counts -> assertThat(counts)
                                .startsWith("Of 5,424 objects, " + (paying.size() - 1) + " are candidates"),
                        rule -> assertThat(rule).contains("under 5% of the mean of the best 6 targets"));
    }

    @Test
    void aWorthFallsWithTheDateAndRiskGivesWayToMassWithNoPopulation() {
        Worths worths = Scenario.of(CHOSEN, RULES).worths();
        int id = RANKED.get(1).id();

        assertThat(worths.objective()).isEqualTo(Objective.RISK);
        assertThat(worths.worthMeur(id, SKY.epochMjd2000() + 100))
                .isPositive()
                .isLessThan(worths.worthMeur(id, SKY.epochMjd2000()));
        assertThat(Scenario.of(Catalogue.of(CHOSEN.debris()), RULES).worths().objective())
                .isEqualTo(Objective.MASS);
    }
}
