package kessler.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.State;
import kessler.scoring.Line.Role;
import kessler.scoring.internal.flight.Cancellation;
import kessler.scoring.internal.flight.Miss;
import kessler.scoring.internal.flight.PoweredArc;

/** Checks 12, 16 and 18: that the spacecraft is where the debris is, and where the J2 arcs take it. */
record TrajectoryChecks(double windowDays, Findings findings, Cancellation cancellation) {
    void run(List<Line> lines, Function<Line, Optional<Debris>> debrisOf) {
        for (Line line : lines) {
            debrisOf.apply(line).ifPresent(debris -> checkRendezvous(line, debris));
        }
        List<Arc> arcs = arcsWorthFlying(lines, windowDays);
        List<Miss> misses =
                arcs.parallelStream().map(arc -> arc.miss(cancellation)).toList();
        for (int index = 0; index < arcs.size(); index++) {
            Arc arc = arcs.get(index);
            findings.checkMiss(
                    18,
                    arc.to().number(),
                    "",
                    "the J2 arc from line " + arc.from().number(),
                    misses.get(index));
        }
    }

    static double flightDays(List<Line> lines, double windowDays) {
        return arcsWorthFlying(lines, windowDays).stream()
                .mapToDouble(Arc::days)
                .sum();
    }

    private void checkRendezvous(Line line, Debris debris) {
        boolean arrival = line.role() == Role.ARRIVAL;
        State spacecraft = arrival ? line.afterBurn() : line.event().state();
        Miss miss = Miss.between(
                spacecraft, debris.elements().driftedTo(line.epochMjd2000()).state());
        findings.checkMiss(arrival ? 12 : 16, line.number(), "", "debris " + debris.id(), miss);
    }

    /**
     * Bounds the work that a file can cause to that of one window. An arc is left out only in a file that has already
     * failed: it runs backwards (check 7), overruns the window (check 7 or 19) or dives into the Earth (check 5).
     */
    private static List<Arc> arcsWorthFlying(List<Line> lines, double windowDays) {
        List<Arc> arcs = new ArrayList<>();
        double daysLeft = windowDays + 1;
        for (int index = 1; index < lines.size(); index++) {
            Arc arc = new Arc(lines.get(index - 1), lines.get(index));
            if (arc.to().role() != Role.DEPARTURE
                    && arc.days() >= 0
                    && arc.days() <= daysLeft
                    && arc.from().afterBurn().pericentreM() >= Earth.RADIUS_M) {
                arcs.add(arc);
                daysLeft -= arc.days();
            }
        }
        return arcs;
    }

    private record Arc(Line from, Line to) {
        double days() {
            return to.epochMjd2000() - from.epochMjd2000();
        }

        Miss miss(Cancellation cancellation) {
            return PoweredArc.coast(from.afterBurn(), days() * Earth.DAY_S, cancellation)
                    .map(end -> Miss.between(end, to.event().state()))
                    .orElse(Miss.LOST);
        }
    }
}
