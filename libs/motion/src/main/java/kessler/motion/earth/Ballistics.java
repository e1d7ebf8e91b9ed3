package kessler.motion.earth;

import java.util.OptionalDouble;
import kessler.motion.Atmosphere;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Earth;
import kessler.orbits.Elements;

/**
 * Chooses an object's ballistic coefficient B, so that the model's decay is the observed one: between two element sets
 * if there are two, and else at the epoch.
 *
 * <p>One set shows the density of its own few days, which can be twice or half the month's, and a manoeuvre can pass
 * for decay. So B stays within a factor of what the mass and area give, where they are known. A fall that asks more
 * drag than any intact object has is a manoeuvre, and is not believed at all, unless the object may be a fragment.
 */
final class Ballistics {
    /** That of a spent stage or a satellite of 100 kg/m², for an object of which nothing else is known. */
    private static final double USUAL_M2_PER_KG = 0.022;

    /** From a solid metal ball to a scrap of foil. */
    private static final double LEAST_M2_PER_KG = 0.001;

    private static final double MOST_M2_PER_KG = 10;

    /** Of 3,000 dead intact objects under 700 km in October 2023, one set gave more than this for one in 400. */
    private static final double MOST_INTACT_M2_PER_KG = 0.25;

    private static final double ONE_SET_FACTOR = 2;
    private static final double TWO_SET_FACTOR = 4;
    private static final int FIT_ROUNDS = 12;
    private static final double FIT_TOLERANCE = 0.002;

    private final Elements mean;
    private final DebrisProperties properties;
    private final Atmosphere atmosphere;
    private final boolean mayBeFragment;

    Ballistics(Elements mean, DebrisProperties properties, boolean mayBeFragment, Atmosphere atmosphere) {
        this.mayBeFragment = mayBeFragment;
        this.mean = mean;
        this.properties = properties;
        this.atmosphere = atmosphere;
    }

    double coefficientM2PerKg() {
        double fallM = properties.get(Quantity.EARLIER_AXIS_M).orElse(0) - mean.semiMajorAxisM();
        double earlierMjd2000 = properties.get(Quantity.EARLIER_EPOCH_MJD2000).orElse(mean.epochMjd2000());
        if (fallM > 0 && earlierMjd2000 < mean.epochMjd2000()) {
            double fitted = betweenSets(earlierMjd2000, fallM);
            boolean high = fitted > mostBelievedM2PerKg() || fitted >= bounded(Double.MAX_VALUE, TWO_SET_FACTOR);
            if (mayBeFragment || !high || modelFallM(earlierMjd2000, mostBelievedM2PerKg()) >= fallM) {
                return fitted;
            }
        }
        double decayMps = properties.get(Quantity.DECAY_M_PER_DAY).orElse(0) / Earth.DAY_S;
        if (decayMps <= 0) {
            return expectedM2PerKg();
        }
        double unitMps = new Drag(atmosphere, 1)
                .at(mean.epochMjd2000(), mean.semiMajorAxisM(), mean.eccentricity())
                .axisMps();
        double seen = decayMps / Math.abs(unitMps);
        return mayBeFragment || seen <= mostBelievedM2PerKg() ? bounded(seen, ONE_SET_FACTOR) : expectedM2PerKg();
    }

    /** A few days of thick air must not make a descent of years look quick, so it has no more than its mass and area give. */
    double assuredM2PerKg(double coefficientM2PerKg) {
        return Math.min(coefficientM2PerKg, byShapeM2PerKg().orElse(coefficientM2PerKg));
    }

    /** A sail or a balloon has more drag than other intact objects, which its mass and area show. */
    private double mostBelievedM2PerKg() {
        return Math.max(MOST_INTACT_M2_PER_KG, TWO_SET_FACTOR * byShapeM2PerKg().orElse(0));
    }

    /** The fall grows as a power of B, which is near 1 unless the orbit fell far. The secant method finds both. */
    private double betweenSets(double earlierMjd2000, double fallM) {
        double coefficient = expectedM2PerKg();
        double miss = Math.log(modelFallM(earlierMjd2000, coefficient) / fallM);
        double power = 1;
        for (int round = 0; round < FIT_ROUNDS && Math.abs(miss) > FIT_TOLERANCE; round++) {
            double next = bounded(coefficient * Math.exp(-miss / power), TWO_SET_FACTOR);
            double nextMiss = Math.log(modelFallM(earlierMjd2000, next) / fallM);
            power = (nextMiss - miss) / Math.log(next / coefficient);
            coefficient = next;
            miss = power > 0 ? nextMiss : 0;
        }
        return coefficient;
    }

    private double modelFallM(double earlierMjd2000, double coefficientM2PerKg) {
        MeanState earlier = MeanState.of(mean).at(earlierMjd2000, new Drag(atmosphere, coefficientM2PerKg));
        return earlier.axisM() - mean.semiMajorAxisM();
    }

    private double expectedM2PerKg() {
        return byShapeM2PerKg().orElse(USUAL_M2_PER_KG);
    }

    private OptionalDouble byShapeM2PerKg() {
        return properties.massKg().isPresent() && properties.areaM2().isPresent()
                ? OptionalDouble.of(Math.min(
                        MOST_M2_PER_KG,
                        Atmosphere.DRAG_COEFFICIENT
                                * properties.areaM2().getAsDouble()
                                / properties.massKg().getAsDouble()))
                : OptionalDouble.empty();
    }

    private double bounded(double coefficientM2PerKg, double factor) {
        OptionalDouble shape = byShapeM2PerKg();
        double least = shape.isPresent() ? shape.getAsDouble() / factor : LEAST_M2_PER_KG;
        double most = shape.isPresent() ? shape.getAsDouble() * factor : MOST_M2_PER_KG;
        return Math.max(least, Math.min(most, coefficientM2PerKg));
    }
}
