package kessler.search.internal.timing;

/** The kernel in plain loops. */
public final class ScalarMinPlus implements MinPlus {
    @Override
    public void step(short[] in, int[] shifts, short[] costs, short[] out, int at) {
        for (int lane = 0; lane < BLOCK; lane += 2) {
            int even = NEVER;
            int odd = NEVER;
            for (int duration = 0; duration < shifts.length; duration++) {
                int source = at + shifts[duration] + lane;
                int cost = duration * BLOCK + lane;
                even = Math.min(even, in[source] + costs[cost]);
                odd = Math.min(odd, in[source + 1] + costs[cost + 1]);
            }
            out[at + lane] = (short) even;
            out[at + lane + 1] = (short) odd;
        }
    }

    @Override
    public int meet(short[] a, short[] b, int from, int blocks) {
        int least = NEVER;
        for (int at = from; at < from + blocks * BLOCK; at++) {
            least = Math.min(least, a[at] + b[at]);
        }
        return least;
    }
}
