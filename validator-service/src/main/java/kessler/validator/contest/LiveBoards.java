package kessler.validator.contest;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kessler.kit.Background;
import kessler.kit.http.ApiError;

/**
 * Streams leaderboards. One thread reads each watched board from the database, so the cost does not grow with the
 * audience, and a change made by any replica is seen.
 */
@Singleton
class LiveBoards {
    private static final Duration PERIOD = Duration.ofMillis(250);

    /** A board is sent again this often, which keeps proxies from closing a quiet stream. */
    private static final Duration REPEAT = Duration.ofSeconds(15);

    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private final Background reader = new Background("live-boards");
    private final ScoreStore scores;
    private final int maxWatchers;

    private static final class Watcher {
        private final Contest contest;
        private final MultiEmitter<? super Leaderboard> emitter;
        private long revision = -1;
        private long sentNanos;

        Watcher(Contest contest, MultiEmitter<? super Leaderboard> emitter) {
            this.contest = contest;
            this.emitter = emitter;
        }

        void offer(Leaderboard board) {
            if (board.revision() != revision || System.nanoTime() - sentNanos > REPEAT.toNanos()) {
                revision = board.revision();
                sentNanos = System.nanoTime();
                emitter.emit(board);
            }
        }
    }

    LiveBoards(ScoreStore scores, ContestLimits limits) {
        this.scores = scores;
        maxWatchers = limits.maxWatchers();
    }

    /** The board now and after each change. A slow reader misses boards, but never the last. */
    Multi<Leaderboard> watch(Contest contest) {
        if (watchers.size() >= maxWatchers) {
            throw ApiError.tooManyRequests(maxWatchers + " streams are open. Read the leaderboard with a plain GET");
        }
        return Multi.createFrom()
                .emitter(
                        emitter -> {
                            Watcher watcher = new Watcher(contest, emitter);
                            watchers.add(watcher);
                            emitter.onTermination(() -> watchers.remove(watcher));
                        },
                        BackPressureStrategy.LATEST);
    }

    private void update() {
        Map<Contest, Leaderboard> boards = new HashMap<>();
        watchers.forEach(watcher -> watcher.offer(boards.computeIfAbsent(watcher.contest, scores::leaderboard)));
    }

    void start(@Observes StartupEvent event) {
        reader.repeat(PERIOD, this::update);
    }

    void stop(@Observes ShutdownEvent event) {
        reader.close();
    }
}
