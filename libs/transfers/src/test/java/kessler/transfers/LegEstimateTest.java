package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.transfers.model.TransferModel;
import org.junit.jupiter.api.Test;

class LegEstimateTest {
    @Test
    void legsOfTheKindThatCampaignsHoldAreEstimatedToTwoPercent() {
        Catalogue catalogue = CatalogueGenerator.generate(123, 7);
        TransferModel estimator = Models.transfers(catalogue, Rules.KESSLER);
        SplittableRandom random = new SplittableRandom(1);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        while (errors.getCount() < 30) {
            Debris from = catalogue.debris().get(random.nextInt(123));
            Debris to = catalogue.debris().get(random.nextInt(123));
            double departure = random.nextDouble(23500, 26000);
            double arrival = departure + random.nextDouble(5, 24);
            double roughMps = estimator.between(from, to).estimateMps(departure, arrival);
            if (!from.equals(to) && roughMps > 100 && roughMps < 350) {
                Mission.Part leg = ((FlightOutcome.Flown) MissionFlight.flyLeg(
                                catalogue, Rules.KESSLER, from.id(), to.id(), departure, arrival, 0.1))
                        .mission()
                        .legs()
                        .get(0);
                double error =
                        estimator.between(from, to).estimateMps(leg.startMjd2000(), leg.endMjd2000()) / leg.deltaVMps()
                                - 1;
                errors.accept(error);
                sizes.accept(Math.abs(error));
            }
        }
        assertThat(sizes.getAverage()).as("the mean error").isLessThan(0.02);
        assertThat(errors.getAverage()).as("the bias").isBetween(-0.01, 0.01);
    }
}
