package kessler.orbits.catalogue;

import static kessler.orbits.text.Numbers.beside;
import static kessler.orbits.text.Numbers.exact;

import java.util.Optional;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;

/** A filter's limits on one quantity. They are inclusive, and null sets none. */
record Range(
        String quantity,
        String unit,
        @Nullable Double least,
        @Nullable Double most) {
    /** A change of unit must not push an object that is exactly on a limit over it. */
    private static final double ROUNDING = 1e-11;

    Range {
        if ((least != null && !Double.isFinite(least)) || (most != null && !Double.isFinite(most))) {
            throw new InputException("a limit on " + quantity + " is not a finite number. Give one, or none");
        }
        if (least != null && most != null && least > most) {
            throw new InputException("the least " + quantity + ", " + exact(least) + unit + ", is above the most, "
                    + exact(most) + unit + ". Swap them");
        }
    }

    Optional<String> reasonAgainst(double value) {
        if (least != null && value < least - ROUNDING) {
            return Optional.of(reason(value, "below", least));
        }
        if (most != null && value > most + ROUNDING) {
            return Optional.of(reason(value, "above", most));
        }
        return Optional.empty();
    }

    private String reason(double value, String side, double limit) {
        return "its " + quantity + ", " + beside(value, limit) + unit + ", is " + side + " " + exact(limit) + unit;
    }
}
