package kessler.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.AveragedOrbit;
import kessler.scoring.internal.flight.Cancellation;
import kessler.scoring.internal.flight.Miss;
import kessler.scoring.internal.flight.PoweredArc;

/**
 * What came of flying one coast or train from its own first state.
 *
 * @param miss of the next segment's state
 * @param lowestPerigeeKm the lowest mean one: a coast keeps its own, and a train's is taken daily and at both ends
 * @param climbs whether it raises the mean semi-major axis
 */
record FlownStep(Miss miss, double dragMps, double shadowDepthM, double lowestPerigeeKm, boolean climbs) {
    /** Empty if the integrator cannot follow it. */
    static Optional<FlownStep> of(Step step, Scenario scenario, Cancellation cancellation) {
        Segment segment = step.segment();
        PoweredArc arc = new PoweredArc(
                segment.state(), step.startMjd2000(), step.stackKg(), forces(step, scenario), cancellation);
        List<AveragedOrbit> orbits = new ArrayList<>(List.of(AveragedOrbit.of(segment.state())));
        try {
            if (segment.action() instanceof Segment.Thrust train) {
                flyPulses(train, arc, orbits);
            }
            arc.coastTo(step.seconds());
        } catch (PoweredArc.LostException e) {
            return Optional.empty();
        }
        return Optional.of(new FlownStep(
                Miss.between(arc.state(), step.next().state()),
                arc.dragMps(),
                arc.shadowDepthM(),
                orbits.stream().mapToDouble(AveragedOrbit::perigeeKm).min().orElseThrow(),
                orbits.get(orbits.size() - 1).axisM() > orbits.get(0).axisM()));
    }

    private static void flyPulses(Segment.Thrust train, PoweredArc arc, List<AveragedOrbit> orbits) {
        for (int period = 0; period < train.count(); period++) {
            double periodStartS = period * train.periodS();
            if (periodStartS >= orbits.size() * Earth.DAY_S) {
                orbits.add(AveragedOrbit.of(arc.state()));
            }
            for (Segment.Pulse pulse : train.pulses()) {
                arc.coastTo(periodStartS + pulse.offsetS());
                arc.thrustTo(
                        periodStartS + pulse.offsetS() + pulse.durationS(),
                        pulse.direction().normalize());
            }
        }
        orbits.add(AveragedOrbit.of(arc.state()));
    }

    private static PoweredArc.Forces forces(Step step, Scenario scenario) {
        Rules rules = scenario.rules();
        double thrustN = rules.find(RuleKey.THRUST_N).orElse(0.0);
        boolean towsKnownObject = step.phase() == Phase.TOW
                && scenario.catalogue().find(step.objectId()).isPresent();
        double towedAreaM2 = towsKnownObject
                ? scenario.catalogue().properties(step.objectId()).areaM2().orElse(0)
                : 0;
        return new PoweredArc.Forces(
                thrustN,
                thrustN / rules.exhaustSpeedMps(),
                rules.get(RuleKey.DRAG_AREA_M2) + towedAreaM2,
                scenario.atmosphere());
    }
}
