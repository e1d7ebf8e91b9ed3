package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;
import static kessler.transfers.internal.electric.NodalOrbit.EX;
import static kessler.transfers.internal.electric.NodalOrbit.EY;
import static kessler.transfers.internal.electric.NodalOrbit.INCLINATION;
import static kessler.transfers.internal.electric.NodalOrbit.NODE;

import java.util.Arrays;
import kessler.motion.MeanOrbit;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.SinCos;

/**
 * The best use of one revolution, given a price for each effect of thrust.
 *
 * <p>The daylight is cut into slots. The prices make a primer vector in each; thrust follows it, in the slots where it
 * is longest, as far as the duty cycle allows and only where it is longer than 1. The throttle opens over a band of
 * lengths, not at a point, which makes the profit a smooth convex function of the prices. Profit, effects and curvature
 * are per unit of the Δv that unbroken thrust would give.
 */
final class Revolution {
    static final int SLOTS = 12;

    private static final int MOST_THRESHOLD_ROUNDS = 40;
    private static final double THRESHOLD_TOLERANCE = 1e-10;

    /** The slopes of the profit: the effects of the thrust. */
    final double[] effects = new double[EFFECTS];

    /** The second derivatives of the profit, in the lower triangle. */
    final double[][] curvature = new double[EFFECTS][EFFECTS];

    private final double[] cos = new double[SLOTS];
    private final double[] sin = new double[SLOTS];
    private final double[] radial = new double[SLOTS];
    private final double[] along = new double[SLOTS];
    private final double[] cross = new double[SLOTS];
    private final double[] length = new double[SLOTS];
    private final double[] throttle = new double[SLOTS];
    private final double[] slope = new double[EFFECTS];
    private final double[] bandSlope = new double[EFFECTS];

    private Daylight daylight = Daylight.UNBROKEN;
    private double[] lastPrices = new double[EFFECTS];
    private double mostSlots;
    private double thrustShare;

    /** Lays out the slots, of which thrust may fill this share of the whole revolution. */
    void layOut(Daylight newDaylight, double share) {
        daylight = newDaylight;
        mostSlots = share / daylight.share() * SLOTS;
        SinCos step = FastMath.sinCos(slotRad());
        SinCos first = FastMath.sinCos(daylight.dawnRad() + slotRad() / 2);
        double averaging = FastMath.sin(slotRad() / 2) / (slotRad() / 2);
        cos[0] = averaging * first.cos();
        sin[0] = averaging * first.sin();
        for (int slot = 1; slot < SLOTS; slot++) {
            cos[slot] = cos[slot - 1] * step.cos() - sin[slot - 1] * step.sin();
            sin[slot] = sin[slot - 1] * step.cos() + cos[slot - 1] * step.sin();
        }
    }

    Daylight daylight() {
        return daylight;
    }

    double slotRad() {
        return 2 * daylight.halfWidthRad() / SLOTS;
    }

    /** The share of the revolution that the last answer fills with thrust. */
    double thrustShare() {
        return thrustShare;
    }

    /** The last answer's direction in a slot, as long as its throttle is open. */
    Vector3D thrustIn(int slot) {
        return throttle[slot] == 0
                ? Vector3D.ZERO
                : new Vector3D(radial[slot], along[slot], cross[slot]).scalarMultiply(throttle[slot] / length[slot]);
    }

    /** What these effects are worth at the last answer's prices. */
    double worth(double[] someEffects) {
        return MathArrays.linearCombination(lastPrices, someEffects);
    }

    /** The share of the last answer's worth that two pulses can earn, each in one direction through a run of slots. */
    double twoPulseShare() {
        if (thrustShare == 0) {
            return 1;
        }
        int start = 0;
        double whole = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            whole += throttle[slot] * length[slot];
            start = daylight.isUnbroken() && length[slot] < length[start] ? slot : start;
        }
        // The most that one pulse earns in the slots before each.
        double[] earlier = new double[SLOTS + 1];
        double most = 0;
        for (int from = 0; from < SLOTS; from++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int to = from + 1; to <= SLOTS; to++) {
                int slot = (start + to - 1) % SLOTS;
                x += throttle[slot] * radial[slot];
                y += throttle[slot] * along[slot];
                z += throttle[slot] * cross[slot];
                double earned = Math.sqrt(x * x + y * y + z * z);
                most = Math.max(most, earlier[from] + earned);
                earlier[to] = Math.max(earlier[to], Math.max(earlier[to - 1], earned));
            }
        }
        return most / whole;
    }

    /** Chooses the thrust for these prices, and returns its profit. The throttle opens over this band of the primer. */
    double answer(double[] prices, double band) {
        lastPrices = prices;
        double longest = primers(prices);
        Arrays.fill(effects, 0);
        Arrays.fill(throttle, 0);
        thrustShare = 0;
        if (longest <= 1) {
            return 0;
        }
        Arrays.fill(bandSlope, 0);
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        double threshold = threshold(longest, band);
        double weight = slotRad() / MeanOrbit.TURN_RAD;
        double profit = 0;
        int inBand = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            double open = Math.min(1, (length[slot] - threshold) / band);
            if (open > 0) {
                throttle[slot] = open;
                thrustShare += weight * open;
                profit += weight * open * (length[slot] - 1 - band * open / 2);
                addSlot(slot, weight, open < 1 ? 1 / band : 0);
                inBand += open < 1 ? 1 : 0;
            }
        }
        if (threshold > 1 && inBand > 0) {
            // The duty cycle binds, so one slot opens only as others close.
            addCurvature(bandSlope, -weight / (band * inBand));
        }
        return profit;
    }

    private double primers(double[] prices) {
        double longest = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            radial[slot] = (prices[EX] * sin[slot] - prices[EY] * cos[slot]) / 2;
            along[slot] = prices[AXIS] + prices[EX] * cos[slot] + prices[EY] * sin[slot];
            cross[slot] = prices[INCLINATION] * cos[slot] + prices[NODE] * sin[slot];
            length[slot] =
                    Math.sqrt(radial[slot] * radial[slot] + along[slot] * along[slot] + cross[slot] * cross[slot]);
            longest = length[slot] > longest ? length[slot] : longest;
        }
        return longest;
    }

    /** The primer's length at which the throttle starts to open: Newton's method, kept within a bracket. */
    private double threshold(double longest, double band) {
        double low = 1;
        double high = longest;
        double threshold = 1;
        for (int round = 0; round < MOST_THRESHOLD_ROUNDS; round++) {
            double excess = -mostSlots;
            int inBand = 0;
            for (double primer : length) {
                if (primer >= threshold + band) {
                    excess++;
                } else if (primer > threshold) {
                    excess += (primer - threshold) / band;
                    inBand++;
                }
            }
            if (Math.abs(excess) < THRESHOLD_TOLERANCE || (round == 0 && excess < 0)) {
                break;
            }
            low = excess > 0 ? threshold : low;
            high = excess > 0 ? high : threshold;
            double next = threshold + excess * band / inBand;
            threshold = next > low && next < high ? next : (low + high) / 2;
        }
        return threshold;
    }

    private void addSlot(int slot, double weight, double opening) {
        double c = cos[slot];
        double s = sin[slot];
        double inverse = 1 / length[slot];
        slope[AXIS] = along[slot] * inverse;
        slope[EX] = (along[slot] * c + radial[slot] * s / 2) * inverse;
        slope[EY] = (along[slot] * s - radial[slot] * c / 2) * inverse;
        slope[INCLINATION] = cross[slot] * c * inverse;
        slope[NODE] = cross[slot] * s * inverse;
        for (int price = 0; price < EFFECTS; price++) {
            effects[price] += weight * throttle[slot] * slope[price];
            bandSlope[price] += opening > 0 ? slope[price] : 0;
        }
        double turning = weight * throttle[slot] * inverse;
        addCurvature(slope, weight * opening - turning);

        curvature[AXIS][AXIS] += turning;
        curvature[EX][AXIS] += turning * c;
        curvature[EY][AXIS] += turning * s;
        curvature[EX][EX] += turning * (c * c + s * s / 4);
        curvature[EY][EX] += turning * 0.75 * c * s;
        curvature[EY][EY] += turning * (s * s + c * c / 4);
        curvature[INCLINATION][INCLINATION] += turning * c * c;
        curvature[NODE][INCLINATION] += turning * c * s;
        curvature[NODE][NODE] += turning * s * s;
    }

    private void addCurvature(double[] vector, double factor) {
        for (int row = 0; row < EFFECTS; row++) {
            for (int column = 0; column <= row; column++) {
                curvature[row][column] += factor * vector[row] * vector[column];
            }
        }
    }
}
