package kessler.scoring.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import kessler.motion.Apsides;
import kessler.motion.Atmosphere;
import kessler.motion.earth.Lifetimes;
import kessler.orbits.Earth;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.scenario.Scenario;
import org.junit.jupiter.api.Test;

class FallTest {
    @Test
    void aBurnAtTheApogeeReachesThePerigeeOfVisViva() {
        assertThat(new Fall(Earth.RADIUS_M + 840e3, 0).braked(218.3).perigeeKm())
                .isCloseTo(50, within(0.3));
    }

    @Test
    void aCircleInAirOfOneDensityFallsAsTheClosedFormSays() {
        double axisM = Earth.RADIUS_M + 400e3;
        double seconds = 2
                * (Math.sqrt(axisM) - Math.sqrt(Earth.RADIUS_M + 130e3))
                / (0.01 * 1e-11 * Math.sqrt(Earth.MU_M3_PER_S2));

        assertThat(new Fall(axisM, 0).lifetimeDays((altitudeM, epoch) -> 1e-11, 0.01, 0, 1e5))
                .isCloseTo(seconds / Earth.DAY_S, withinPercentage(0.5));
    }

    @Test
    void whatThePlannerBringsDownWithLessDragComesDownInTimeHere() {
        Atmosphere air =
                Scenario.of(CatalogueGenerator.generate(1, 1), Rules.CHEMICAL).atmosphere();
        Random random = new Random(21);
        for (int round = 0; round < 150; round++) {
            double epoch = 10_000 + 5000 * random.nextDouble();
            double apogeeM = 400e3 + 1600e3 * Math.pow(random.nextDouble(), 2);
            double ballisticM2PerKg = 0.002 * Math.pow(100, random.nextDouble());
            double days = 36.5 * Math.pow(250, random.nextDouble());
            double perigeeM = new Lifetimes(air)
                    .highestPerigeeM(new Apsides(epoch, 0, apogeeM, 1.7), 0.97 * ballisticM2PerKg, days);
            Apsides orbit = new Apsides(epoch, perigeeM, apogeeM, 1.7);

            assertThat(new Fall(orbit.axisM(), orbit.eccentricity())
                            .lifetimeDays(air.along(1.7), ballisticM2PerKg, epoch, 2 * days))
                    .as(orbit + " " + ballisticM2PerKg)
                    .isBetween(perigeeM < apogeeM ? 0.6 * days : 0, days);
        }
    }
}
