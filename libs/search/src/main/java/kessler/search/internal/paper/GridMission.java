package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import kessler.search.internal.timing.EpochRange;

/**
 * A mission on the grid, with the shortest stays.
 *
 * @param stops the targets, by their index in the problem
 * @param epochs of the arrivals
 * @param mps the estimated Δv
 */
record GridMission(List<Integer> stops, List<Integer> epochs, double mps) {
    static GridMission alone(int target, int epoch) {
        return new GridMission(List.of(target), List.of(epoch), 0);
    }

    int size() {
        return stops.size();
    }

    int first() {
        return epochs.get(0);
    }

    int last() {
        return epochs.get(size() - 1);
    }

    int lastStop() {
        return stops.get(size() - 1);
    }

    EpochRange span() {
        return new EpochRange(first(), last());
    }

    GridMission then(int target, int epoch, double legMps) {
        return new GridMission(with(stops, size(), target), with(epochs, size(), epoch), mps + legMps);
    }

    /** The epochs and the Δv are as before, until it is timed again. */
    GridMission without(int position) {
        return new GridMission(less(stops, position), less(epochs, position), mps);
    }

    static List<Integer> with(List<Integer> values, int position, int value) {
        List<Integer> more = new ArrayList<>(values);
        more.add(position, value);
        return more;
    }

    private static List<Integer> less(List<Integer> values, int position) {
        List<Integer> fewer = new ArrayList<>(values);
        fewer.remove(position);
        return fewer;
    }
}
