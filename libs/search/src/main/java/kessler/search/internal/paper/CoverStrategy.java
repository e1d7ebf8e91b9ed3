package kessler.search.internal.paper;

import java.util.List;
import java.util.Map;
import kessler.orbits.InputException;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Parameter;

/** The strategies that choose a campaign from a {@link Pool} of missions. */
final class CoverStrategy extends PaperStrategy {
    static final Parameter RELAXED = new Parameter(
            "relaxed", "1 lets missions share debris, and repairs that; 0 keeps them disjoint", 1, 0, 1, true);
    static final Parameter NODES = new Parameter("nodes", "Nodes of SCIP's search tree, at most", 200, 1, 1e9, true);
    static final Parameter SOLVE = new Parameter(
            "solveSeconds", "SCIP's time for one programme, at most, under a time limit", 120, 0.01, 1e6, false);
    static final Parameter FIRST =
            new Parameter("first", "Long missions to fix before the set cover", 4, 0, 1000, true);
    static final Parameter FIRST_WIDTH =
            new Parameter("firstWidth", "The width of the beam search for those", 100, 1, 1000, true);
    static final Parameter STARTS =
            new Parameter("starts", "Start debris to try for each of those, chosen at random", 40, 1, 5000, true);
    static final Parameter LAST_DEBRIS =
            new Parameter("lastDebris", "1 lets the set cover choose the last debris of those", 1, 0, 1, true);
    static final Parameter PATIENCE =
            new Parameter("patience", "Rounds with no gain after which the search ends", 3, 0, 1e6, true);

    private static final List<Parameter> POOL = List.of(Tuning.WIDTH, Pool.EPOCHS, Pool.KEEP, Pool.SLOTS);
    private static final List<Parameter> PROGRAMME = List.of(RELAXED, NODES, SOLVE);
    private static final List<Parameter> FIRST_MISSIONS = List.of(FIRST, FIRST_WIDTH, STARTS, LAST_DEBRIS, PATIENCE);

    private CoverStrategy(String name, String summary, List<List<Parameter>> parameters) {
        super(name, summary, parameters.stream().flatMap(List::stream).toList());
    }

    static CoverStrategy programme() {
        return new CoverStrategy(
                "set-cover",
                "A pool of missions by beam search, an integer programme on SCIP to choose among them, and a repair",
                List.of(POOL, PROGRAMME));
    }

    static CoverStrategy greedy() {
        return new CoverStrategy(
                "greedy-cover",
                "A pool of missions by beam search, from which the one that adds most is taken in turn, and a repair",
                List.of(POOL));
    }

    static CoverStrategy hybrid() {
        return new CoverStrategy(
                "hybrid",
                "A few long missions by beam search, then set-cover on the rest",
                List.of(FIRST_MISSIONS, POOL, PROGRAMME));
    }

    @Override
    public void check(SearchProblem problem, Map<String, Double> given) {
        super.check(problem, given);
        int targets = problem.targets().size();
        long epochs = (long) Pool.EPOCHS.in(given);
        long keep = (long) Pool.KEEP.in(given);
        if (targets * epochs * keep > Pool.MOST_MISSIONS) {
            throw new InputException("strategy " + name() + " would pool " + targets + " objects × " + epochs
                    + " epochs × " + keep + " missions, and the limit is " + Pool.MOST_MISSIONS
                    + ". Lower the parameter epochs to " + Pool.MOST_MISSIONS / (targets * keep)
                    + ", or filter the catalogue");
        }
    }

    @Override
    public long memoryBytes(SearchProblem problem, Map<String, Double> given) {
        return (long) (Pool.MISSION_BYTES
                * Pool.EPOCHS.in(given)
                * Pool.KEEP.in(given)
                * problem.targets().size());
    }

    /** Only the hybrid's first missions depend on the seed. The others go again only if flight asks for more reserve. */
    @Override
    public void plan(SearchRun run) {
        boolean hybrid = parameters().contains(FIRST) && run.parameter(FIRST) > 0;
        Tuning given = Tuning.of(run, run.parameter(Tuning.WIDTH));
        Incumbent incumbent = new Incumbent(run, new GridProblem(run.problem(), given.reserve()));
        double patience = hybrid ? run.parameter(PATIENCE) : PATIENCE.defaultValue();
        double roundS = 0;
        int idle = 0;
        while (incumbent.attemptsLeft(Integer.MAX_VALUE) > 0
                && (incumbent.isEmpty() || (!incumbent.isOver() && incumbent.searchS() > roundS / 2))) {
            double startS = run.termination().elapsedS();
            Merit before = incumbent.merit();
            Tuning tuning = incumbent.wary(given);
            CoverRound round = new CoverRound(run, tuning, incumbent, firstSeed(run) + incumbent.attempts());
            incumbent.offer("cover", round.campaign(hybrid, parameters().contains(RELAXED)));
            roundS = run.termination().elapsedS() - startS;
            incumbent.count(1);
            incumbent.fly();
            idle++;
            if (incumbent.merit().beats(before)) {
                round.figures().forEach(run::figure);
                idle = 0;
            }
            if (idle >= patience || incumbent.isEmpty() || (!hybrid && tuning.equals(incumbent.wary(given)))) {
                break;
            }
        }
        incumbent.finish();
    }
}
