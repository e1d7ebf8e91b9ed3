package kessler.messages.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import kessler.motion.J2Propagator;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.State;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class CampaignViewTest {
    private static final double START = 23500;
    private static final Debris FIRST = debris(4, "first", 0.02);
    private static final Catalogue CATALOGUE =
            Catalogue.of(List.of(FIRST, debris(9, "second", 1), debris(11, "left <b>", 2)));

    /** Not a valid mission: a view checks nothing. The first burn is 10 m/s along the track, the second 5 m/s outward. */
    private static Mission mission() {
        State departure = FIRST.elements().driftedTo(START + 5).state();
        Vector3D forward = departure.velocityMps().normalize().scalarMultiply(10);
        State midway = J2Propagator.propagate(departure.afterBurn(forward), 2 * Earth.DAY_S);
        Vector3D outward = midway.positionM().normalize().scalarMultiply(5);
        State arrival = J2Propagator.propagate(midway.afterBurn(outward), 3 * Earth.DAY_S);
        Vector3D normal = arrival.positionM()
                .crossProduct(arrival.velocityMps())
                .normalize()
                .scalarMultiply(-20);
        return TwelveColumns.mission(List.of(
                new MissionEvent(START, FIRST.elements().driftedTo(START).state(), 3000, Vector3D.ZERO, 4),
                new MissionEvent(START + 5, departure, 2970, forward, 4),
                new MissionEvent(START + 7, midway, 2960, outward, MissionEvent.DEEP_SPACE),
                new MissionEvent(START + 10, arrival, 2950, normal, 9),
                new MissionEvent(START + 15, arrival, 2900, Vector3D.ZERO, 9)));
    }

    private static Debris debris(int id, String name, double nodeRad) {
        return new Debris(id, name, new Elements(START, 7.1e6, 0, 1.2, nodeRad, 0, 0));
    }

    @Test
    void theCostIsTheSumOfItsParts() {
        Rules rules = Rules.KESSLER.toBuilder()
                .set(RuleKey.VALUES_MEUR, Map.of(11, 7.0))
                .build();
        CampaignView view = CampaignView.of(CATALOGUE, rules, List.of(mission()));
        assertThat(view.baseCostMeur()).isEqualTo(55);
        assertThat(view.massCostMeur()).isCloseTo(2e-6 * 1000 * 1000, within(1e-9));
        assertThat(view.left()).containsExactly(new CampaignView.LeftDebris(11, "left <b>", 7, null, false, null));
        assertThat(view.costMeur()).isCloseTo(55 + 2 + 7, within(1e-9));
        assertThat(view.removed()).isEqualTo(2);
        assertThat(view.deltaVMps()).isCloseTo(35, within(1e-9));
        assertThat(view.spentMeur()).isCloseTo(55 + 2, within(1e-9));
        assertThat(view.missions().get(0).budgetMps().transfers()).isCloseTo(35, within(1e-9));
        assertThat(view.missions().get(0).massesKg()).isEqualTo(new MissionView.Masses(2000, 60, 40, 900));
        assertThat(view.assumptions()).anyMatch(sentence -> sentence.contains("GTOC9"));
    }

    @Test
    void burnsAreResolvedInTheOrbitsFrame() {
        List<LegView> legs = LegView.allOf(mission(), Rules.KESSLER);
        assertThat(legs)
                .singleElement()
                .extracting(LegView::fromId, LegView::toId)
                .containsExactly(4, 9);
        assertThat(legs.get(0).burns().stream()
                        .flatMapToDouble(
                                burn -> DoubleStream.of(burn.radialMps(), burn.alongTrackMps(), burn.crossTrackMps()))
                        .toArray())
                .containsExactly(new double[] {0, 10, 0, 5, 0, 0, 0, 0, -20}, within(1e-9));
    }

    @Test
    void aVisitHasTheMassAfterTheArrivalBurnAndAWrappedNode() {
        VisitView visit = CampaignView.of(CATALOGUE, Rules.KESSLER, List.of(mission()))
                .missions()
                .get(0)
                .visits()
                .get(1);
        assertThat(visit.name()).isEqualTo("second");
        assertThat(visit.arrivalMassKg()).isCloseTo(2900 + 30, within(1e-9));
        assertThat(visit.departureMassKg()).isEqualTo(2900);
        assertThat(visit.nodeRad()).isCloseTo(1 + 10 * visit.nodeRateRadPerDay(), within(1e-9));
    }

    @Test
    void aTrackShowsTheBurnsAndTheDriftOfTheNode() {
        Track track = Track.of(mission(), 0);
        int last = track.epochMjd2000().size() - 1;
        assertThat(track.epochMjd2000())
                .isSorted()
                .startsWith(START + 5, START + 5)
                .endsWith(START + 10, START + 10);
        // A burn along the track raises the semi-major axis by 2 dv / n.
        assertThat(track.altitudeM().get(1) - track.altitudeM().get(0))
                .isCloseTo(2 * 10 / FIRST.elements().meanMotionRadPerS(), within(500.0));
        assertThat(track.apocentreAltitudeM().get(1)
                        - track.pericentreAltitudeM().get(1))
                .isBetween(15e3, 60e3);
        double driftRad = FIRST.elements().nodeRateRadPerS() * 5 * Earth.DAY_S;
        assertThat(track.nodeRad().get(0)).isCloseTo(2 * Math.PI + 0.02 + driftRad, within(2e-3));
        assertThat(track.nodeRad().get(last - 1) - track.nodeRad().get(0)).isCloseTo(driftRad, within(5e-3));
        assertThat(track.inclinationRad().get(last - 1)).isCloseTo(1.2, within(1e-3));
    }
}
