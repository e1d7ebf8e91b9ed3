package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import kessler.search.internal.timing.EpochRange;

/**
 * A mission on the grid, with the shortest stays.
 *
 * @param stops the targets, by their index in the problem
 * @param epochs of the arrivals
 * @param mps the estimated Δv, with that of its launch and its end
 * @param span the arrivals, with the steps that the launch and the end take
 */
record GridMission(List<Integer> stops, List<Integer> epochs, double mps, EpochRange span) {
    int size() {
        return stops.size();
    }

    int first() {
        return span.first();
    }

    int last() {
        return span.last();
    }

    int lastStop() {
        return stops.get(size() - 1);
    }

    int lastArrival() {
        return epochs.get(size() - 1);
    }

    static List<Integer> with(List<Integer> values, int position, int value) {
        List<Integer> more = new ArrayList<>(values);
        more.add(position, value);
        return more;
    }

    static List<Integer> less(List<Integer> values, int position) {
        List<Integer> fewer = new ArrayList<>(values);
        fewer.remove(position);
        return fewer;
    }
}
