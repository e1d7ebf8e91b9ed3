package kessler.cli.shell;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Columns of text for a terminal. */
public final class Table {
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    /** A column is aligned to the right, unless its heading starts with {@code <}. */
    public Table(String... headings) {
        this.headings = List.of(headings);
        add(Arrays.stream(headings)
                .map(heading -> heading.replaceFirst("^<", ""))
                .toArray());
    }

    /** A number with a decimal point, in any locale. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public void add(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> Terminal.plain(cell.toString()).replaceAll("\\s", " "))
                .toList());
    }

    public void print(PrintWriter out) {
        int[] widths = IntStream.range(0, headings.size()).map(this::width).toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(headings.get(column).startsWith("<") ? cell + padding : padding + cell)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
