package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import org.junit.jupiter.api.Test;

class LegEstimatorTest {
    @Test
    void legsOfTheKindThatCampaignsHoldAreEstimatedToTwoPercent() {
        Catalogue catalogue = CatalogueGenerator.generate(123, 7);
        LegEstimator estimator = new LegEstimator(Rules.KESSLER);
        SplittableRandom random = new SplittableRandom(1);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        while (errors.getCount() < 30) {
            Debris from = catalogue.debris().get(random.nextInt(123));
            Debris to = catalogue.debris().get(random.nextInt(123));
            double departure = random.nextDouble(23500, 26000);
            double arrival = departure + random.nextDouble(5, 24);
            double roughMps = estimator.estimateMps(from, to, departure, arrival);
            if (!from.equals(to) && roughMps > 100 && roughMps < 350) {
                Leg leg = ((LegOutcome.Flown)
                                new LegOptimiser(Rules.KESSLER).optimise(from, to, departure, arrival, 0.1))
                        .leg();
                double error =
                        estimator.estimateMps(from, to, leg.departureMjd2000(), leg.arrivalMjd2000()) / leg.deltaVMps()
                                - 1;
                errors.accept(error);
                sizes.accept(Math.abs(error));
            }
        }
        assertThat(sizes.getAverage()).as("the mean error").isLessThan(0.02);
        assertThat(errors.getAverage()).as("the bias").isBetween(-0.01, 0.01);
    }
}
