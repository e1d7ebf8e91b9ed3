package kessler.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Segment.Phase;

/**
 * A mission of the earth model, from the launcher's drop-off to disposal. Nothing here says that it is valid.
 *
 * @param servicer its place in the rules' servicers in orbit, from 0; empty for a launch
 * @param kits on board at the start
 * @param thrustN of an electric engine; 0 for a chemical one
 */
public record Timeline(OptionalInt servicer, int kits, double ispS, double thrustN, List<Segment> segments) {

    /** A run of segments with one phase and one object. Its Δv is the engine's, with no make-up. */
    public record Part(Phase phase, int objectId, List<Segment> segments, double endMjd2000, double deltaVMps) {
        public double startMjd2000() {
            return segments.get(0).epochMjd2000();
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

    public Timeline {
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
                parts.add(new Part(head.phase(), head.objectId(), run, after.epochMjd2000(), deltaVMps));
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

    Itinerary itinerary() {
        return new Itinerary(parts().stream()
                .filter(part -> part.phase() == Phase.STAY)
                .map(stay -> new Visit(stay.objectId(), stay.startMjd2000(), stay.endMjd2000()))
                .toList());
    }

    /** The Δv of each transfer that follows a stay. */
    List<Double> legDeltaVsMps() {
        return parts().stream()
                .dropWhile(part -> part.phase() != Phase.STAY)
                .filter(part -> part.phase() == Phase.TRANSFER)
                .map(Part::deltaVMps)
                .toList();
    }
}
