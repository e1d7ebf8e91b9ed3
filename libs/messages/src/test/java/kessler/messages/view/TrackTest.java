package kessler.messages.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import kessler.motion.J2Propagator;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.State;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;

/** A track comes from mean elements. It must show what integrating the flight shows. */
class TrackTest {
    private static final double START = 23500;
    private static final double COAST_DAYS = 20;
    private static final int POINTS = 200;
    private static final int MIDWAY = 31;

    @Property(tries = 60, seed = "1")
    void heightsAndPlaneAreThoseOfTheIntegratedRevolution(
            @ForAll @IntRange(min = 400, max = 1500) int perigeeKm,
            @ForAll @IntRange(min = 0, max = 500) int spanKm,
            @ForAll @IntRange(min = 5, max = 175) int inclinationDeg,
            @ForAll @IntRange(min = 0, max = 359) int angleDeg) {
        double axisM = Earth.RADIUS_M + 1000 * (perigeeKm + spanKm / 2.0);
        double angleRad = Math.toRadians(angleDeg);
        Elements orbit = new Elements(
                START,
                axisM,
                500 * spanKm / axisM,
                Math.toRadians(inclinationDeg),
                angleRad,
                3 * angleRad,
                7 * angleRad);
        State start = new Debris(1, "", orbit).elements().driftedTo(START).state();
        Track track = Track.of(coast(start), 0);

        State state = J2Propagator.propagate(start, (track.epochMjd2000().get(MIDWAY) - START) * Earth.DAY_S);
        DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
        Vector3D pole = Vector3D.ZERO;
        for (int point = 0; point < POINTS; point++) {
            heightsM.accept(state.positionM().getNorm() - Earth.RADIUS_M);
            pole = pole.add(state.positionM().crossProduct(state.velocityMps()));
            state = J2Propagator.propagate(state, 2 * Math.PI / orbit.meanMotionRadPerS() / POINTS);
        }
        // The theory's short-period terms, of some 10 km, leave out the eccentricity, of up to 0.035.
        assertThat(track.altitudeM().get(MIDWAY)).isCloseTo(heightsM.getAverage(), within(1500.0));
        assertThat(track.pericentreAltitudeM().get(MIDWAY)).isCloseTo(heightsM.getMin(), within(2000.0));
        assertThat(track.apocentreAltitudeM().get(MIDWAY)).isCloseTo(heightsM.getMax(), within(2000.0));
        assertThat(track.inclinationRad().get(MIDWAY)).isCloseTo(Vector3D.angle(pole, Vector3D.PLUS_K), within(1e-4));
        double nodeRad = track.nodeRad().get(MIDWAY);
        assertThat(nodeRad)
                .isCloseTo(MathUtils.normalizeAngle(Math.atan2(pole.getX(), -pole.getY()), nodeRad), within(5e-4));
    }

    @Example
    void anOrbitThatIsExactlyRetrogradeHasATrack() {
        Track track = Track.of(coast(new State(new Vector3D(7.1e6, 0, 0), new Vector3D(0, -7500, 0))), 0);
        assertThat(track.altitudeM())
                .hasSizeGreaterThan(MIDWAY)
                .allMatch(heightM -> heightM > 700e3 && heightM < 750e3);
        assertThat(track.inclinationRad()).containsOnly(Math.PI);
    }

    private static Mission coast(State start) {
        State end = J2Propagator.propagate(start, COAST_DAYS * Earth.DAY_S);
        return TwelveColumns.mission(List.of(
                new MissionEvent(START - 5, start, 2060, Vector3D.ZERO, 1),
                new MissionEvent(START, start, 2030, Vector3D.ZERO, 1),
                new MissionEvent(START + COAST_DAYS, end, 2030, Vector3D.ZERO, 2),
                new MissionEvent(START + COAST_DAYS + 5, end, 2000, Vector3D.ZERO, 2)));
    }
}
