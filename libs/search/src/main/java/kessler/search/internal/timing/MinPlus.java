package kessler.search.internal.timing;

/**
 * The kernel of the timing: min-plus products on labels, {@link #BLOCK} epochs at a time. A label holds the least Δv
 * by epoch, in the table's units, and never more than {@link #NEVER}, so that the sum of two fits a {@code short}.
 */
public interface MinPlus {
    int BLOCK = 32;
    short NEVER = 16_000;

    /** The vector form where the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    MinPlus FASTEST = fastest();

    /** Each {@code out[at + lane]} becomes the least {@code in[at + shifts[d] + lane] + costs[d][lane]}. */
    void step(short[] in, int[] shifts, short[] costs, short[] out, int at);

    /** The least {@code a[i] + b[i]} over so many blocks. */
    int meet(short[] a, short[] b, int from, int blocks);

    private static MinPlus fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new ScalarMinPlus();
        }
        try {
            // By name, because that class is compiled apart: javac warns of any use of an incubating module.
            return Class.forName(MinPlus.class.getPackageName() + ".VectorMinPlus")
                    .asSubclass(MinPlus.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return new ScalarMinPlus();
        }
    }
}
