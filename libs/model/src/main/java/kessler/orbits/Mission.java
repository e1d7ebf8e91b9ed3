package kessler.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Segment.Phase;

/**
 * One servicer's flight with every burn, from its start to its end. Nothing here says that it is valid.
 *
 * @param model the one under which it was flown
 * @param servicer its place in the rules' servicers in orbit, from 0; empty for a launch
 * @param kits on board at the start, less any that the servicer keeps for itself
 * @param ispS 0 under GTOC9's model, whose files do not give it
 * @param thrustN of an electric engine; 0 for a chemical one
 */
public record Mission(
        Model model, OptionalInt servicer, int kits, double ispS, double thrustN, List<Segment> segments) {
    /** A run of segments with one phase and one object. Its Δv is the engine's, with no make-up. */
    public record Part(
            Phase phase, int objectId, int firstIndex, List<Segment> segments, double endMjd2000, double deltaVMps) {
        public double startMjd2000() {
            return segments.get(0).epochMjd2000();
        }

        /** The proximity work of a stay, or elsewhere what holds the orbit against drag. */
        public double makeUpMps() {
            return segments.stream().mapToDouble(Segment::makeUpMps).sum();
        }
    }

    /** A mission's Δv in m/s, line by line. */
    public record Budget(
            double launch,
            double transfers,
            double tow,
            double proximity,
            double drag,
            double disposal,
            double margin) {
        public double totalMps() {
            return launch + transfers + tow + proximity + drag + disposal + margin;
        }
    }

    public Mission {
        segments = List.copyOf(segments);
        if (segments.isEmpty()) {
            throw new InputException("a mission has no segments. It needs at least a stay and an end");
        }
    }

    /** What a burn or a train of pulses gives the servicer and its tow. */
    public double deltaVMps(Segment segment) {
        if (segment.action() instanceof Segment.Thrust thrust) {
            double exhaustMps = ispS * Earth.G0_MPS2;
            double burntKg = thrustN * thrust.burningS() / exhaustMps;
            return -exhaustMps * Math.log1p(-burntKg / (segment.massKg() + segment.towedKg()));
        }
        return segment.action() instanceof Segment.Burn burn ? burn.deltaVMps().getNorm() : 0;
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        int last = segments.size() - 1;
        int first = 0;
        for (int next = 1; next <= last; next++) {
            Segment head = segments.get(first);
            Segment after = segments.get(next);
            if (next == last || after.phase() != head.phase() || after.objectId() != head.objectId()) {
                List<Segment> run = segments.subList(first, next);
                double deltaVMps = run.stream().mapToDouble(this::deltaVMps).sum();
                parts.add(new Part(head.phase(), head.objectId(), first, run, after.epochMjd2000(), deltaVMps));
                first = next;
            }
        }
        return parts;
    }

    /** The margin is a share of all the other lines. */
    public Budget budget(double marginShare) {
        double proximityMps = sumMps(segment -> segment.phase() == Phase.STAY ? segment.makeUpMps() : 0);
        double dragMps = sumMps(segment -> segment.phase() == Phase.STAY ? 0 : segment.makeUpMps());
        return new Budget(
                engineMps(Phase.LAUNCH),
                engineMps(Phase.TRANSFER),
                engineMps(Phase.TOW),
                proximityMps,
                dragMps,
                engineMps(Phase.DISPOSAL),
                marginShare * (sumMps(this::deltaVMps) + proximityMps + dragMps));
    }

    private double engineMps(Phase phase) {
        return sumMps(segment -> segment.phase() == phase ? deltaVMps(segment) : 0);
    }

    private double sumMps(ToDoubleFunction<Segment> mps) {
        return segments.stream().mapToDouble(mps).sum();
    }

    /** False if its servicer is in orbit already. */
    public boolean isLaunched() {
        return servicer.isEmpty();
    }

    public double startMjd2000() {
        return segments.get(0).epochMjd2000();
    }

    public double endMjd2000() {
        return last().epochMjd2000();
    }

    public double launchMassKg() {
        return segments.get(0).massKg();
    }

    public Segment last() {
        return segments.get(segments.size() - 1);
    }

    /** The segment that follows the part, and so holds its last state and mass. */
    public Segment after(Part part) {
        return segments.get(part.firstIndex() + part.segments().size());
    }

    /** All that is spent, which leaves out any margin. */
    public double deltaVMps() {
        return budget(0).totalMps();
    }

    public List<Part> parts(Phase phase) {
        return parts().stream().filter(part -> part.phase() == phase).toList();
    }

    /** The transfers: one between each two stays, and the one by which a servicer in orbit reaches its first object. */
    public List<Part> legs() {
        return parts(Phase.TRANSFER);
    }

    public Itinerary itinerary() {
        return new Itinerary(
                servicer,
                parts(Phase.STAY).stream()
                        .map(stay -> new Visit(stay.objectId(), stay.startMjd2000(), stay.endMjd2000()))
                        .toList());
    }

    /** The engine's Δv on each of the {@link #legs}. */
    public List<Double> legDeltaVsMps() {
        return legs().stream().map(Part::deltaVMps).toList();
    }
}
