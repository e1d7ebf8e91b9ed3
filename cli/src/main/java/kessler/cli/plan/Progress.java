package kessler.cli.plan;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import kessler.cli.Table;
import kessler.cli.client.PlanStatus;

/** Shows how a plan is getting on: as a bar on a terminal, and else as lines for a log. */
sealed interface Progress extends AutoCloseable permits ProgressBarDisplay, ProgressLines {
    /** The launch script sets the property, since Java cannot ask whether standard error is a terminal. */
    static Progress on(PrintWriter err, Optional<Duration> timeLimit) {
        return Boolean.getBoolean("kessler.terminal") ? new ProgressBarDisplay(timeLimit) : new ProgressLines(err);
    }

    /** The best costs, each with what kind of cost it is. */
    static String costs(PlanStatus status) {
        PlanStatus.Score validated = status.validated();
        PlanStatus.Score estimated = status.estimated();
        if (estimated == null) {
            return validated == null
                    ? "no campaign yet"
                    : "validated " + Table.fixed(validated.costMeur(), 2) + " MEUR";
        }
        String estimate = "estimate " + Table.fixed(estimated.costMeur(), 1) + " MEUR";
        return validated == null ? estimate : "validated " + Table.fixed(validated.costMeur(), 2) + ", " + estimate;
    }

    void show(PlanStatus status);

    @Override
    void close();
}
