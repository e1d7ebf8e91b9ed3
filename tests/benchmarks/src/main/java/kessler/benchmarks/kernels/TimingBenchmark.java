package kessler.benchmarks.kernels;

import java.util.SplittableRandom;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.ScalarMinPlus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One leg of a mission's timing: nine durations over a window of four blocks. */
@State(Scope.Thread)
public class TimingBenchmark {
    private static final MinPlus SCALAR = new ScalarMinPlus();
    private static final int BLOCKS = 4;
    private static final int PAD = 10;
    private static final int[] SHIFTS = {-2, -3, -4, -5, -6, -7, -8, -9, -10};

    private final short[] costs = random(9 * MinPlus.BLOCK);
    private final short[] in = random(PAD + BLOCKS * MinPlus.BLOCK);
    private final short[] out = new short[in.length];

    public TimingBenchmark() {}

    private static short[] random(int length) {
        SplittableRandom random = new SplittableRandom(length);
        short[] values = new short[length];
        for (int index = 0; index < length; index++) {
            values[index] = (short) random.nextInt(4000);
        }
        return values;
    }

    @Benchmark
    public short[] vector() {
        return step(MinPlus.FASTEST);
    }

    @Benchmark
    public short[] scalar() {
        return step(SCALAR);
    }

    private short[] step(MinPlus kernel) {
        for (int at = PAD; at < in.length; at += MinPlus.BLOCK) {
            kernel.step(in, SHIFTS, costs, out, at);
        }
        return out;
    }
}
