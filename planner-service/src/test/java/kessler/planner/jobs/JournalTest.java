package kessler.planner.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kessler.planner.store.HistoryPoint;
import kessler.planner.store.Progress;
import kessler.planner.store.Runs;
import kessler.planner.store.Standing;
import kessler.search.job.Checkpoint;
import org.junit.jupiter.api.Test;

class JournalTest {
    private final Journal journal = new Journal(new Progress(0, "", null, Map.of(), null));

    private void estimate(double atSeconds, double costMeur) {
        journal.estimated(atSeconds, "search", new Standing(costMeur, 1, 2));
    }

    @Test
    void burstsRepeatsAndInfinitiesAddNoPoints() {
        estimate(0.5, Double.POSITIVE_INFINITY);
        estimate(1.0, 90);
        estimate(1.1, 80);
        estimate(2.0, 80);
        estimate(3.0, 70);
        assertThat(journal.report(3).points())
                .extracting(HistoryPoint::costMeur)
                .containsExactly(80.0, 70.0);
    }

    @Test
    void whatComesWhileAReportIsStoredIsInTheNext() {
        Checkpoint later = new Checkpoint(List.of(), List.of(), Map.of("step", 2.0));
        estimate(1, 90);
        journal.checkpoint(new Checkpoint(List.of(), List.of(), Map.of("step", 1.0)));
        Runs.Report report = journal.report(1);
        estimate(2, 80);
        journal.checkpoint(later);
        journal.stored(report);
        assertThat(journal.report(2).points())
                .extracting(HistoryPoint::costMeur)
                .containsExactly(80.0);
        assertThat(journal.report(2).checkpoint()).isEqualTo(later);
        journal.stored(journal.report(2));
        assertThat(journal.report(3).checkpoint()).isNull();
    }
}
