package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.SplittableRandom;
import kessler.search.internal.model.CostModel;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Tempo;

/** Cuts strings of stops out of the routes that pass closest to one target, and sometimes moves their windows. */
final class Ruin {
    /** The most stops that a route loses as it is handed time. */
    private static final int TAKERS_CUT = 2;

    private final Draft draft;
    private final RoughDeltaV rough;
    private final SplittableRandom random;
    private final Panels panels;
    private final boolean haste;
    private final boolean urgency;
    private final int mostShiftSteps;
    private final Shortlist closest = new Shortlist(HEURISTICS.moves().missionsCut());
    private final int[] nearestPositions;
    private int seed;

    Ruin(Draft draft, RoughDeltaV rough, Panels panels, CostModel costs, SplittableRandom random, int legSteps) {
        this.panels = panels;
        haste = costs.daysCost();
        urgency = costs.worthFalls();
        this.draft = draft;
        this.rough = rough;
        this.random = random;
        mostShiftSteps = 3 * legSteps / 2;
        nearestPositions = new int[draft.routes.length];
    }

    void apply() {
        if (random.nextDouble() >= HEURISTICS.moves().handoverShare() || !handOver()) {
            cutRoundSeed();
        }
    }

    /**
     * Cuts the stops on one side of a boundary, and gives their time to the route on the other, which loses a few too.
     * A cut and a shift that are drawn apart seldom match.
     *
     * @return false if the boundary that was drawn has no such move
     */
    private boolean handOver() {
        int early = random.nextInt(draft.routes.length);
        if (!draft.calendar.sharesWithNext(early)) {
            return false;
        }
        boolean tail = random.nextBoolean();
        int giver = tail ? early : early + 1;
        int taker = tail ? early + 1 : early;
        Route route = draft.routes[giver];
        if (route.size() < 2 || route.pinned() > 0) {
            return false;
        }
        int count = 1 + random.nextInt(Math.min(route.size(), HEURISTICS.moves().longestCut()) - 1);
        int steps = tail
                ? route.epoch(route.size() - 1 - count) - route.lastEpoch()
                : route.epoch(count) - route.firstEpoch();
        seed = route.stop(tail ? route.size() - 1 : 0);
        cutEnd(giver, tail, count);
        if (draft.routes[taker].pinned() == 0) {
            cutEnd(taker, !tail, Math.min(draft.routes[taker].size(), random.nextInt(TAKERS_CUT + 1)));
        }
        draft.calendar.shift(early, early + 1, steps);
        return true;
    }

    private void cutEnd(int route, boolean tail, int count) {
        if (count > 0) {
            draft.remove(route, tail ? draft.routes[route].size() - count : 0, count);
        }
    }

    private void cutRoundSeed() {
        seed = pickSeed();
        closest.clear();
        for (int index = 0; index < draft.routes.length; index++) {
            Route route = draft.routes[index];
            double leastMps = Double.POSITIVE_INFINITY;
            int start = route.size() == 0 ? 0 : random.nextInt(route.size());
            for (int count = 0; count < route.size(); count++) {
                int position = start + count < route.size() ? start + count : start + count - route.size();
                int stop = route.stop(position);
                double mps = stop == seed ? 0 : rough.mps(seed, stop, route.epoch(position));
                if (mps < leastMps) {
                    leastMps = mps;
                    nearestPositions[index] = position;
                }
            }
            if (route.size() > 0) {
                closest.offer(index, leastMps * (1 + random.nextDouble()));
            }
        }
        int count =
                Math.min(closest.size(), 1 + random.nextInt(HEURISTICS.moves().missionsCut()));
        for (int rank = 0; rank < count; rank++) {
            cut(closest.item(rank));
        }
        if (count > 0 && random.nextDouble() < HEURISTICS.moves().shiftShare()) {
            draft.calendar.shiftBoundaries(closest.item(random.nextInt(count)), mostShiftSteps, random);
        }
        if (count > 0) {
            retime(draft.routes[closest.item(0)]);
        }
    }

    /** Now and then changes its tempo, if that can matter. A route that is empty begins its life anywhere. */
    private void retime(Route route) {
        int spareSteps = route.lastEpoch() - route.firstEpoch() - route.lifeSteps();
        if ((haste || urgency || spareSteps > 0)
                && random.nextInt(HEURISTICS.moves().retimeOneIn()) == 0) {
            Tempo old = route.tempo();
            int from = route.size() == 0 && spareSteps > 0
                    ? route.firstEpoch() + random.nextInt(spareSteps + 1)
                    : route.life().first()
                            + (int) Math.round(mostShiftSteps * random.nextDouble(-1, 1) * random.nextDouble());
            route.setTempo(new Tempo(haste ? near(old.haste()) : 0, urgency ? near(old.urgency()) : 0, from));
        }
    }

    private int near(int level) {
        return level + (int) Math.round(Tempo.TOP_LEVEL / 2.0 * random.nextDouble(-1, 1) * random.nextDouble());
    }

    /** The target round which the last ruin was made. */
    int seed() {
        return seed;
    }

    private int pickSeed() {
        if (draft.leftCount() > 0 && random.nextInt(HEURISTICS.moves().leftSeedOneIn()) == 0) {
            int[] panel = panels.draw(random);
            return panel.length > 0
                    ? panel[random.nextInt(panel.length)]
                    : draft.left(random.nextInt(draft.leftCount()));
        }
        int stop = random.nextBoolean() ? besideDearLeg() : Draft.NOWHERE;
        if (stop != Draft.NOWHERE) {
            return stop;
        }
        int target = random.nextInt(draft.objects());
        Route route = draft.routes[random.nextInt(draft.routes.length)];
        return draft.routeOf(target) != Draft.NOWHERE || route.size() == 0
                ? target
                : route.stop(random.nextInt(route.size()));
    }

    /** A stop at either end of the dearest of a few legs, if the draws meet any. */
    private int besideDearLeg() {
        int stop = Draft.NOWHERE;
        float mostMps = -1;
        for (int draw = 0; draw < HEURISTICS.moves().legsDrawn(); draw++) {
            Route route = draft.routes[random.nextInt(draft.routes.length)];
            if (route.size() > 1) {
                int position = 1 + random.nextInt(route.size() - 1);
                float mps = rough.mps(route.stop(position - 1), route.stop(position), route.epoch(position));
                stop = mps > mostMps ? route.stop(position - random.nextInt(2)) : stop;
                mostMps = Math.max(mostMps, mps);
            }
        }
        return stop;
    }

    private void cut(int route) {
        int size = draft.routes[route].size();
        int pinned = draft.routes[route].pinned();
        if (size == pinned) {
            return;
        }
        int length =
                1 + random.nextInt(Math.min(size - pinned, HEURISTICS.moves().longestCut()));
        int start = nearestPositions[route] - random.nextInt(length);
        start = Math.max(pinned, Math.min(size - length, start));
        draft.remove(route, start, length);
    }
}
