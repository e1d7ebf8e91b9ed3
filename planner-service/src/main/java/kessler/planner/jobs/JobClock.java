package kessler.planner.jobs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import kessler.planner.store.PlanState;
import kessler.planner.store.StoredPlan;
import org.jspecify.annotations.Nullable;

/**
 * When a job should stop, and when it must. A job that is past its limit, or was told to stop, has a grace in which to
 * fly and validate its last plan. Then it is cut off, whatever it waits for. Thread-safe.
 */
final class JobClock {
    static final Duration GRACE = Duration.ofSeconds(30);
    static final Duration GRACE_WITH_NOTHING_TO_SHOW = Duration.ofMinutes(2);

    /** A job that is resumed near its end still needs time to fly what it had found. */
    static final Duration SHORTEST_RESUMPTION = Duration.ofSeconds(10);

    private final LongSupplier clockNs;
    private final long originNs;
    private final Duration limit;
    private final boolean keepsOwnTime;
    private boolean hasBest;
    private boolean stoppedNow;
    private @Nullable Duration stoppedAt;

    /** A plan with a step limit reads no clock, so it is told to stop after {@code maxTime}. */
    JobClock(StoredPlan claim, Duration maxTime, LongSupplier clockNs) {
        this.clockNs = clockNs;
        Duration spent = duration(claim.progress().elapsedSeconds());
        originNs = clockNs.getAsLong() - spent.toNanos();
        Optional<Duration> asked = PlanRequests.timeLimit(claim.spec());
        keepsOwnTime = asked.isPresent();
        limit = claim.attempts() > 1
                ? Collections.max(List.of(asked.orElse(maxTime), spent.plus(SHORTEST_RESUMPTION)))
                : asked.orElse(maxTime);
        hasBest = claim.validated() != null;
        obey(claim.state());
    }

    static Duration duration(double seconds) {
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }

    double elapsedSeconds() {
        return elapsed().toMillis() / 1e3;
    }

    Duration timeLeft() {
        return Collections.max(List.of(limit.minus(elapsed()), Duration.ofMillis(1)));
    }

    /** Takes note of the plan's state in the store, where a request to stop shows. */
    synchronized void obey(PlanState state) {
        if (state instanceof PlanState.Stopping stopping) {
            stoppedAt = Objects.requireNonNullElse(stoppedAt, elapsed());
            stoppedNow |= stopping.now();
        }
    }

    synchronized void noteBest() {
        hasBest = true;
    }

    synchronized boolean hasBest() {
        return hasBest;
    }

    synchronized boolean isStopping() {
        return stoppedAt != null || (!keepsOwnTime && elapsed().compareTo(limit) >= 0);
    }

    synchronized boolean isCutOff() {
        Duration due = stoppedAt == null ? limit : Collections.min(List.of(stoppedAt, limit));
        return stoppedNow || elapsed().compareTo(due.plus(hasBest ? GRACE : GRACE_WITH_NOTHING_TO_SHOW)) >= 0;
    }

    private Duration elapsed() {
        return Duration.ofNanos(clockNs.getAsLong() - originNs);
    }
}
