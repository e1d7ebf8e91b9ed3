package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.search.internal.Job;

/** The first missions of the hybrid strategy: each is the longest of many beam searches, and is then kept. */
final class Head {
    private final Setting setting;
    private final List<Sortie> missions = new ArrayList<>();
    private final List<Pool.Ending> endings = new ArrayList<>();
    private Remainder left;

    Head(Setting setting) {
        this.setting = setting;
        left = Remainder.whole(setting);
    }

    List<Sortie> missions() {
        return missions;
    }

    List<Pool.Ending> endings() {
        return endings;
    }

    Remainder left() {
        return left;
    }

    /** Adds up to so many missions, each the best from so many random starts. */
    void grow(Job job, Tuning tuning, int count, int starts, long seed, BooleanSupplier abandon) {
        while (missions.size() < count && left.hasRoom()) {
            int track = left.roomiest();
            Beams beams = new Beams(tuning, left, left.stretches().get(track), 0, 1, true, seed + missions.size());
            Optional<Sortie> best = Beams.best(job, setting, beams, starts, abandon);
            if (best.isEmpty()) {
                return;
            }
            missions.add(best.get());
            left = left.after(setting, track, best.get());
        }
    }

    /**
     * The last-debris option: cuts the last leg off each mission, and opens its target again. That leg, and each other
     * that fits the tank and ends no later, becomes an ending for the set cover to choose from.
     */
    void loosenEnds(Tuning tuning) {
        left = left.reopening(missions.stream()
                .filter(mission -> mission.size() > 1)
                .map(Sortie::lastStop)
                .toList());
        double[] limitsMps = setting.limitsMps(Setting.NO_LIMIT_MEUR);
        for (int number = 0; number < missions.size(); number++) {
            Sortie whole = missions.get(number);
            if (whole.size() == 1) {
                continue;
            }
            Sortie stem = setting.estimated(whole.without(whole.size() - 1));
            missions.set(number, stem);
            left = left.refunded(setting.outlayMeur(whole) - setting.outlayMeur(stem));
            endings.add(new Pool.Ending(number, stem, whole));
            for (Hops.Hop hop :
                    new Hops(setting, tuning, left.open(), whole.last()).from(stem.lastStop(), stem.last())) {
                Sortie other = stem.then(hop.target(), hop.epoch(), hop.mps());
                if (hop.target() != whole.lastStop() && other.mps() <= limitsMps[other.size()]) {
                    endings.add(new Pool.Ending(number, stem, other));
                }
            }
        }
    }
}
