package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import kessler.search.internal.SearchRun;
import kessler.search.internal.cover.Cover;
import kessler.search.internal.cover.CoverProgramme;
import kessler.search.internal.cover.GreedyCover;
import kessler.search.job.Parameter;

/** One pass from nothing to a repaired cover: the first missions, the pool, the choice and the repair. */
final class CoverRound {
    /** Of the time for search that is left when each begins. */
    private static final double FIRST_SHARE = 0.3;

    private static final double POOL_SHARE = 0.5;
    private static final double SOLVE_SHARE = 0.85;

    private final SearchRun run;
    private final GridProblem onGrid;
    private final Incumbent incumbent;
    private final Tuning tuning;
    private final long seed;
    private final Map<String, Double> figures = new TreeMap<>();

    CoverRound(SearchRun run, Tuning tuning, Incumbent incumbent, long seed) {
        this.run = run;
        this.tuning = tuning;
        this.incumbent = incumbent;
        this.seed = new SplittableRandom(seed).nextLong();
        onGrid = new GridProblem(run.problem(), tuning.reserve());
    }

    Map<String, Double> figures() {
        return figures;
    }

    /**
     * If the run is stopped before there is a pool, the incremental search completes the campaign.
     *
     * @param hybrid whether to fix some missions first
     * @param exact whether SCIP chooses, or the greedy cover
     */
    List<GridMission> campaign(boolean hybrid, boolean exact) {
        FirstMissions firstMissions = new FirstMissions(onGrid);
        if (hybrid) {
            Tuning wide = incumbent.wary(Tuning.of(run, whole(CoverStrategy.FIRST_WIDTH)));
            firstMissions.grow(
                    run, wide, whole(CoverStrategy.FIRST), whole(CoverStrategy.STARTS), seed, after(FIRST_SHARE));
        }
        List<GridMission> plain = new ArrayList<>(firstMissions.missions());
        Remainder afterPlain = firstMissions.left();
        if (hybrid && whole(CoverStrategy.LAST_DEBRIS) > 0) {
            firstMissions.loosenEnds(tuning);
        }
        Pool pool = new Pool(onGrid, firstMissions.left(), whole(Pool.SLOTS));
        pool.gather(run, tuning, seed, after(POOL_SHARE));
        if (pool.found() == 0 || run.stopRequested()) {
            plain.addAll(Incremental.fill(onGrid, tuning, afterPlain, seed, incumbent::mustHurry));
            return plain;
        }
        Cover cover = pool.cover(firstMissions.endings(), exact && whole(CoverStrategy.RELAXED) == 0);
        figures.put("poolMissions", (double) pool.found());
        figures.put("poolDebris", (double) cover.leavingMeur().size());
        List<GridMission> chosen =
                missions(firstMissions, pool.missions(), exact ? solved(cover) : GreedyCover.of(cover));
        figures.put("coverLaunches", (double) chosen.size());
        figures.put("coverRemoved", (double) chosen.stream()
                .flatMap(mission -> mission.stops().stream())
                .distinct()
                .count());
        Repair repair = new Repair(onGrid, List.of(), chosen);
        repair.mendCover(incumbent::mustHurry);
        figures.put("duplicatesAtEnds", (double) repair.droppedAtEnds());
        figures.put("duplicatesInMiddles", (double) repair.droppedInMiddles());
        return repair.campaign();
    }

    private List<Integer> solved(Cover cover) {
        double seconds = run.termination().isTimed()
                ? Math.min(run.parameter(CoverStrategy.SOLVE), SOLVE_SHARE * incumbent.searchS())
                : Double.POSITIVE_INFINITY;
        CoverProgramme.Solution solution =
                CoverProgramme.solve(cover, whole(CoverStrategy.NODES), seconds, incumbent::isOver);
        figures.put("variables", (double) solution.variables());
        figures.put("constraints", (double) solution.constraints());
        figures.put("objectiveMeur", solution.costMeur());
        figures.put("boundMeur", solution.boundMeur());
        figures.put("gap", solution.gap());
        return solution.chosen();
    }

    private static List<GridMission> missions(
            FirstMissions firstMissions, List<GridMission> pooled, List<Integer> columns) {
        List<GridMission> missions = new ArrayList<>(firstMissions.missions());
        for (int column : columns) {
            if (column < pooled.size()) {
                missions.add(pooled.get(column));
            } else {
                Pool.Ending ending = firstMissions.endings().get(column - pooled.size());
                missions.set(ending.mission(), ending.whole());
            }
        }
        return missions;
    }

    /** Comes true when this share of the time for search is gone, or the run is stopped. */
    private BooleanSupplier after(double share) {
        double restS = run.termination().isTimed() ? (1 - share) * incumbent.searchS() : 0;
        return () -> incumbent.isOver() || incumbent.searchS() < restS;
    }

    private int whole(Parameter parameter) {
        return (int) run.parameter(parameter);
    }
}
