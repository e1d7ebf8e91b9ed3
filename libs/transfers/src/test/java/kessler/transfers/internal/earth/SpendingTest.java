package kessler.transfers.internal.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scenario.Vehicle;
import kessler.transfers.Models;
import kessler.transfers.model.Cluster;
import kessler.transfers.model.UnflyableException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpendingTest {
    private static final DebrisProperties STAGE = DebrisProperties.of(Map.of("mass_kg", 1500.0));
    private static final Catalogue PAIR = Catalogue.of(Cluster.of(3, 2).debris(), Map.of(0, STAGE, 1, STAGE));

    @ParameterizedTest
    @ValueSource(strings = {"kit", "tow"})
    void itsLinesAddUpToWhatAMissionWithNoMarginSpendsAndCarries(String removal) throws UnflyableException {
        Rules rules =
                RulesFile.parse("base: chemical\nwindow_start: 23700\ndv_margin: 0\nremoval: " + removal, "rules");
        Scenario scenario = Scenario.of(PAIR, rules);

        Mission mission = Models.transfers(scenario).fly(Cluster.tour(PAIR, rules, 60), 24_000, 24_300, 0);
        Spending spending = Spending.of(mission);
        Vehicle vehicle = scenario.vehicle(mission.servicer());

        assertThat(spending.deltaVMps()).isCloseTo(mission.deltaVMps(), within(1e-6));
        assertThat(vehicle.needs(spending).startKg()).isCloseTo(mission.launchMassKg(), within(0.05));
        assertThat(vehicle.ledger().endKg(mission.launchMassKg(), spending))
                .isCloseTo(mission.last().massKg(), within(1e-6));
    }
}
