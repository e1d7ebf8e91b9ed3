package kessler.search.internal.timing;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API. */
final class VectorMinPlus implements MinPlus {
    private static final VectorSpecies<Short> LANES =
            ShortVector.SPECIES_PREFERRED.length() > BLOCK ? ShortVector.SPECIES_512 : ShortVector.SPECIES_PREFERRED;

    @Override
    public void step(short[] in, int[] shifts, short[] costs, short[] out, int at) {
        for (int lane = 0; lane < BLOCK; lane += LANES.length()) {
            ShortVector least = ShortVector.broadcast(LANES, NEVER);
            for (int duration = 0; duration < shifts.length; duration++) {
                least = least.min(ShortVector.fromArray(LANES, in, at + shifts[duration] + lane)
                        .add(ShortVector.fromArray(LANES, costs, duration * BLOCK + lane)));
            }
            least.intoArray(out, at + lane);
        }
    }

    @Override
    public int meet(short[] a, short[] b, int from, int blocks) {
        ShortVector least = ShortVector.broadcast(LANES, NEVER);
        for (int at = from; at < from + blocks * BLOCK; at += LANES.length()) {
            least = least.min(ShortVector.fromArray(LANES, a, at).add(ShortVector.fromArray(LANES, b, at)));
        }
        // Reducing shorts is slow on JDK 17. No label is negative, so pairs of them can be read as ints.
        IntVector pairs = least.reinterpretAsInts();
        return pairs.and(0xffff).min(pairs.lanewise(VectorOperators.LSHR, 16)).reduceLanes(VectorOperators.MIN);
    }
}
