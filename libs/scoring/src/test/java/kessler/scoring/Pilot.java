package kessler.scoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kessler.motion.Atmosphere;
import kessler.motion.MeanOrbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Segment.Pulse;
import kessler.orbits.State;
import kessler.orbits.Status;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.Cancellation;
import kessler.scoring.internal.flight.PoweredArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Makes timelines with no optimiser: it flies any manoeuvres, and puts an object wherever it is told to stay. */
final class Pilot {
    static final double START_MJD2000 = 10_000.25;
    static final double OBJECT_KG = 2000;
    static final double OBJECT_M2 = 30;

    private static final double DRAG_RESERVE = 1.02;

    private final Rules rules;
    private final Atmosphere air;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Debris> objects = new ArrayList<>();
    private final Map<Integer, DebrisProperties> properties = new HashMap<>();
    private Phase phase = Phase.LAUNCH;
    private int objectId;
    private double epochMjd2000 = START_MJD2000;
    private State state;
    private double massKg;
    private double kitKg;
    private DebrisProperties traits = DebrisProperties.NONE;

    /** Starts on a circular mean orbit whose node is on the y axis. */
    Pilot(Rules rules, double altitudeKm, double inclinationDeg, double massKg) {
        this.rules = rules;
        this.massKg = massKg;
        double tilt = Math.tan(Math.toRadians(inclinationDeg) / 2);
        state = new MeanOrbit(Earth.RADIUS_M + 1000 * altitudeKm, 0, 0, 0, tilt, 0).stateAt(1);
        air = scenarioOf(new Debris(0, "", GameMissions.elementsOf(state, epochMjd2000)))
                .atmosphere();
    }

    Pilot begin(Phase next, int id) {
        phase = next;
        objectId = id;
        return this;
    }

    Pilot meeting(Status status) {
        traits = traits.with(status);
        return this;
    }

    /** A burn along the velocity. */
    Pilot burn(double mps) {
        return burn(along(state, mps));
    }

    private Pilot burn(Vector3D burnMps) {
        add(new Segment.Burn(burnMps), 0);
        state = state.afterBurn(burnMps);
        spend(burnMps.getNorm());
        return this;
    }

    /** Two burns, half an orbit apart, that end on a circular mean orbit. */
    Pilot circleAt(double altitudeKm) {
        double motionRadPerS = MeanOrbit.of(state).rates().longitudeRadPerS();
        double halfS = Math.PI / motionRadPerS;
        double firstMps = 0;
        for (int round = 0; round < 4; round++) {
            State apsis = PoweredArc.coast(state.afterBurn(along(state, firstMps)), halfS, Cancellation.NEVER)
                    .orElseThrow();
            double axisM = MeanOrbit.of(apsis.afterBurn(circularising(apsis))).axisM();
            firstMps += (Earth.RADIUS_M + 1000 * altitudeKm - axisM) * motionRadPerS / 4;
        }
        burn(firstMps).coast(halfS / Earth.DAY_S);
        return burn(circularising(state));
    }

    private static Vector3D circularising(State state) {
        MeanOrbit orbit = MeanOrbit.of(state);
        double cos = Math.cos(orbit.trueLongitudeRad());
        double sin = Math.sin(orbit.trueLongitudeRad());
        double speedMps = state.velocityMps().getNorm();
        return along(state, -speedMps * (orbit.f() * cos + orbit.g() * sin) / 2)
                .add(
                        speedMps * (orbit.g() * cos - orbit.f() * sin),
                        state.positionM().normalize());
    }

    private static Vector3D along(State state, double mps) {
        return state.velocityMps().normalize().scalarMultiply(mps);
    }

    Pilot coast(double days) {
        return fly(new Segment.Coast(), days);
    }

    Pilot train(double periodS, int count, Pulse... pulses) {
        return trainAndWait(0, periodS, count, pulses);
    }

    /** One segment, which goes on for so long after the train's last period. */
    Pilot trainAndWait(double waitDays, double periodS, int count, Pulse... pulses) {
        return fly(new Segment.Thrust(periodS, count, List.of(pulses)), count * periodS / Earth.DAY_S + waitDays);
    }

    /** A jump, which the next segment then starts from. */
    Pilot slip(Vector3D positionM, Vector3D velocityMps) {
        state = new State(state.positionM().add(positionM), state.velocityMps().add(velocityMps));
        return this;
    }

    Pilot stay(int id) {
        return stay(id, new Kit(rules.tows() ? 0 : rules.kitMassKg(), 0));
    }

    Pilot stay(int id, Kit kit) {
        place(id).begin(Phase.STAY, id);
        double proximityMps = rules.get(RuleKey.PROXIMITY_DV_MPS);
        add(new Segment.Stay(kit), proximityMps);
        double ispS = rules.isElectric() ? rules.get(RuleKey.PROXIMITY_ISP_S) : rules.ispS();
        massKg = massKg * Math.exp(-proximityMps / (ispS * Earth.G0_MPS2)) - kit.massKg();
        kitKg = kit.massKg();
        epochMjd2000 += rules.minStayDays();
        state = scenarioOf(objects.get(objects.size() - 1)).orbit(id).stateAt(epochMjd2000);
        return this;
    }

    /** Corrects an object's elements until the ephemeris has it where the servicer is. */
    Pilot place(int id) {
        properties.put(
                id,
                traits.with(DebrisProperties.Quantity.MASS_KG, OBJECT_KG)
                        .with(DebrisProperties.Quantity.AREA_M2, OBJECT_M2));
        State guess = state;
        for (int round = 0; round < 20; round++) {
            Debris object = new Debris(id, "", GameMissions.elementsOf(guess, epochMjd2000));
            State found = scenarioOf(object).orbit(id).stateAt(epochMjd2000);
            if (found.positionM().distance(state.positionM()) < 0.01) {
                objects.add(object);
                return this;
            }
            guess = new State(
                    guess.positionM().add(state.positionM()).subtract(found.positionM()),
                    guess.velocityMps().add(state.velocityMps()).subtract(found.velocityMps()));
        }
        throw new AssertionError("no elements put object " + id + " at the servicer");
    }

    Sample end(OptionalInt servicer, int kits) {
        return end(servicer, kits, Kit.NONE);
    }

    Sample end(OptionalInt servicer, int kits, Kit own) {
        add(new Segment.End(own), 0);
        return new Sample(
                Catalogue.of(objects, properties),
                rules,
                new Mission(Model.EARTH, servicer, kits, rules.ispS(), thrustN(), segments));
    }

    private Pilot fly(Segment.Action action, double days) {
        double flowKgPerS = thrustN() / rules.exhaustSpeedMps();
        double areaM2 = rules.get(RuleKey.DRAG_AREA_M2) + (phase == Phase.TOW ? OBJECT_M2 : 0);
        PoweredArc arc = new PoweredArc(
                state,
                epochMjd2000,
                massKg + towedKg(),
                new PoweredArc.Forces(thrustN(), flowKgPerS, areaM2, air),
                Cancellation.NEVER);
        double burntKg = 0;
        if (action instanceof Segment.Thrust train) {
            burntKg = flowKgPerS * train.burningS();
            for (int period = 0; period < train.count(); period++) {
                for (Pulse pulse : train.pulses()) {
                    arc.coastTo(period * train.periodS() + pulse.offsetS());
                    arc.thrustTo(period * train.periodS() + pulse.offsetS() + pulse.durationS(), pulse.direction());
                }
            }
        }
        arc.coastTo(days * Earth.DAY_S);
        add(action, DRAG_RESERVE * arc.dragMps());
        massKg -= burntKg;
        spend(DRAG_RESERVE * arc.dragMps());
        state = arc.state();
        epochMjd2000 += days;
        return this;
    }

    private void add(Segment.Action action, double makeUpMps) {
        segments.add(new Segment(phase, objectId, epochMjd2000, state, massKg, towedKg(), makeUpMps, action));
    }

    private void spend(double mps) {
        massKg = (massKg + towedKg()) * Math.exp(-mps / rules.exhaustSpeedMps()) - towedKg();
    }

    private double towedKg() {
        return phase == Phase.TOW ? OBJECT_KG + kitKg : 0;
    }

    private double thrustN() {
        return rules.find(RuleKey.THRUST_N).orElse(0.0);
    }

    private Scenario scenarioOf(Debris object) {
        return Scenario.of(
                Catalogue.of(
                        List.of(object),
                        Map.of(object.id(), properties.getOrDefault(object.id(), DebrisProperties.NONE))),
                rules);
    }
}
