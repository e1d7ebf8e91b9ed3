package kessler.cli.plan;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import kessler.cli.client.PlanStatus;
import kessler.cli.shell.Terminal;
import org.jspecify.annotations.Nullable;

/** A line for each validated campaign, and one every so often between them. */
final class ProgressLines implements Progress {
    private static final double MIN_INTERVAL_S = 10;

    private final PrintWriter err;
    private final Function<PlanStatus, String> standing;
    private PlanStatus.@Nullable Score lastValidated;
    private String lastText = "";
    private double lastS = Double.NEGATIVE_INFINITY;

    ProgressLines(PrintWriter err, Function<PlanStatus, String> standing) {
        this.err = err;
        this.standing = standing;
    }

    @Override
    public void show(PlanStatus status) {
        String phase = status.phase() == null || status.phase().isEmpty() ? status.state() : status.phase();
        String text = standing.apply(status) + " (" + phase + status.work() + ")";
        boolean due = status.elapsedSeconds() - lastS >= MIN_INTERVAL_S && !text.equals(lastText);
        if (due || !Objects.equals(status.validated(), lastValidated)) {
            err.println(String.format(Locale.ROOT, "%5.0f s  %s", status.elapsedSeconds(), Terminal.plain(text)));
            lastValidated = status.validated();
            lastText = text;
            lastS = status.elapsedSeconds();
        }
    }

    @Override
    public void close() {}
}
