package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;

/**
 * A mission on the grid, with the shortest stays.
 *
 * @param stops the targets, by their index in the problem
 * @param epochs of the arrivals
 * @param mps the estimated Δv
 */
record Sortie(List<Integer> stops, List<Integer> epochs, double mps) {
    static Sortie alone(int target, int epoch) {
        return new Sortie(List.of(target), List.of(epoch), 0);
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

    Stretch span() {
        return new Stretch(first(), last());
    }

    Sortie then(int target, int epoch, double legMps) {
        return new Sortie(with(stops, size(), target), with(epochs, size(), epoch), mps + legMps);
    }

    /** The epochs and the Δv are as before, until it is timed again. */
    Sortie without(int position) {
        return new Sortie(less(stops, position), less(epochs, position), mps);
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
