package kessler.search.internal.anneal;

import java.util.SplittableRandom;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** Puts targets into a draft one at a time, each where it costs least, if that beats leaving it. */
final class Recreate {
    /** So many of the best-ranked places are priced exactly, unless their guess is this far above the best price. */
    private static final int PRICED = 5;

    private static final double HOPELESS_BY = 3;
    private static final double NOISE = 0.3;
    private static final int SKIP_ONE_IN = 50;

    /** A stop's kit and stay, as Δv, so that a light route wins among places with no detour. */
    private static final double STOP_MPS = 50;

    private static final int NEWCOMERS = 8;
    private static final int MOST_SCANNED = 400;
    private static final int POSITION_BITS = 8;

    private final Draft draft;
    private final Affinity affinity;
    private final SplittableRandom random;
    private final double unitMps;
    private final Shortlist places = new Shortlist(PRICED);
    private final Shortlist newcomers = new Shortlist(NEWCOMERS);
    private final int[] queue;
    private final double[] routePrices;
    private final double[] pricesPerMps;
    private double massPrice;

    Recreate(Draft draft, Affinity affinity, SplittableRandom random, double unitMps) {
        this.draft = draft;
        this.affinity = affinity;
        this.random = random;
        this.unitMps = unitMps;
        queue = new int[draft.targets()];
        routePrices = new double[draft.routes.length];
        pricesPerMps = new double[draft.routes.length];
    }

    /** Offers a place to what the trial has removed, and to some that were left before and lie near the seed. */
    void apply(int seed) {
        int count = draft.movedCount();
        for (int index = 0; index < count; index++) {
            queue[index] = draft.moved(index);
        }
        findNewcomers(seed);
        for (int rank = 0; rank < newcomers.size(); rank++) {
            queue[count++] = newcomers.item(rank);
        }
        massPrice = 0;
        for (int route = 0; route < routePrices.length; route++) {
            routePrices[route] = 0;
            reprice(route);
        }
        double noise = random.nextBoolean() ? NOISE : 0;
        while (count > 0) {
            int pick = random.nextInt(count);
            int target = queue[pick];
            queue[pick] = queue[--count];
            place(target, noise);
        }
    }

    private void findNewcomers(int seed) {
        newcomers.clear();
        int left = draft.leftCount();
        int epoch = epochOf(seed);
        int start = left > MOST_SCANNED ? random.nextInt(left) : 0;
        for (int index = 0; index < Math.min(left, MOST_SCANNED); index++) {
            int target = draft.left((start + index) % left);
            double mps = target == seed ? 0 : affinity.mps(seed, target, epoch);
            newcomers.offer(target, mps * (1 + 2 * random.nextDouble()) / (1e-9 + draft.prices.leaving(target)));
        }
    }

    /** Roughly when the seed was visited or, if it was not, any time in a route's window. */
    private int epochOf(int seed) {
        int index = draft.routeOf(seed);
        Route route = draft.routes[index == Draft.NOWHERE ? random.nextInt(draft.routes.length) : index];
        return index == Draft.NOWHERE
                ? route.firstEpoch() + random.nextInt(route.lastEpoch() - route.firstEpoch() + 1)
                : draft.epochOf(seed);
    }

    private void reprice(int index) {
        Route route = draft.routes[index];
        double price = draft.prices.route(route.size(), route.units());
        massPrice += price - routePrices[index];
        routePrices[index] = price;
        pricesPerMps[index] = draft.prices.slope(route.size() + 1, route.units()) / unitMps;
    }

    private void place(int target, double noise) {
        places.clear();
        for (int route = 0; route < routePrices.length; route++) {
            rank(target, route);
        }
        double least = draft.prices.leaving(target);
        double overBudget = draft.prices.overBudget(routePrices.length, massPrice);
        int best = -1;
        for (int rank = 0; rank < places.size(); rank++) {
            if (places.score(rank) > least + HOPELESS_BY) {
                break;
            }
            int index = places.item(rank) >> POSITION_BITS;
            Route route = draft.routes[index];
            int units = route.unitsWith(target, places.item(rank) & ((1 << POSITION_BITS) - 1));
            double extra = draft.prices.route(route.size() + 1, units) - routePrices[index];
            extra += draft.prices.overBudget(routePrices.length, massPrice + extra) - overBudget;
            if (noise > 0) {
                extra += Math.abs(extra) * noise * (2 * random.nextDouble() - 1);
            }
            if (extra < least && units < MinPlus.NEVER) {
                least = extra;
                best = places.item(rank);
            }
        }
        if (best >= 0) {
            draft.insert(target, best >> POSITION_BITS, best & ((1 << POSITION_BITS) - 1));
            reprice(best >> POSITION_BITS);
        }
    }

    /** Offers each place in this route to the shortlist, at a guess of its price. */
    private void rank(int target, int index) {
        Route route = draft.routes[index];
        int size = route.size();
        float before = 0;
        for (int position = 0; position <= size; position++) {
            float after = position < size ? affinity.mps(target, route.stop(position), route.epoch(position)) : 0;
            boolean inside = position > 0 && position < size;
            if (inside ? before + after < 2 * affinity.farMps() : before + after < affinity.farMps()) {
                float saved = inside
                        ? affinity.mps(
                                route.stop(position - 1),
                                route.stop(position),
                                (route.epoch(position - 1) + route.epoch(position)) / 2)
                        : 0;
                double score = (before + after - saved + STOP_MPS) * pricesPerMps[index];
                if (places.wants(score) && random.nextInt(SKIP_ONE_IN) > 0) {
                    places.offer(index << POSITION_BITS | position, score);
                }
            }
            before = after;
        }
    }
}
