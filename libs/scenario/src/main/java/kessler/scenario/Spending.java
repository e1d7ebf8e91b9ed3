package kessler.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Segment;

/**
 * Where a mission spends its Δv and leaves its kits, in the same lines whether it is flown or estimated. Each Δv includes
 * its drag, and no margin.
 *
 * @param disposalMps from the last stop to the end, with any hand-over
 * @param ownKit what the servicer keeps for its own descent
 */
public record Spending(List<Line> lines, double disposalMps, Kit ownKit) {
    /** The approach is the launch or the transfer that leads to the stop, with any hand-over before that */
    public record Line(double approachMps, Stop stop) {}

    public static Spending of(Mission mission) {
        List<Line> lines = new ArrayList<>();
        double sinceMps = 0;
        for (Mission.Part part : mission.parts()) {
            double mps = part.deltaVMps() + part.makeUpMps();
            Segment first = part.segments().get(0);
            if (part.phase() == Segment.Phase.STAY) {
                lines.add(new Line(
                        sinceMps,
                        new Stop(part.objectId(), part.endMjd2000() - part.startMjd2000(), mps, first.kit(), 0, 0)));
                sinceMps = 0;
            } else if (part.phase() == Segment.Phase.TOW && !lines.isEmpty()) {
                Line line = lines.remove(lines.size() - 1);
                Stop stay = line.stop();
                lines.add(new Line(
                        line.approachMps(),
                        new Stop(stay.debrisId(), stay.days(), stay.proximityMps(), stay.kit(), first.towedKg(), mps)));
            } else {
                sinceMps += mps;
            }
        }
        return new Spending(lines, sinceMps, mission.last().kit());
    }

    public double deltaVMps() {
        return disposalMps
                + lines.stream()
                        .mapToDouble(line -> line.approachMps()
                                + line.stop().proximityMps()
                                + line.stop().towMps())
                        .sum();
    }

    /** Those of the stops in order, and then the servicer's own. */
    public List<Kit> kits() {
        return Stream.concat(lines.stream().map(line -> line.stop().kit()), Stream.of(ownKit))
                .toList();
    }

    /** With other {@link #kits}. */
    public Spending with(List<Kit> kits) {
        return new Spending(
                IntStream.range(0, lines.size())
                        .mapToObj(index -> new Line(
                                lines.get(index).approachMps(),
                                lines.get(index).stop().with(kits.get(index))))
                        .toList(),
                disposalMps,
                kits.get(lines.size()));
    }

    /** Each Δv changed by as much as it changes from one estimate to the other. */
    public Spending changed(Spending from, Spending to) {
        return new Spending(
                IntStream.range(0, lines.size())
                        .mapToObj(index -> {
                            Line own = lines.get(index);
                            Line before = from.lines.get(index);
                            Line after = to.lines.get(index);
                            return new Line(
                                    Math.max(0, own.approachMps() + after.approachMps() - before.approachMps()),
                                    own.stop()
                                            .withTow(Math.max(
                                                    0,
                                                    own.stop().towMps()
                                                            + after.stop().towMps()
                                                            - before.stop().towMps())));
                        })
                        .toList(),
                Math.max(0, disposalMps + to.disposalMps - from.disposalMps),
                ownKit);
    }
}
