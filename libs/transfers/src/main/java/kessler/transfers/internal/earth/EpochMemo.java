package kessler.transfers.internal.earth;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A pure function of the epoch that remembers its latest answers, since a table of legs asks for each of its dates many
 * times. Epochs are rounded to about 5 ms first, so that a date is the same however it was summed. Thread-safe.
 */
final class EpochMemo<T> {
    private static final double TICKS_PER_DAY = 1 << 24;
    private static final int SLOT_BITS = 8;

    /** 2⁶⁴ over the golden ratio, which spreads evenly spaced keys over the slots. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private record Answer<T>(long tick, T value) {}

    private final DoubleFunction<T> function;

    /** Read with no lock: an answer is immutable, and a thread that misses another's only works it out again. */
    @SuppressWarnings("unchecked") // Only an Answer<T> is ever stored.
    private final @Nullable Answer<T>[] answers = (Answer<T>[]) new Answer<?>[1 << SLOT_BITS];

    EpochMemo(DoubleFunction<T> function) {
        this.function = function;
    }

    T at(double mjd2000) {
        long tick = Math.round(mjd2000 * TICKS_PER_DAY);
        int slot = (int) ((tick * SPREAD) >>> (Long.SIZE - SLOT_BITS));
        Answer<T> answer = answers[slot];
        if (answer == null || answer.tick != tick) {
            answer = new Answer<>(tick, function.apply(tick / TICKS_PER_DAY));
            answers[slot] = answer;
        }
        return answer.value;
    }
}
