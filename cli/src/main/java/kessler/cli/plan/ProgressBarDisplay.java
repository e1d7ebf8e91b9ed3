package kessler.cli.plan;

import java.time.Duration;
import java.util.Optional;
import kessler.cli.client.PlanStatus;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar of the plan's seconds, with its best costs. Under a step limit the bar has no end. */
final class ProgressBarDisplay implements Progress {
    private static final long NO_END = -1;
    private static final int REFRESH_MS = 500;

    private final long totalS;
    private final ProgressBar bar;

    ProgressBarDisplay(Optional<Duration> timeLimit) {
        totalS = timeLimit.map(Duration::toSeconds).orElse(NO_END);
        bar = new ProgressBarBuilder()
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
        bar.setExtraMessage(Progress.costs(status));
    }

    @Override
    public void close() {
        bar.close();
    }
}
