package kessler.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.search.internal.Host;
import kessler.search.internal.SearchRun;
import kessler.search.internal.Task;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** The caller's workers and observer, as a run sees them. */
record PlanHost(Workers workers, PlanObserver observer) implements Host {
    static SearchRun.Saved saved(Checkpoint checkpoint) {
        return new SearchRun.Saved(
                checkpoint.campaigns(), TaskMessages.corrections(checkpoint.corrections()), checkpoint.figures());
    }

    @Override
    public <R> List<Optional<R>> search(List<? extends Task<R>> tasks, BooleanSupplier abandon) {
        List<Optional<SearchResult>> results =
                workers.search(tasks.stream().map(TaskMessages::write).toList(), abandon);
        return IntStream.range(0, tasks.size())
                .mapToObj(index -> results.get(index).<R>map(result -> TaskMessages.read(tasks.get(index), result)))
                .toList();
    }

    @Override
    public List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon) {
        return workers.fly(tasks, abandon);
    }

    @Override
    public boolean accepts(List<Mission> missions) {
        return observer.flown(missions);
    }

    @Override
    public boolean stopRequested() {
        return observer.stopRequested();
    }

    @Override
    public void estimated(String phase, double costMeur, int launches, int removed) {
        observer.estimated(phase, costMeur, launches, removed);
    }

    @Override
    public void save(SearchRun.Saved state) {
        observer.checkpoint(
                new Checkpoint(state.campaigns(), TaskMessages.legCorrections(state.corrections()), state.figures()));
    }
}
