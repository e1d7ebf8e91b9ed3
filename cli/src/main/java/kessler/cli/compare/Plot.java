package kessler.cli.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Histograms as SVG: a row for each strategy, and a column with one axis for each measure. */
final class Plot {
    private static final int MARGIN = 24;
    private static final int TOP = 84;
    private static final int COLUMN_WIDTH = 240;
    private static final int COLUMN_GAP = 32;
    private static final int ROW_HEIGHT = 104;
    private static final int BAR_HEIGHT = 60;

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00");

    private final StringBuilder svg = new StringBuilder();

    private Plot() {}

    /** The comparison must hold a trial. Its labels need no escaping: see {@link Entrant}. */
    static String of(Comparison comparison) {
        Plot plot = new Plot();
        int width = 2 * MARGIN + Measure.values().length * (COLUMN_WIDTH + COLUMN_GAP) - COLUMN_GAP;
        int height = TOP + comparison.byLabel().size() * ROW_HEIGHT + 2 * MARGIN;
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img'"
                        + " font-family='sans-serif' font-size='12' fill='#222'>",
                width, height, width, height);
        plot.add("<title>Strategies compared. %s</title>", comparison.basis().sentence);
        plot.add("<rect width='100%%' height='100%%' fill='#fff'/>");
        plot.add(
                "<text x='%d' y='30' font-size='16' font-weight='bold'>%s</text>", MARGIN, comparison.basis().sentence);
        plot.add(
                "<text x='%d' y='48' fill='#555'>Each histogram is scaled to its tallest bar. A line marks the mean.</text>",
                MARGIN);
        int left = MARGIN;
        for (Measure measure : Measure.values()) {
            plot.column(comparison, measure, left);
            left += COLUMN_WIDTH + COLUMN_GAP;
        }
        int top = TOP;
        for (Map.Entry<String, List<Trial>> row : comparison.byLabel().entrySet()) {
            int runs = row.getValue().size();
            plot.add(
                    "<text x='%d' y='%d'><tspan font-weight='bold'>%s</tspan>, %d run%s</text>",
                    MARGIN, top + 20, row.getKey(), runs, runs == 1 ? "" : "s");
            top += ROW_HEIGHT;
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void column(Comparison comparison, Measure measure, int left) {
        add("<text x='%d' y='%d' font-size='14'>%s</text>", left, TOP - 6, measure.title);
        Sample all = measure.of(
                comparison.byLabel().values().stream().flatMap(List::stream).toList());
        if (all.isEmpty()) {
            return;
        }
        Bins bins = Bins.spanning(all.least(), all.most(), measure.whole);
        int row = 0;
        for (List<Trial> trials : comparison.byLabel().values()) {
            int base = TOP + row * ROW_HEIGHT + 28 + BAR_HEIGHT;
            histogram(measure.of(trials), bins, left, base, COLOURS.get(row % COLOURS.size()));
            add("<path d='M%d %dh%d' stroke='#888'/>", left, base, COLUMN_WIDTH);
            for (BigDecimal tick : bins.ticks()) {
                add(
                        "<text x='%.1f' y='%d' text-anchor='middle' font-size='10' fill='#555'>%s</text>",
                        left + COLUMN_WIDTH * bins.share(tick.doubleValue()), base + 13, tick.toPlainString());
            }
            row++;
        }
    }

    private void histogram(Sample sample, Bins bins, int left, int base, String colour) {
        if (sample.isEmpty()) {
            return;
        }
        int[] counts = bins.counts(sample);
        int tallest = Arrays.stream(counts).max().orElseThrow();
        double width = (double) COLUMN_WIDTH / bins.count();
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0) {
                double height = Math.max(1.5, (double) BAR_HEIGHT * counts[bin] / tallest);
                add(
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'><title>%d</title></rect>",
                        left + bin * width + 0.5, base - height, width - 1, height, colour, counts[bin]);
            }
        }
        add(
                "<path d='M%.1f %dv-%d' stroke='#222'/>",
                left + COLUMN_WIDTH * bins.share(sample.mean()), base, BAR_HEIGHT);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that only the linter has.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
