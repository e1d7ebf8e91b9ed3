package kessler.search.internal.timing;

import java.util.List;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.search.internal.model.SearchProblem;

/**
 * The objects' orbital planes on the grid, for rough guesses. A node is a straight line in the epoch within each of a
 * few spans, which follow an orbit that decays or tilts.
 */
public final class Planes {
    private static final int MOST_SPANS = 8;

    /**
     * One object in one span.
     *
     * @param nodeRad where its line passes epoch 0
     */
    public record Plane(Elements mean, double speedMps, double nodeRad, double nodeRadPerStep) {

        /** How many times as much node a m/s buys on a drift orbit of another size and tilt, held so long, as directly. */
        public double leverage(double days) {
            double sinI = Math.sin(mean.inclinationRad());
            double cosI = Math.cos(mean.inclinationRad());
            Elements equatorial = new Elements(0, mean.semiMajorAxisM(), 0, 0, 0, 0, 0);
            double turnRad = -equatorial.nodeRateRadPerS() * days * Earth.DAY_S * sinI;
            return Math.hypot(1, turnRad * Math.hypot(7 * cosI, sinI) / 2);
        }
    }

    private final int spanBits;
    private final Plane[][] bySpan;

    Planes(SearchProblem problem, Grid grid) {
        List<Debris> objects = problem.objects();
        int spans = problem.terrain().steady() ? 1 : MOST_SPANS;
        spanBits = Integer.SIZE - Integer.numberOfLeadingZeros(grid.epochs() / spans);
        bySpan = new Plane[(grid.epochs() >> spanBits) + 1][objects.size()];
        for (int object = 0; object < objects.size(); object++) {
            Orbit orbit = problem.scenario().orbit(objects.get(object).id());
            for (int span = 0; span < bySpan.length; span++) {
                int epoch = span << spanBits;
                Elements mean = orbit.meanAt(grid.mjd2000(epoch));
                double radPerStep = orbit.nodeRateRadPerS(grid.mjd2000(epoch)) * Earth.DAY_S * grid.stepDays();
                bySpan[span][object] = new Plane(
                        mean,
                        mean.meanMotionRadPerS() * mean.semiMajorAxisM(),
                        mean.nodeRad() - radPerStep * epoch,
                        radPerStep);
            }
        }
    }

    public int spans() {
        return bySpan.length;
    }

    /** An epoch, shifted right by so many bits, is its span. */
    public int spanBits() {
        return spanBits;
    }

    public Plane of(int object, int span) {
        return bySpan[span][object];
    }
}
