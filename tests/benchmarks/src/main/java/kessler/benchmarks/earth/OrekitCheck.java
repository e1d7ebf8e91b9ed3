package kessler.benchmarks.earth;

import static kessler.benchmarks.Rows.fixed;

import java.time.YearMonth;
import java.util.Locale;
import java.util.stream.Stream;
import kessler.benchmarks.Rows;
import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.motion.OrbitFrame;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.SolarMonth;
import kessler.orbits.State;
import kessler.scenario.Scenario;
import kessler.transfers.FlightOutcome;
import kessler.transfers.MissionFlight;
import kessler.transfers.Models;
import kessler.transfers.model.TransferModel;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Flies a launch, a leg and a disposal again under {@link FullForces}, from the objects' predicted orbits. The burns are
 * the planned ones, each made at its planned place in the orbit, and nothing is corrected on the way.
 */
public final class OrekitCheck {
    private static final double LEG_DAYS = 150;
    private static final double CHEAPEST_MPS = 200;
    private static final double DEAREST_MPS = 350;

    private OrekitCheck() {}

    public static void measure() {
        Catalogue stages = ChemicalLegs.stages();
        Rules rules = ChemicalLegs.RULES.toBuilder()
                .set(
                        RuleKey.SPACE_WEATHER,
                        Stream.iterate(YearMonth.of(2023, 1), month -> month.plusMonths(1))
                                .limit(36)
                                .map(month -> new SolarMonth(month, FullForces.F107_SFU, FullForces.AP))
                                .toList())
                .build()
                .datedFor(stages);
        Scenario scenario = Scenario.of(stages, rules);
        int lastId = 0;
        for (Mission.Part part : firstLegThatDives(scenario).parts()) {
            if (part.phase() != Phase.STAY) {
                check(scenario, part, lastId);
            }
            lastId = part.objectId();
        }
    }

    /** The first pair whose leg is of a usual size and drifts below both objects, where drag counts. */
    private static Mission firstLegThatDives(Scenario scenario) {
        double departure =
                scenario.rules().windowStartMjd2000() + 2 * scenario.rules().minStayDays();
        TransferModel estimator = Models.transfers(scenario.catalogue(), scenario.rules());
        for (Debris from : scenario.catalogue().debris()) {
            for (Debris to : scenario.catalogue().debris()) {
                double mps = estimator.between(from, to).estimateMps(departure, departure + LEG_DAYS);
                if (mps > CHEAPEST_MPS
                        && mps < DEAREST_MPS
                        && MissionFlight.flyLeg(
                                        scenario.catalogue(),
                                        scenario.rules(),
                                        from.id(),
                                        to.id(),
                                        departure,
                                        departure + LEG_DAYS,
                                        0.1)
                                instanceof FlightOutcome.Flown flown
                        && flown.mission().segments().stream()
                                .anyMatch(segment -> segment.phase() == Phase.TRANSFER
                                        && MeanElements.perigeeAltitudeM(segment.state()) < 650e3)) {
                    return flown.mission();
                }
            }
        }
        throw new IllegalStateException("no two stages have such a leg");
    }

    private static void check(Scenario scenario, Mission.Part part, int fromId) {
        FullForces forces = new FullForces();
        double epochMjd2000 = part.startMjd2000();
        State state = part.phase() == Phase.LAUNCH
                ? part.segments().get(0).state()
                : MeanElements.stateOf(scenario.orbit(fromId).predictedAt(epochMjd2000));
        double chargedNs = 0;
        for (Segment segment : part.segments()) {
            chargedNs += segment.makeUpMps() * segment.massKg();
            if (segment.action() instanceof Segment.Burn burn) {
                state = forces.coast(state, epochMjd2000, segment.epochMjd2000());
                double aheadRad = MeanOrbit.wrapRad(latitudeArgumentRad(segment.state()) - latitudeArgumentRad(state));
                epochMjd2000 = segment.epochMjd2000()
                        + aheadRad / MeanElements.of(state, 0).meanMotionRadPerS() / Earth.DAY_S;
                state = forces.coast(state, segment.epochMjd2000(), epochMjd2000);
                OrbitFrame parts = OrbitFrame.of(segment.state(), burn.deltaVMps());
                Vector3D up = state.positionM().normalize();
                Vector3D normal = up.crossProduct(state.velocityMps()).normalize();
                state = state.afterBurn(new Vector3D(
                        parts.radial(), up, parts.alongTrack(), normal.crossProduct(up), parts.crossTrack(), normal));
            }
        }
        Elements reached = MeanElements.of(state, epochMjd2000);
        String measure = String.format(
                Locale.ROOT,
                "%s for %d, %.1f m/s in %.1f days, under fuller forces",
                part.phase(),
                part.objectId(),
                part.deltaVMps(),
                part.endMjd2000() - part.startMjd2000());
        if (part.phase() == Phase.DISPOSAL) {
            Rows.print(
                    measure,
                    "perigee " + fixed(MeanElements.perigeeAltitudeM(reached) / 1000, 1) + " km",
                    "at most 300 km");
            return;
        }
        Elements goal = scenario.orbit(part.objectId()).predictedAt(epochMjd2000);
        double speedMps = goal.meanMotionRadPerS() * goal.semiMajorAxisM();
        double sizeM = reached.semiMajorAxisM() - goal.semiMajorAxisM();
        double tiltRad = reached.inclinationRad() - goal.inclinationRad();
        double nodeRad = MeanOrbit.wrapRad(reached.nodeRad() - goal.nodeRad());
        double mendMps = speedMps
                * new Vector3D(sizeM / (2 * goal.semiMajorAxisM()), tiltRad, nodeRad * Math.sin(goal.inclinationRad()))
                        .getNorm();
        double massKg = part.segments().get(0).massKg();
        Rows.print(
                measure,
                String.format(
                        Locale.ROOT,
                        "misses by %.2f km of height, %.4f° of inclination and %.4f° of node: %.1f m/s to mend at once; drag %.2f m/s",
                        sizeM / 1000,
                        Math.toDegrees(tiltRad),
                        Math.toDegrees(nodeRad),
                        mendMps,
                        forces.dragNsPerM2() * scenario.rules().get(RuleKey.DRAG_AREA_M2) / massKg),
                "drag charged: " + fixed(chargedNs / massKg, 2) + " m/s");
    }

    private static double latitudeArgumentRad(State state) {
        Vector3D normal = state.positionM().crossProduct(state.velocityMps()).normalize();
        Vector3D toNode = Vector3D.PLUS_K.crossProduct(normal);
        return Math.atan2(
                state.positionM().dotProduct(normal.crossProduct(toNode)),
                state.positionM().dotProduct(toNode));
    }
}
