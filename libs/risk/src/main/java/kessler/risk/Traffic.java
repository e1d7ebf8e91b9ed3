package kessler.risk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How often an object meets the members of a set, with every orbit as it is at the start. Not thread-safe. */
public final class Traffic {
    private static final double[][] MEANS = IntStream.range(0, Crossings.STEPS)
            .mapToObj(step -> IntStream.range(0, Crossings.STEPS)
                    .mapToDouble(other -> Crossings.mean(step, other))
                    .toArray())
            .toArray(double[][]::new);

    /** Below this share of what an object would have with itself, a difference is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Map<Integer, Body> members = new HashMap<>();

    /** By shell, power of the members' radii, and inclination. */
    private final double[][][] present = new double[Shells.COUNT][3][Crossings.STEPS];

    /** By shell, the inclination that meets them, and power. */
    private final double[][][] met = new double[Shells.COUNT][Crossings.STEPS][];

    /** The rates of one object, shell by shell: a polynomial in the distance within which a meeting counts. */
    public record Meetings(double perM2, double perM, double constant) {
        /** Those that come within this distance, centre to centre. */
        public double passesPerYear(double withinM) {
            return perM2 * withinM * withinM;
        }

        double collisionsPerYear(double radiusM) {
            return constant + radiusM * (2 * perM + radiusM * perM2);
        }
    }

    public Traffic(List<Body> bodies) {
        for (Body body : bodies) {
            members.put(body.id(), body);
            Shells shells = Shells.of(body);
            for (int shell = shells.first; shell < shells.end(); shell++) {
                for (int power = 0; power < 3; power++) {
                    present[shell][power][Crossings.stepOf(body)] += shells.in(shell) * Math.pow(body.radiusM(), power);
                }
            }
        }
    }

    public Meetings of(Body subject) {
        return between(subject, 0, Shells.TOP_KM);
    }

    /** Those that happen between these heights, which are taken to the nearest 10 km. */
    public Meetings between(Body subject, double lowKm, double highKm) {
        Shells shells = Shells.of(subject);
        int step = Crossings.stepOf(subject);
        Body own = members.get(subject.id());
        Shells owns = own == null ? shells : Shells.of(own);
        double[] sums = new double[3];
        int end = Math.min(shells.end(), (int) Math.round(1000 * highKm / Shells.THICKNESS_M));
        for (int shell = Math.max(shells.first, (int) Math.round(1000 * lowKm / Shells.THICKNESS_M));
                shell < end;
                shell++) {
            for (int power = 0; power < 3; power++) {
                double self = own == null
                        ? 0
                        : owns.in(shell) * MEANS[step][Crossings.stepOf(own)] * Math.pow(own.radiusM(), power);
                double others = met(shell, step)[power] - self;
                sums[power] += others > ROUNDING * self ? shells.in(shell) * Shells.ratePerM2Year(shell) * others : 0;
            }
        }
        return new Meetings(sums[0], sums[1], sums[2]);
    }

    private double[] met(int shell, int step) {
        if (met[shell][step] == null) {
            met[shell][step] = new double[3];
            for (int power = 0; power < 3; power++) {
                for (int other = 0; other < Crossings.STEPS; other++) {
                    met[shell][step][power] += MEANS[step][other] * present[shell][power][other];
                }
            }
        }
        return met[shell][step];
    }
}
