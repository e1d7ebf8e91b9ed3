package kessler.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import kessler.motion.earth.MeanDecay;
import kessler.orbits.Earth;

/** The shares of one object's time that it spends in each shell of 10 km, from the ground to 2,000 km. */
final class Shells {
    static final int COUNT = 200;
    static final double THICKNESS_M = 10_000;
    static final double TOP_KM = COUNT * THICKNESS_M / 1000;

    /** J2 and J3 move even a circular orbit this far up and down. */
    private static final double LEAST_SWING_M = 7000;

    private static final double YEAR_S = 365.25 * Earth.DAY_S;

    private static final int ARC_STEPS = 1024;

    /** acos(x) / √(1 − x), which is nearly straight. */
    private static final double[] ARCS = IntStream.rangeClosed(0, ARC_STEPS)
            .mapToDouble(at -> at == ARC_STEPS
                    ? Math.sqrt(2)
                    : Math.acos((double) at / ARC_STEPS) / Math.sqrt(1 - (double) at / ARC_STEPS))
            .toArray();

    final int first;
    private final double[] shares;

    private Shells(double[] all) {
        int low = 0;
        int high = COUNT;
        while (low < high && all[low] == 0) {
            low++;
        }
        while (low < high && all[high - 1] == 0) {
            high--;
        }
        first = low;
        shares = Arrays.copyOfRange(all, low, high);
    }

    /** Those of an orbit as it is at the start. */
    static Shells of(Body body) {
        double[] all = new double[COUNT];
        add(all, 1000 * body.perigeeKm(), 1000 * body.apogeeKm(), 1);
        return new Shells(all);
    }

    /** One past the highest shell that it enters. */
    int end() {
        return first + shares.length;
    }

    double in(int shell) {
        return shell < first || shell >= end() ? 0 : shares[shell - first];
    }

    static double heightM(int shell) {
        return (shell + 0.5) * THICKNESS_M;
    }

    static double speedMps(int shell) {
        return Math.sqrt(Earth.MU_M3_PER_S2 / (Earth.RADIUS_M + heightM(shell)));
    }

    /** The collisions a year of two objects that stay in this shell and in one plane, for each m² of (r₁ + r₂)². */
    static double ratePerM2Year(int shell) {
        double radiusM = Earth.RADIUS_M + heightM(shell);
        return YEAR_S * speedMps(shell) / (2 * Math.PI * radiusM * radiusM * THICKNESS_M);
    }

    /** By Kepler's equation, the share of a revolution below the eccentric anomaly E is (E − e sin E) / π. */
    private static void add(double[] all, double perigeeM, double apogeeM, double weight) {
        double middleM = (perigeeM + apogeeM) / 2;
        double swingM = Math.max(LEAST_SWING_M, (apogeeM - perigeeM) / 2);
        double eccentricity = swingM / (Earth.RADIUS_M + middleM);
        double below = 0;
        for (int shell = Math.max(0, (int) ((middleM - swingM) / THICKNESS_M)); shell < COUNT && below < 1; shell++) {
            double cosE = Math.min(1, (middleM - (shell + 1) * THICKNESS_M) / swingM);
            double upTo = cosE <= -1 ? 1 : (acos(cosE) - eccentricity * Math.sqrt(1 - cosE * cosE)) / Math.PI;
            all[shell] += weight * (upTo - below);
            below = upTo;
        }
    }

    /** Math.acos is slow, and a ranking takes millions. This is within 1e-7 of it. */
    static double acos(double cosine) {
        double size = Math.abs(cosine);
        double position = size * ARC_STEPS;
        int at = Math.min((int) position, ARC_STEPS - 1);
        double angle = Math.sqrt(1 - size) * (ARCS[at] + (position - at) * (ARCS[at + 1] - ARCS[at]));
        return cosine < 0 ? Math.PI - angle : angle;
    }

    /** Follows one object down, a span of years at a time. */
    static final class Descent {
        private final Body body;
        private final MeanDecay decay;
        private MeanDecay.Place place;

        Descent(Body body, MeanDecay decay) {
            this.body = body;
            this.decay = decay;
            place = body.start();
        }

        /** Its mean shares from where it was left to this year. They come to less than 1 if it re-enters. */
        Shells until(double years) {
            double spanYears = years - place.years();
            double[] all = new double[COUNT];
            while (place.years() < years && !place.isDown()) {
                MeanDecay.Place next = decay.next(place, body.areaM2() / body.massKg(), years);
                add(
                        all,
                        (place.perigeeM() + next.perigeeM()) / 2,
                        (place.apogeeM() + next.apogeeM()) / 2,
                        (next.years() - place.years()) / spanYears);
                place = next;
            }
            return new Shells(all);
        }

        double yearsUp() {
            return place.years();
        }
    }
}
