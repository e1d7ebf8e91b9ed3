package kessler.benchmarks;

import java.util.Locale;

/** Prints measurements as rows of a Markdown table. */
public final class Rows {
    private Rows() {}

    public static void print(String measure, String result, String baseline) {
        System.out.println("| " + measure + " | " + result + " | " + baseline + " |");
    }

    /** A command sums up in its last line. */
    public static String lastLine(String output) {
        return output.strip().lines().reduce("", (earlier, later) -> later);
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
