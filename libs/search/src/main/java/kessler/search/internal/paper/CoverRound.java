package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;

/** One pass from nothing to a repaired cover: the first missions, the pool, the choice and the repair. */
final class CoverRound {
    /** Of the time for search that is left when each begins. */
    private static final double HEAD_SHARE = 0.3;

    private static final double POOL_SHARE = 0.5;
    private static final double SOLVE_SHARE = 0.85;

    private final Job job;
    private final Setting setting;
    private final Incumbent incumbent;
    private final Tuning tuning;
    private final long seed;
    private final Map<String, Double> figures = new TreeMap<>();

    CoverRound(Job job, Tuning tuning, Incumbent incumbent, long seed) {
        this.job = job;
        this.tuning = tuning;
        this.incumbent = incumbent;
        this.seed = new SplittableRandom(seed).nextLong();
        setting = new Setting(job.problem(), tuning.reserve());
    }

    Map<String, Double> figures() {
        return figures;
    }

    /**
     * If the job is stopped before there is a pool, the incremental search completes the campaign.
     *
     * @param hybrid whether to fix some missions first
     * @param exact whether SCIP chooses, or the greedy cover
     */
    List<Sortie> campaign(boolean hybrid, boolean exact) {
        Head head = new Head(setting);
        if (hybrid) {
            Tuning wide = incumbent.wary(Tuning.of(job, whole(CoverStrategy.FIRST_WIDTH)));
            head.grow(job, wide, whole(CoverStrategy.FIRST), whole(CoverStrategy.STARTS), seed, after(HEAD_SHARE));
        }
        List<Sortie> plain = new ArrayList<>(head.missions());
        Remainder afterPlain = head.left();
        if (hybrid && whole(CoverStrategy.LAST_DEBRIS) > 0) {
            head.loosenEnds(tuning);
        }
        Pool pool = new Pool(setting, head.left(), whole(Pool.SLOTS));
        pool.gather(job, tuning, seed, after(POOL_SHARE));
        if (pool.found() == 0 || job.stopRequested()) {
            plain.addAll(Incremental.fill(setting, tuning, afterPlain, seed));
            return plain;
        }
        Cover cover = pool.cover(head.endings(), exact && whole(CoverStrategy.RELAXED) == 0);
        figures.put("poolMissions", (double) pool.found());
        figures.put("poolDebris", (double) cover.leavingMeur().size());
        List<Sortie> chosen = missions(head, pool.missions(), exact ? solved(cover) : GreedyCover.of(cover));
        figures.put("coverLaunches", (double) chosen.size());
        figures.put("coverRemoved", (double) chosen.stream()
                .flatMap(mission -> mission.stops().stream())
                .distinct()
                .count());
        Repair repair = new Repair(setting, List.of(), chosen);
        repair.mendCover(incumbent::mustHurry);
        figures.put("duplicatesAtEnds", (double) repair.droppedAtEnds());
        figures.put("duplicatesInMiddles", (double) repair.droppedInMiddles());
        return repair.campaign();
    }

    private List<Integer> solved(Cover cover) {
        double seconds = job.allowance().isTimed()
                ? Math.min(job.parameter(CoverStrategy.SOLVE.name()), SOLVE_SHARE * incumbent.searchS())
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

    private static List<Sortie> missions(Head head, List<Sortie> pooled, List<Integer> columns) {
        List<Sortie> missions = new ArrayList<>(head.missions());
        for (int column : columns) {
            if (column < pooled.size()) {
                missions.add(pooled.get(column));
            } else {
                Pool.Ending ending = head.endings().get(column - pooled.size());
                missions.set(ending.mission(), ending.whole());
            }
        }
        return missions;
    }

    /** Comes true when this share of the time for search is gone, or the job is stopped. */
    private BooleanSupplier after(double share) {
        double restS = job.allowance().isTimed() ? (1 - share) * incumbent.searchS() : 0;
        return () -> incumbent.isOver() || incumbent.searchS() < restS;
    }

    private int whole(Parameter parameter) {
        return (int) job.parameter(parameter.name());
    }
}
