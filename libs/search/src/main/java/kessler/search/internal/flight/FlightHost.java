package kessler.search.internal.flight;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.orbits.Mission;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** The workers that fly a run's missions, and the judge of its campaigns. */
public interface FlightHost {
    /** The outcomes in the order of the tasks. Those unfinished when {@code abandon} comes true are empty. */
    List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon);

    /** Whether this campaign, which is the cheapest so far, is accepted. */
    boolean accepts(List<Mission> missions);

    boolean stopRequested();
}
