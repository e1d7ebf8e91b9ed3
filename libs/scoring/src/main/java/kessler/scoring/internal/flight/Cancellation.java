package kessler.scoring.internal.flight;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends a check whose result is no longer wanted. */
public record Cancellation(BooleanSupplier requested) {
    public static final Cancellation NEVER = new Cancellation(() -> false);

    private static final int STRIDES_BETWEEN_LOOKS = 64;

    public void throwIfRequested() {
        if (requested.getAsBoolean()) {
            throw new CancellationException("the check was cancelled");
        }
    }

    /** For an integrator: it looks at the first stride, and then about once a millisecond. */
    void throwIfRequestedAt(int stride) {
        if (stride % STRIDES_BETWEEN_LOOKS == 0) {
            throwIfRequested();
        }
    }
}
