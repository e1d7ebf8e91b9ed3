package kessler.planner.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kessler.planner.store.HistoryPoint;
import kessler.planner.store.Progress;
import kessler.planner.store.Runs;
import kessler.planner.store.Standing;
import kessler.search.job.Checkpoint;
import org.jspecify.annotations.Nullable;

/** What a job has found and the store has yet to hear. So the search never waits for the database. Thread-safe. */
final class Journal {
    /** Estimates that come closer together than this are one point of the history. */
    private static final double RESOLUTION_S = 0.25;

    private final List<HistoryPoint> points = new ArrayList<>();
    private String phase;
    private @Nullable Standing estimated;
    private Map<String, Double> figures;
    private @Nullable Checkpoint checkpoint;

    Journal(Progress earlier) {
        phase = earlier.phase();
        estimated = earlier.estimated();
        figures = earlier.figures();
    }

    synchronized void estimated(double elapsedSeconds, String newPhase, Standing standing) {
        phase = newPhase;
        if (Double.isFinite(standing.costMeur()) && !standing.equals(estimated)) {
            estimated = standing;
            points.removeIf(point -> slot(point.elapsedSeconds()) == slot(elapsedSeconds));
            points.add(HistoryPoint.estimated(elapsedSeconds, standing));
        }
    }

    synchronized void checkpoint(Checkpoint latest) {
        checkpoint = latest;
    }

    synchronized void figures(Map<String, Double> latest) {
        figures = new TreeMap<>(latest);
        figures.values().removeIf(value -> !Double.isFinite(value));
    }

    synchronized Runs.Report report(double elapsedSeconds) {
        return report(elapsedSeconds, null);
    }

    synchronized Runs.Report report(double elapsedSeconds, @Nullable String warning) {
        return new Runs.Report(
                new Progress(elapsedSeconds, phase, estimated, figures, warning), List.copyOf(points), checkpoint);
    }

    /** Forgets what the store now has. */
    synchronized void stored(Runs.Report report) {
        points.removeAll(report.points());
        if (Objects.equals(checkpoint, report.checkpoint())) {
            checkpoint = null;
        }
    }

    private static long slot(double elapsedSeconds) {
        return (long) (elapsedSeconds / RESOLUTION_S);
    }
}
