package kessler.cli.plan;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import kessler.cli.client.PlanStatus;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar of the plan's seconds, with its best campaigns. Under a step limit the bar has no end. */
final class ProgressBarDisplay implements Progress {
    private static final long NO_END = -1;
    private static final int REFRESH_MS = 500;

    private final PrintWriter err;
    private final Function<PlanStatus, String> standing;
    private final long totalS;
    private final ProgressBar bar;

    ProgressBarDisplay(
            PrintWriter err, int columns, Optional<Duration> timeLimit, Function<PlanStatus, String> standing) {
        this.standing = standing;
        this.err = err;
        totalS = timeLimit.map(Duration::toSeconds).orElse(NO_END);
        // The library's own consumer opens the terminal through JLine, after which Ctrl-C kills the JVM outright.
        bar = new ProgressBarBuilder()
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), columns - 1))
                .setInitialMax(totalS)
                .setUnit(" s", 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MS)
                .continuousUpdate()
                .hideEta()
                .build();
    }

    @Override
    public void show(PlanStatus status) {
        long elapsedS = Math.round(status.elapsedSeconds());
        bar.stepTo(totalS == NO_END ? elapsedS : Math.min(elapsedS, totalS));
        bar.setExtraMessage(standing.apply(status) + status.work());
    }

    @Override
    public void close() {
        bar.close();
        err.println();
    }
}
