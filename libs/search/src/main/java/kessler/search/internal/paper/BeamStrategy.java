package kessler.search.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.SearchRun;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.flight.FlyAndRepair.Attempt;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.EpochRange;
import kessler.search.job.Parameter;

/** One mission, the best from the start of the window. If the rules say that debris must go, it starts at one. */
final class BeamStrategy extends PaperStrategy {
    private static final Parameter STARTS =
            new Parameter("starts", "Start debris to try, chosen at random", 123, 1, 5000, true);

    private static final Parameter WIDTH = Tuning.width(100);

    BeamStrategy() {
        super("beam", "One mission, the longest that a beam search finds", List.of(WIDTH, STARTS));
    }

    @Override
    public void plan(SearchRun run) {
        Tuning tuning = Tuning.of(run, run.parameter(WIDTH));
        GridProblem onGrid = new GridProblem(run.problem(), tuning.reserve());
        Remainder whole = Remainder.whole(onGrid);
        if (!whole.hasRoom()) {
            return;
        }
        EpochRange earliest = whole.ranges().stream()
                .filter(range -> range.epochs() > 0)
                .min(Comparator.comparingInt(EpochRange::first).thenComparingInt(range -> -range.last()))
                .orElseThrow();

        Incumbent incumbent = new Incumbent(run, onGrid);
        Beams.best(run, onGrid, tuning, whole, earliest, firstSeed(run), (int) run.parameter(STARTS), incumbent::isOver)
                .or(() -> Beams.best(run, onGrid, tuning, whole, earliest, firstSeed(run), 1, () -> false))
                .ifPresent(mission -> {
                    incumbent.offer("beam", List.of(mission));
                    fly(run, onGrid, mission);
                });
    }

    /** A mission that flight cuts back may lose the debris that must go, and is then tried shorter. */
    private static void fly(SearchRun run, GridProblem onGrid, GridMission planned) {
        List<Visit> visits = onGrid.itinerary(planned).visits();
        int startId = visits.get(0).debrisId();
        int effort = run.flights().policy().hasTimeFor(3) ? FlyAndRepair.CAREFUL_EFFORT : 0;
        run.flights().run(new Attempt(List.of(new Itinerary(visits)), effort), (round, flown) -> {
            int count = visits.size() >> (round + 1);
            boolean lost = onGrid.problem.mustGo(startId)
                    && !flown.whole()
                    && !SearchProblem.removedBy(flown.missions()).contains(startId);
            return lost && count > 0
                    ? Optional.of(new Attempt(
                            List.of(new Itinerary(visits.subList(0, round == 0 ? visits.size() - 1 : count))), effort))
                    : Optional.empty();
        });
    }
}
