package kessler.transfers.internal.chemical;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import kessler.motion.J2Propagator;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Margin;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.impulsive.FlownLeg;
import kessler.transfers.internal.impulsive.MeanElements;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A chemical mission as it is laid down, step by step. Its masses come last, since burns do not depend on them. */
final class FlightPath {
    private static final double LONGEST_COAST_DAYS = 30;
    private static final double MASS_MARGIN_KG = 1e-3;

    /** Drag's Δv depends a little on the mass, and the mass on that Δv. */
    private static final int SIZING_ROUNDS = 8;

    private record Step(
            Phase phase,
            int objectId,
            double epochMjd2000,
            State state,
            double towedKg,
            double dragNs,
            Segment.Action action) {}

    private final Servicing servicing;
    private final Drag drag;
    private final List<Step> steps = new ArrayList<>();
    private Phase phase = Phase.LAUNCH;
    private int objectId;
    private Load load = Load.NONE;
    private double epochMjd2000;
    private State state;

    FlightPath(Servicing servicing, double epochMjd2000, State state) {
        this.servicing = servicing;
        this.epochMjd2000 = epochMjd2000;
        this.state = state;
        drag = Drag.of(servicing.scenario());
    }

    double epochMjd2000() {
        return epochMjd2000;
    }

    State state() {
        return state;
    }

    Elements mean() {
        return MeanElements.of(state, epochMjd2000);
    }

    /** What the next steps are for. */
    void begin(Phase next, Debris debris, Load towed) {
        phase = next;
        objectId = debris.id();
        load = towed;
    }

    /** Follows the object. At the place of a servicer that does not remove it, this only waits for the mission to start. */
    void stayUntil(Debris debris, double endMjd2000) {
        if (servicing.removes(debris)) {
            begin(Phase.STAY, debris, Load.NONE);
            add(new Segment.Stay(new Kit(servicing.kitKg(), 0)), 0);
        }
        epochMjd2000 = endMjd2000;
        state = servicing.orbit(debris).stateAt(endMjd2000);
    }

    void coastUntil(double endMjd2000) {
        double startMjd2000 = epochMjd2000;
        int pieces = (int) Math.ceil((endMjd2000 - startMjd2000) / (LONGEST_COAST_DAYS - Epochs.MARGIN_DAYS));
        for (int piece = 1; piece <= pieces; piece++) {
            double nextMjd2000 =
                    piece == pieces ? endMjd2000 : startMjd2000 + (endMjd2000 - startMjd2000) * piece / pieces;
            add(new Segment.Coast(), drag.impulseNs(mean(), nextMjd2000 - epochMjd2000, load));
            state = J2Propagator.propagate(state, (nextMjd2000 - epochMjd2000) * Earth.DAY_S);
            epochMjd2000 = nextMjd2000;
        }
    }

    void burn(Vector3D deltaVMps) {
        add(new Segment.Burn(deltaVMps), 0);
        state = state.afterBurn(deltaVMps);
    }

    void follow(FlownLeg leg) {
        for (FlownLeg.Manoeuvre burn : leg.burns()) {
            coastUntil(burn.epochMjd2000());
            state = burn.before();
            burn(burn.deltaVMps());
        }
    }

    /** A servicer in orbit starts with what it has, or with what it would need if that is too little. */
    Mission finish(OptionalInt servicer) {
        add(new Segment.End(Kit.NONE), 0);
        int kits = servicing.kits(servicer, (int) steps.stream()
                .filter(step -> step.action() instanceof Segment.Stay)
                .count());
        double emptyKg = servicing.rules().dryMassKg() + kits * servicing.kitKg();
        if (servicer.isPresent()) {
            double givenKg = emptyKg + servicing.inOrbit(servicer.getAsInt()).propellantKg();
            Mission timeline = weighed(servicer, kits, givenKg);
            if (Margin.startMassKg(servicing, timeline) <= givenKg) {
                return timeline;
            }
        }
        double massKg = emptyKg + servicing.rules().maxPropellantKg();
        for (int round = 0; round < SIZING_ROUNDS; round++) {
            massKg = Margin.startMassKg(servicing, weighed(servicer, kits, massKg)) + MASS_MARGIN_KG;
        }
        return weighed(servicer, kits, massKg);
    }

    private Mission weighed(OptionalInt servicer, int kits, double startKg) {
        Rules rules = servicing.rules();
        List<Segment> segments = new ArrayList<>();
        double massKg = startKg;
        for (Step step : steps) {
            boolean stay = step.action() instanceof Segment.Stay;
            double makeUpMps = stay
                    ? rules.get(RuleKey.PROXIMITY_DV_MPS)
                    : step.dragNs() / (Math.max(massKg, rules.dryMassKg()) + step.towedKg());
            segments.add(new Segment(
                    step.phase(),
                    step.objectId(),
                    step.epochMjd2000(),
                    step.state(),
                    massKg,
                    step.towedKg(),
                    makeUpMps,
                    step.action()));
            double burnMps = step.action() instanceof Segment.Burn burn
                    ? burn.deltaVMps().getNorm()
                    : 0;
            massKg += (massKg + step.towedKg()) * Math.expm1(-(burnMps + makeUpMps) / rules.exhaustSpeedMps());
            massKg -= stay ? servicing.kitKg() : 0;
        }
        return new Mission(Model.EARTH, servicer, kits, rules.ispS(), 0, segments);
    }

    private void add(Segment.Action action, double dragNs) {
        steps.add(new Step(
                phase,
                objectId,
                epochMjd2000,
                state,
                action instanceof Segment.End ? 0 : load.massKg(),
                dragNs,
                action));
    }
}
