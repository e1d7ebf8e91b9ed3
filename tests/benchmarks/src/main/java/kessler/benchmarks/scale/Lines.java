package kessler.benchmarks.scale;

import java.util.Locale;

/** What the benchmarks of a stack print. */
final class Lines {
    private Lines() {}

    @SuppressWarnings("AnnotateFormatMethod")
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
