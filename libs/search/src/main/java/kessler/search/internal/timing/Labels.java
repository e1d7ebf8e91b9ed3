package kessler.search.internal.timing;

import java.util.Arrays;

/**
 * A route's labels from one of its ends. Those that a trial spoils are written to spare arrays, so that undoing the
 * trial costs nothing.
 */
final class Labels {
    private static final short[] NONE = {};

    private final Legs legs;
    private short[][] kept = {};
    private short[][] spare = {};
    private int keptCount;

    /** The first so many labels are up to date, and the first {@link #shared} of those are the kept ones. */
    private int valid;

    private int shared;

    Labels(Legs legs) {
        this.legs = legs;
    }

    int valid() {
        return valid;
    }

    short[] get(int index) {
        return index < shared ? kept[index] : spare[index];
    }

    /** The array in which to write the next label. */
    short[] append(int blocks, boolean inTrial) {
        if (valid == kept.length) {
            kept = grown(kept);
            spare = grown(spare);
        }
        short[][] store = inTrial ? spare : kept;
        if (store[valid].length < 2 * legs.pad() + blocks * MinPlus.BLOCK) {
            store[valid] = legs.newLabel(blocks + 1);
        }
        short[] label = store[valid++];
        if (!inTrial) {
            shared = valid;
            keptCount = valid;
        }
        return label;
    }

    private static short[][] grown(short[][] labels) {
        short[][] more = Arrays.copyOf(labels, labels.length + 16);
        Arrays.fill(more, labels.length, more.length, NONE);
        return more;
    }

    void keepOnly(int count) {
        valid = Math.min(valid, count);
        shared = Math.min(shared, count);
    }

    void commit() {
        for (int index = shared; index < valid; index++) {
            short[] old = kept[index];
            kept[index] = spare[index];
            spare[index] = old;
        }
        shared = valid;
        keptCount = valid;
    }

    void undo() {
        valid = keptCount;
        shared = keptCount;
    }
}
