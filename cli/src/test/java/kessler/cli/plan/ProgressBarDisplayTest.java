package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import kessler.cli.client.PlanStatus;
import kessler.cli.client.PlanStatus.Score;
import org.junit.jupiter.api.Test;

class ProgressBarDisplayTest {
    /** A bar that opens the terminal itself takes Ctrl-C away from the command. */
    @Test
    void drawsBothCostsOnTheCommandsOwnStream() {
        StringWriter err = new StringWriter();

        try (Progress bar = new ProgressBarDisplay(
                new PrintWriter(err), 80, Optional.of(Duration.ofMinutes(10)), Progress::costs)) {
            bar.show(new PlanStatus(
                    "a",
                    "running",
                    300,
                    "search",
                    new Score(650.14, 9, 123),
                    new Score(701.5, 10, 123),
                    null,
                    null,
                    null));
        }

        assertThat(err.toString()).startsWith("\r").contains("300/600 s", "validated 701.50, estimate 650.1 MEUR");
    }
}
