package kessler.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Status;
import kessler.orbits.catalogue.InventedSky;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final Catalogue SKY = InventedSky.generate(3);
    private static final Ranking RANKING = rankingOf(SKY.debris().stream());
    private static final double TOTAL = RANKING.totals().orElseThrow().fragmentYears();
    private static final Catalogue STAGES = Catalogue.of(SKY.debris().subList(0, 84));
    private static final RiskTable TABLE = RiskTable.of(new Rating(RANKING, STAGES)
            .withOtherCases()
            .table(body -> Optional.empty(), List.of(), List.of())
            .text());

    private static Ranking rankingOf(Stream<Debris> objects) {
        return new Ranking(new Population(Catalogue.of(objects.toList()), List.of()), Outlook.USUAL);
    }

    private static Savings stagesRemovedAfter(double years) {
        return new Savings(
                TABLE,
                STAGES.debris().stream()
                        .collect(Collectors.toMap(Debris::id, debris -> SKY.epochMjd2000() + 365.25 * years)));
    }

    @Test
    void cellsGiveWhatThePlainSumOverPairsDoes() {
        Pairs pairs = new Pairs(Outlook.USUAL);
        RiskReport report = RANKING.report(SKY);
        for (int rank : List.of(0, 30, 100, 400)) {
            Body body = Body.of(SKY.get(report.objects().get(rank).id()));
            double plain = RANKING.population().dead().stream()
                    .filter(other -> other.id() != body.id())
                    .mapToDouble(other -> pairs.between(body, other).totalFragmentYears())
                    .sum();
            assertThat(report.objects().get(rank).fragmentYears()).isCloseTo(plain, withinPercentage(2));
        }
        assertThat(report.objects().stream()
                        .mapToDouble(RiskReport.ObjectRisk::fragmentYears)
                        .sum())
                .isCloseTo(2 * TOTAL, withinPercentage(0.01));
        assertThat(report.bands().stream()
                        .mapToDouble(RiskReport.Band::fragmentYears)
                        .sum())
                .isCloseTo(TOTAL, withinPercentage(0.01));
    }

    @Test
    void removalsSaveWhatASkyWithoutThemLacks() {
        Ranking.Totals rest =
                rankingOf(SKY.debris().stream().skip(STAGES.size())).totals().orElseThrow();
        Savings savings = stagesRemovedAfter(0);

        assertThat(savings.fragmentYears()).isCloseTo(TOTAL - rest.fragmentYears(), withinPercentage(2));
        assertThat(savings.overlapFragmentYears()).isGreaterThan(0.05 * savings.fragmentYears());
        for (int step : List.of(4, 10, 20)) {
            assertThat(savings.century().get(step).fragmentsWith())
                    .isCloseTo(rest.fragmentsUp().get(step), withinPercentage(3));
        }
    }

    @Test
    void aRemovalSavesLessTheLaterItIsAndTheLongerItsWayDown() {
        assertThat(Stream.of(0, 1, 8, 50, 100)
                        .map(years -> -stagesRemovedAfter(years).fragmentYears()))
                .isSorted()
                .doesNotHaveDuplicates()
                .last()
                .isEqualTo(-0.0);
        double[] saved = DoubleStream.of(25, 5)
                .map(years -> new Rating(RANKING, Catalogue.of(List.of(SKY.get(1))))
                        .table(body -> Optional.of(new Rating.WayDown(body, years)), List.of(), List.of())
                        .savedFragmentYears(1, SKY.epochMjd2000()))
                .toArray();
        assertThat(saved[0]).isLessThan(saved[1]);
        assertThat(saved[1]).isLessThan(TABLE.savedFragmentYears(1, SKY.epochMjd2000()));
    }

    @Test
    void aShorterHorizonAndAStrongerSunLowerTheRisk() {
        Map<String, Double> saved = stagesRemovedAfter(0).cases().stream()
                .collect(Collectors.toMap(Savings.Case::change, Savings.Case::removedFragmentYears));

        assertThat(saved.get("a horizon of 25 years")).isLessThan(saved.get("a horizon of 50 years"));
        assertThat(saved.get("as planned"))
                .isGreaterThan(saved.get("a horizon of 50 years"))
                .isStrictlyBetween(saved.get("high solar activity"), saved.get("low solar activity"))
                .as("no mass of this sky is assumed")
                .isCloseTo(saved.get("assumed masses × 2"), withinPercentage(0.01));
    }

    @Test
    void workingSatellitesAreNoPartnersAndCountTheirPassesApart() {
        Predicate<Debris> working = debris -> debris.properties().status() == Status.WORKING;

        assertThat(rankingOf(SKY.debris().stream().filter(working.negate())).totals())
                .isEqualTo(RANKING.totals());
        assertThat(RANKING.report(SKY).objects())
                .filteredOn(RiskReport.ObjectRisk::working)
                .hasSize(200)
                .allMatch(object -> object.fragmentYears() == 0 && object.passesPerYear() > 0);
        assertThat(stagesRemovedAfter(0).workingPassesPerYear()).isPositive();
    }

    @Test
    void aPartOfTheSkyGivesPassesAndNoFigureOfRisk() {
        RiskReport report = rankingOf(SKY.debris().stream().limit(2000)).report(STAGES);

        assertThat(report.totalFragmentYears()).isNull();
        assertThat(report.catastrophicPerYear()).isNull();
        assertThat(report.objects()).allMatch(object -> object.fragmentYears() == null && object.passesPerYear() > 0);
        assertThat(report.basis().warnings().get(0)).contains("not the whole sky", "1,800 dead objects");
    }
}
