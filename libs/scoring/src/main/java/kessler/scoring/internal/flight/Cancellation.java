package kessler.scoring.internal.flight;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends a check whose result is no longer wanted. */
public record Cancellation(BooleanSupplier requested) {
    public static final Cancellation NEVER = new Cancellation(() -> false);

    private static final int EVALUATIONS_BETWEEN_LOOKS = 1 << 14;

    public void throwIfRequested() {
        if (requested.getAsBoolean()) {
            throw new CancellationException("the check was cancelled");
        }
    }

    /** For an integrator: it looks at the first evaluation, and then every few milliseconds. */
    void throwIfRequestedAt(int evaluation) {
        if (evaluation % EVALUATIONS_BETWEEN_LOOKS == 0) {
            throwIfRequested();
        }
    }
}
