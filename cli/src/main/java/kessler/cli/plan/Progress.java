package kessler.cli.plan;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import kessler.cli.client.PlanStatus;
import kessler.cli.shell.Table;
import kessler.cli.shell.Terminal;
import kessler.orbits.Rules;

/** Shows how a plan is getting on: as a bar on a terminal, and else as lines for a log. */
sealed interface Progress extends AutoCloseable permits ProgressBarDisplay, ProgressLines {
    /** In fewer, the costs would be cut off. */
    int MIN_BAR_COLUMNS = 78;

    /** The launch script sets the property, since Java cannot ask whether standard error is a terminal, or how wide. */
    static Progress on(PrintWriter err, Optional<Duration> timeLimit, Rules rules) {
        int columns = Integer.getInteger("kessler.columns", 0);
        Function<PlanStatus, String> standing = rules.isEarth() ? Progress::removals : Progress::costs;
        return columns >= MIN_BAR_COLUMNS
                ? new ProgressBarDisplay(err, columns, timeLimit, standing)
                : new ProgressLines(err, standing);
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

    /** For real missions, whose score adds the value of the objects left to the money, and so is no figure to show. */
    static String removals(PlanStatus status) {
        PlanStatus.Score validated = status.validated();
        PlanStatus.Score estimated = status.estimated();
        if (validated == null) {
            return estimated == null ? "no campaign yet" : "estimate " + estimated.removed() + " removed";
        }
        return "validated " + validated.removed() + " removed"
                + (estimated == null ? "" : ", estimate " + estimated.removed());
    }

    static void warn(String warning, PrintWriter err) {
        err.println("Warning: " + Terminal.plain(warning));
    }

    void show(PlanStatus status);

    @Override
    void close();
}
