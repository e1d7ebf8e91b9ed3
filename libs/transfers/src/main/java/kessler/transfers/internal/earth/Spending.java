package kessler.transfers.internal.earth;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Segment;

/** Where a mission spends its Δv, in the same lines whether it is flown or estimated. Each line includes its drag. */
public record Spending(List<Stop> stops, double disposalMps) {
    /**
     * One object of a {@link FlightPlan}.
     *
     * @param approachMps the launch or the transfer that leads to it, with any hand-over before that
     */
    public record Stop(Debris debris, double approachMps, double towMps) {}

    /** Of a timeline that flies this plan's order. */
    public static Spending of(Mission timeline, FlightPlan plan) {
        Map<Integer, Double> approachesMps = new HashMap<>();
        Map<Integer, Double> towsMps = new HashMap<>();
        double sinceMps = 0;
        for (Mission.Part part : timeline.parts()) {
            double mps = part.deltaVMps()
                    + part.segments().stream().mapToDouble(Segment::makeUpMps).sum();
            if (part.phase() == Segment.Phase.STAY) {
                approachesMps.put(part.objectId(), sinceMps);
                sinceMps = 0;
            } else if (part.phase() == Segment.Phase.TOW) {
                towsMps.put(part.objectId(), mps);
            } else {
                sinceMps += mps;
            }
        }
        return new Spending(
                plan.stops().stream()
                        .map(FlightPlan.Stop::debris)
                        .map(debris -> new Stop(
                                debris,
                                approachesMps.getOrDefault(debris.id(), 0.0),
                                towsMps.getOrDefault(debris.id(), 0.0)))
                        .toList(),
                sinceMps);
    }

    /** False where an estimate says that some part cannot be flown. */
    public boolean isPossible() {
        return disposalMps < Engine.HOPELESS_MPS / 2
                && stops.stream().allMatch(stop -> stop.approachMps() + stop.towMps() < Engine.HOPELESS_MPS / 2);
    }

    /** Each line changed by as much as it changes from one estimate to the other. */
    public Spending changed(Spending from, Spending to) {
        return new Spending(
                IntStream.range(0, stops.size())
                        .mapToObj(index -> {
                            Stop own = stops.get(index);
                            Stop before = from.stops.get(index);
                            Stop after = to.stops.get(index);
                            return new Stop(
                                    own.debris(),
                                    Math.max(0, own.approachMps() + after.approachMps() - before.approachMps()),
                                    Math.max(0, own.towMps() + after.towMps() - before.towMps()));
                        })
                        .toList(),
                Math.max(0, disposalMps + to.disposalMps - from.disposalMps));
    }

    /** With proximity work, and no margin. */
    public double deltaVMps(Servicing servicing) {
        return disposalMps
                + stops.stream()
                        .mapToDouble(stop -> stop.approachMps() + proximityMps(servicing, stop) + stop.towMps())
                        .sum();
    }

    /** The least propellant that flies it with so many kits on board, and leaves none. */
    public double propellantKg(Servicing servicing, int kits) {
        double exhaustMps = servicing.rules().exhaustSpeedMps();
        long removed =
                stops.stream().filter(stop -> servicing.removes(stop.debris())).count();
        double emptyKg = servicing.rules().dryMassKg() + Math.max(0, kits - removed) * servicing.kitKg();
        double massKg = emptyKg * Math.exp(disposalMps / exhaustMps);
        for (int index = stops.size() - 1; index >= 0; index--) {
            Stop stop = stops.get(index);
            double towedKg = servicing.tow(stop.debris()).map(Load::massKg).orElse(0.0);
            massKg += (massKg + towedKg) * Math.expm1(stop.towMps() / exhaustMps);
            massKg += servicing.removes(stop.debris()) ? servicing.kitKg() : 0;
            massKg *= Math.exp((stop.approachMps() + proximityMps(servicing, stop)) / exhaustMps);
        }
        return massKg - emptyKg - removed * servicing.kitKg();
    }

    private static double proximityMps(Servicing servicing, Stop stop) {
        return servicing.removes(stop.debris()) ? servicing.rules().get(RuleKey.PROXIMITY_DV_MPS) : 0;
    }
}
