package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import kessler.motion.J2Propagator;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.scenario.Scenario;
import kessler.scoring.Validator;
import kessler.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegFlightTest {

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "0.3,0.05",
        "5,0",
        "28.5,0.1",
        "51.6,0",
        "63.4,0.05",
        "74,0",
        "86.4,0.1",
        "90,0",
        "98,0",
        "98,0.1",
        "144,0.03",
        "179.8,0"
    })
    void fliesAtAnyInclinationAndEccentricity(double inclinationDeg, double eccentricity) {
        for (int seed = 0; seed < 3; seed++) {
            Neighbours pair = Neighbours.random(seed, inclinationDeg, eccentricity);
            Mission.Part leg = valid(pair.catalogue(), Rules.KESSLER, pair.fly(Rules.KESSLER, 0.01));
            assertThat(leg.startMjd2000()).isCloseTo(pair.departureMjd2000(), within(0.01));
            assertThat(leg.endMjd2000()).isCloseTo(pair.arrivalMjd2000(), within(0.01));
            assertThat(Models.transfers(pair.catalogue(), Rules.KESSLER)
                            .between(pair.from(), pair.to())
                            .estimateMps(leg.startMjd2000(), leg.endMjd2000()))
                    .isCloseTo(leg.deltaVMps(), within(10.0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void keepsTheLimitOnManoeuvres(int maxDsm) {
        Rules rules = Rules.KESSLER.toBuilder().maxDsmPerLeg(maxDsm).build();
        for (int seed = 10; seed < 13; seed++) {
            Neighbours pair = Neighbours.random(seed, 98, 0);
            Mission.Part leg = valid(pair.catalogue(), rules, pair.fly(rules, 0.05));
            assertThat(burns(leg)).hasSizeBetween(2, maxDsm + 2);
        }
    }

    @Test
    void beatsJplOnEveryTenthLeg() throws IOException {
        Catalogue catalogue = CatalogueReader.read(Shared.officialCatalogue()).catalogue();
        List<String> rows = Files.readAllLines(Shared.file("data/jpl_legs.csv"));
        for (int row = 1; row < rows.size(); row += 10) {
            String[] cells = rows.get(row).split(",", -1);
            FlightOutcome outcome = fly(
                    catalogue.get(Integer.parseInt(cells[1])),
                    catalogue.get(Integer.parseInt(cells[2])),
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    0.05);
            assertThat(valid(catalogue, Rules.KESSLER, outcome).deltaVMps()).isLessThan(Double.parseDouble(cells[5]));
        }
    }

    @Test
    void aChangeOfHeightCostsAHohmannTransfer() {
        Debris low = new Debris(0, "", new Elements(24000, 7.0e6, 0, Math.PI / 2, 1, 0, 0));
        Debris high = new Debris(1, "", new Elements(24000, 7.3e6, 0, Math.PI / 2, 1, 0, 2));
        double hohmannMps = Math.sqrt(Earth.MU_M3_PER_S2 / 7.0e6) - Math.sqrt(Earth.MU_M3_PER_S2 / 7.3e6);
        Mission.Part leg = valid(Catalogue.of(List.of(low, high)), Rules.KESSLER, fly(low, high, 24000, 24010, 0));
        // Osculating and mean heights differ by up to 5 m/s at each end.
        assertThat(leg.deltaVMps()).isCloseTo(hohmannMps, within(10.0));
    }

    @ParameterizedTest
    @CsvSource({"34,107,23598", "39,44,24147", "66,23,25596"})
    void aDriftOrbitThatWouldDiveRestsOnThePericentreLimit(int from, int to, double departure) {
        Catalogue catalogue = CatalogueGenerator.generate(123, 101);
        FlightOutcome outcome = fly(catalogue.get(from), catalogue.get(to), departure, departure + 25, 0);
        Mission.Part leg = valid(catalogue, Rules.KESSLER, outcome);
        assertThat(burns(leg).stream()
                        .mapToDouble(burn -> burn.state().pericentreM())
                        .min()
                        .orElseThrow())
                .isBetween(6_600_000.0, 6_630_000.0);
    }

    @Test
    void saysWhyALegCannotFly() {
        Neighbours pair = Neighbours.random(1, 98, 0);
        Debris low = new Debris(5, "", new Elements(24000, 6.7e6, 0.02, 1.7, 0, 0, 0));
        Rules thirsty = Rules.KESSLER.toBuilder().maxPropellantKg(1).build();
        assertThat(reason(fly(pair.from(), pair.to(), 24000, 24026, 0.1))).contains("lasts 26.0000 days", "25.0000");
        assertThat(reason(fly(pair.from(), pair.to(), 23468, 23480, 0))).contains("window");
        assertThat(reason(fly(pair.from(), low, 24000, 24010, 0))).contains("debris 5", "6566.0 km");
        assertThat(reason(pair.fly(thirsty, 0))).contains("the vehicle holds 1 kg");
    }

    @Test
    void refusesNonsense() {
        Neighbours pair = Neighbours.random(1, 98, 0);
        assertThatThrownBy(() -> fly(pair.from(), pair.from(), 24000, 24010, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> fly(pair.from(), pair.to(), 24010, 24000, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> pair.fly(Rules.KESSLER, Double.NaN)).isInstanceOf(InputException.class);
    }

    private static String reason(FlightOutcome outcome) {
        assertThat(outcome).isInstanceOf(FlightOutcome.Unflyable.class);
        return ((FlightOutcome.Unflyable) outcome).reason();
    }

    private static FlightOutcome fly(Debris from, Debris to, double departure, double arrival, double slackDays) {
        return MissionFlight.flyLeg(
                Catalogue.of(new HashSet<>(List.of(from, to))),
                Rules.KESSLER,
                from.id(),
                to.id(),
                departure,
                arrival,
                slackDays);
    }

    private static List<Segment> burns(Mission.Part leg) {
        return leg.segments().stream()
                .filter(segment -> segment.action() instanceof Segment.Burn)
                .toList();
    }

    private static Mission.Part valid(Catalogue catalogue, Rules rules, FlightOutcome outcome) {
        assertThat(outcome).isInstanceOf(FlightOutcome.Flown.class);
        Mission mission = ((FlightOutcome.Flown) outcome).mission();
        Mission.Part leg = mission.legs().get(0);
        Scenario scenario = Scenario.of(catalogue, rules);
        double epoch = leg.startMjd2000();
        State state = scenario.orbit(mission.segments().get(0).objectId()).stateAt(epoch);
        for (Segment burn : burns(leg)) {
            state = J2Propagator.propagate(state, (burn.epochMjd2000() - epoch) * Earth.DAY_S)
                    .afterBurn(((Segment.Burn) burn.action()).deltaVMps());
            epoch = burn.epochMjd2000();
        }
        State target = scenario.orbit(leg.objectId()).stateAt(epoch);
        assertThat(state.positionM().distance(target.positionM())).isLessThan(1);
        assertThat(state.velocityMps().distance(target.velocityMps())).isLessThan(1e-3);
        assertThat(new Validator(catalogue, rules).check("leg", mission).failures())
                .isEmpty();
        return leg;
    }
}
