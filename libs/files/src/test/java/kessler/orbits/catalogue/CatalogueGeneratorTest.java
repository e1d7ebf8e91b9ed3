package kessler.orbits.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Catalogue;
import kessler.orbits.Elements;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.testing.Shared;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class CatalogueGeneratorTest {
    @Test
    void aSeedFixesTheCatalogueAtAnySize() {
        assertThat(CatalogueGenerator.builtIn().size()).isEqualTo(123);
        assertThat(CatalogueGenerator.generate(50, 4).debris())
                .isEqualTo(CatalogueGenerator.generate(500, 4).debris().subList(0, 50))
                .isNotEqualTo(CatalogueGenerator.generate(50, 5).debris());
        assertThatThrownBy(() -> CatalogueGenerator.generate(0, 1)).isInstanceOf(InputException.class);
    }

    @Test
    void everyDebrisCanBeVisitedAndReadsBackExactly() {
        Catalogue catalogue = CatalogueGenerator.generate(1000, 1);

        assertThat(catalogue.debris())
                .allMatch(debris ->
                        debris.elements().driftedTo(24000).state().pericentreM() > Rules.KESSLER.minPericentreM());
        assertThat(Readings.read(CatalogueWriter.official(catalogue)).catalogue())
                .isEqualTo(catalogue);
    }

    @Test
    void spreadsLikeTheOfficialCatalogue() {
        Catalogue official = CatalogueReader.read(Shared.officialCatalogue()).catalogue();
        Catalogue generated = CatalogueGenerator.generate(3000, 2);
        List<ToDoubleFunction<Elements>> quantities = List.of(
                Elements::semiMajorAxisM, Elements::eccentricity, Elements::inclinationRad, Elements::nodeRateRadPerS);

        assertThat(quantities).allSatisfy(quantity -> {
            DescriptiveStatistics theirs = statistics(official, quantity);
            DescriptiveStatistics ours = statistics(generated, quantity);
            assertThat(ours.getMean()).isCloseTo(theirs.getMean(), within(0.25 * theirs.getStandardDeviation()));
            assertThat(ours.getStandardDeviation()).isCloseTo(theirs.getStandardDeviation(), withinPercentage(20));
        });
    }

    private static DescriptiveStatistics statistics(Catalogue catalogue, ToDoubleFunction<Elements> quantity) {
        return new DescriptiveStatistics(catalogue.debris().stream()
                .mapToDouble(debris -> quantity.applyAsDouble(debris.elements()))
                .toArray());
    }
}
