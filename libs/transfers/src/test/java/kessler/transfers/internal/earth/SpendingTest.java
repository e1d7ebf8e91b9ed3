package kessler.transfers.internal.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalInt;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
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
        Servicing servicing = new Servicing(scenario);
        Mission mission = Models.transfers(scenario).fly(Cluster.tour(PAIR, rules, 60), 24_000, 24_300, 0);
        Mission timeline = mission;
        FlightPlan plan = new FlightPlan(
                OptionalInt.empty(),
                PAIR.debris().stream()
                        .map(debris -> new FlightPlan.Stop(debris, 0))
                        .toList(),
                0,
                0,
                0);

        Spending spending = Spending.of(timeline, plan);

        assertThat(spending.deltaVMps(servicing)).isCloseTo(mission.deltaVMps(), within(1e-6));
        assertThat(spending.propellantKg(servicing, timeline.kits()))
                .isCloseTo(Models.profile(scenario).propellantKg(mission), within(0.05));
    }
}
