package kessler.search.internal.paper;

import java.util.Comparator;
import java.util.List;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.CampaignFlight;
import kessler.search.internal.Job;
import kessler.search.internal.Problem;

/** One mission, the best from the start of the window. If the rules say that debris must go, it starts at one. */
final class BeamStrategy extends PaperStrategy {
    private static final Parameter STARTS =
            new Parameter("starts", "Start debris to try, chosen at random", 123, 1, 5000, true);

    private static final int EFFORT = 3;

    BeamStrategy() {
        super("beam", "One mission, the longest that a beam search finds", List.of(Tuning.width(100), STARTS));
    }

    @Override
    public void plan(Job job) {
        Tuning tuning = Tuning.of(job);
        Setting setting = new Setting(job.problem(), tuning.reserve());
        Remainder whole = Remainder.whole(setting);
        if (!whole.hasRoom()) {
            return;
        }
        Stretch earliest = whole.stretches().stream()
                .filter(stretch -> stretch.epochs() > 0)
                .min(Comparator.comparingInt(Stretch::first).thenComparingInt(stretch -> -stretch.last()))
                .orElseThrow();
        Beams beams = new Beams(tuning, whole, earliest, 0, 1, true, firstSeed(job));
        Incumbent incumbent = new Incumbent(job, setting);
        Beams.best(job, setting, beams, (int) job.parameter(STARTS.name()), incumbent::isOver)
                .or(() -> Beams.best(job, setting, beams, 1, () -> false))
                .ifPresent(mission -> {
                    incumbent.offer("beam", List.of(mission));
                    fly(job, setting, mission);
                });
    }

    /** A mission that flight cuts back may lose the debris that must go, and is then tried shorter. */
    private static void fly(Job job, Setting setting, Sortie planned) {
        Sortie mission = planned;
        while (job.flies()) {
            int effort = job.stopRequested() || job.allowance().leftS() < mission.size() ? 0 : EFFORT;
            CampaignFlight.Result result = job.fly(List.of(setting.itinerary(mission)), effort, () -> false);
            int start = mission.stops().get(0);
            if (!setting.mustGo(start)
                    || mission.size() == 1
                    || Problem.removedBy(result.missions()).contains(setting.id(start))) {
                return;
            }
            mission = mission.without(mission.size() - 1);
        }
    }
}
