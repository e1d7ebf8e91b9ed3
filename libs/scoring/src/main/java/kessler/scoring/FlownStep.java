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
 * @param spans its parts in order: a coast is one, and a train is cut daily and at each long pause
 */
record FlownStep(Miss miss, double dragMps, double shadowDepthM, double lowestAltitudeKm, List<Span> spans) {
    /** A pause of more revolutions than this, wherever it falls in a train, is a coast. */
    private static final double PAUSE_REVOLUTIONS = 2;

    /** A part of a step, with the mean orbits at its ends. A coast keeps its own. */
    record Span(double days, boolean coasts, AveragedOrbit from, AveragedOrbit to) {
        double lowestPerigeeKm() {
            return Math.min(from.perigeeKm(), to.perigeeKm());
        }
    }

    /** Empty if the integrator cannot follow it. */
    static Optional<FlownStep> of(Step step, Scenario scenario, Cancellation cancellation) {
        Segment segment = step.segment();
        PoweredArc arc = new PoweredArc(
                segment.state(), step.startMjd2000(), step.stackKg(), forces(step, scenario), cancellation);
        AveragedOrbit start = AveragedOrbit.of(segment.state());
        try {
            List<Span> spans = segment.action() instanceof Segment.Thrust train
                    ? flyPulses(train, step.seconds(), arc, start)
                    : List.of(new Span(step.days(), true, start, start));
            arc.coastTo(step.seconds());
            return Optional.of(new FlownStep(
                    Miss.between(arc.state(), step.next().state()),
                    arc.dragMps(),
                    arc.shadowDepthM(),
                    arc.lowestAltitudeKm(),
                    spans));
        } catch (PoweredArc.LostException e) {
            return Optional.empty();
        }
    }

    double lowestPerigeeKm() {
        return spans.stream().mapToDouble(Span::lowestPerigeeKm).min().orElseThrow();
    }

    /** Whether it raises the mean semi-major axis. */
    boolean climbs() {
        return spans.get(spans.size() - 1).to().axisM() > spans.get(0).from().axisM();
    }

    private static List<Span> flyPulses(Segment.Thrust train, double seconds, PoweredArc arc, AveragedOrbit start) {
        List<Span> spans = new ArrayList<>();
        AveragedOrbit from = start;
        double cutS = 0;
        double firedS = 0;
        int pulses = train.count() * train.pulses().size();
        for (int index = 0; index <= pulses; index++) {
            Segment.Pulse pulse = train.pulses().get(index % train.pulses().size());
            int period = index / train.pulses().size();
            double nextS = index < pulses ? period * train.periodS() + pulse.offsetS() : seconds;
            double coastS = Math.max(0, nextS - firedS - PAUSE_REVOLUTIONS * from.periodS());
            if (index == pulses || coastS > 0 || nextS - cutS >= Earth.DAY_S) {
                AveragedOrbit to = AveragedOrbit.of(arc.state());
                spans.add(new Span((nextS - coastS - cutS) / Earth.DAY_S, false, from, to));
                spans.add(new Span(coastS / Earth.DAY_S, true, to, to));
                from = to;
                cutS = nextS;
            }
            if (index < pulses) {
                firedS = nextS + pulse.durationS();
                arc.coastTo(nextS);
                arc.thrustTo(firedS, pulse.direction().normalize());
            }
        }
        return spans;
    }

    private static PoweredArc.Forces forces(Step step, Scenario scenario) {
        Rules rules = scenario.rules();
        double thrustN = rules.find(RuleKey.THRUST_N).orElse(0.0);
        boolean towsKnownObject = step.phase() == Phase.TOW
                && scenario.catalogue().find(step.objectId()).isPresent();
        double towedAreaM2 = towsKnownObject
                ? scenario.catalogue()
                        .properties(step.objectId())
                        .likelyAreaM2()
                        .orElse(0)
                : 0;
        return new PoweredArc.Forces(
                thrustN,
                thrustN / rules.exhaustSpeedMps(),
                rules.get(RuleKey.DRAG_AREA_M2) + towedAreaM2,
                scenario.atmosphere());
    }
}
