package kessler.search.internal.anneal;

import java.util.SplittableRandom;
import kessler.search.internal.timing.Route;

/** Cuts strings of stops out of the routes that pass closest to one target, and sometimes moves their windows. */
final class Ruin {
    static int LONGEST = Integer.getInteger("longest", 12);
    static int ROUTES = Integer.getInteger("routes", 3);
    static int SHIFT = Integer.getInteger("shift", 20);
    static int SKEW = Integer.getInteger("skew", 0);
    static int ENDS = Integer.getInteger("ends", 0);
    static int SPLIT = Integer.getInteger("split", 0);

    private final Draft draft;
    private final Affinity affinity;
    private final SplittableRandom random;
    private final int mostShiftSteps;
    private final Shortlist closest = new Shortlist(ROUTES);
    private final int[] nearestPositions;
    private int seed;

    Ruin(Draft draft, Affinity affinity, SplittableRandom random, int legSteps) {
        this.draft = draft;
        this.affinity = affinity;
        this.random = random;
        mostShiftSteps = 3 * legSteps / 2;
        nearestPositions = new int[draft.routes.length];
    }

    void apply() {
        seed = pickSeed();
        closest.clear();
        for (int index = 0; index < draft.routes.length; index++) {
            Route route = draft.routes[index];
            double leastMps = Double.POSITIVE_INFINITY;
            int start = route.size() == 0 ? 0 : random.nextInt(route.size());
            for (int count = 0; count < route.size(); count++) {
                int position = start + count < route.size() ? start + count : start + count - route.size();
                int stop = route.stop(position);
                double mps = stop == seed ? 0 : affinity.mps(seed, stop, route.epoch(position));
                if (mps < leastMps) {
                    leastMps = mps;
                    nearestPositions[index] = position;
                }
            }
            if (route.size() > 0) {
                closest.offer(index, leastMps * (1 + random.nextDouble()));
            }
        }
        int count = Math.min(closest.size(), 1 + random.nextInt(ROUTES));
        int longest = SKEW == 0 ? LONGEST : 1 + random.nextInt(LONGEST);
        for (int rank = 0; rank < count; rank++) {
            cut(closest.item(rank), longest);
        }
        if (count > 0 && random.nextInt(100) < SHIFT) {
            draft.calendar.shiftBoundaries(closest.item(random.nextInt(count)), mostShiftSteps, random);
        }
    }

    /** The target round which the last ruin was made. */
    int seed() {
        return seed;
    }

    private int pickSeed() {
        if (draft.leftCount() > 0 && random.nextInt(8) == 0) {
            return draft.left(random.nextInt(draft.leftCount()));
        }
        int target = random.nextInt(draft.targets());
        Route route = draft.routes[random.nextInt(draft.routes.length)];
        return draft.routeOf(target) != Draft.NOWHERE || route.size() == 0
                ? target
                : route.stop(random.nextInt(route.size()));
    }

    private void cut(int route, int longest) {
        int size = draft.routes[route].size();
        int length = 1 + random.nextInt(Math.min(size, longest));
        int start = nearestPositions[route] - random.nextInt(length);
        if (length > 3 && random.nextInt(100) < ENDS) {
            start = 2 * start + length < size ? 0 : size;
        }
        start = Math.max(0, Math.min(size - length, start));
        if (length > 2 && random.nextInt(100) < SPLIT) {
            int spared = 1 + random.nextInt(length - 2);
            int head = 1 + random.nextInt(length - spared - 1);
            draft.remove(route, start + head + spared, length - head - spared);
            length = head;
        }
        draft.remove(route, start, length);
    }
}
