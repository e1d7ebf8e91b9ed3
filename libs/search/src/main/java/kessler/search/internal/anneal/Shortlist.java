package kessler.search.internal.anneal;

/** The few items with the lowest scores, in order. */
final class Shortlist {
    private final int[] items;
    private final double[] scores;
    private int size;

    Shortlist(int capacity) {
        items = new int[capacity];
        scores = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    boolean wants(double score) {
        return size < items.length || score < scores[size - 1];
    }

    void offer(int item, double score) {
        if (!wants(score)) {
            return;
        }
        int place = size < items.length ? size++ : size - 1;
        while (place > 0 && scores[place - 1] > score) {
            items[place] = items[place - 1];
            scores[place] = scores[place - 1];
            place--;
        }
        items[place] = item;
        scores[place] = score;
    }

    int size() {
        return size;
    }

    int item(int rank) {
        return items[rank];
    }

    double score(int rank) {
        return scores[rank];
    }
}
