package kessler.cli.compare;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kessler.cli.chart.Axis;
import kessler.cli.chart.Chart;

/** Histograms as SVG: a row for each strategy, and a column with one axis for each measure. */
final class Plot {
    private static final int TOP = 84;
    private static final int COLUMN_WIDTH = 240;
    private static final int COLUMN_PITCH = 272;
    private static final int ROW_HEIGHT = 104;
    private static final int BAR_HEIGHT = 60;
    private static final int MOST_BINS = 30;
    private static final int MOST_TICKS = 5;

    private Plot() {}

    /** The comparison must hold a trial. */
    static String of(Comparison comparison) {
        Chart chart = new Chart(
                Chart.MARGIN + Measure.values().length * COLUMN_PITCH,
                TOP + comparison.byLabel().size() * ROW_HEIGHT + Chart.MARGIN,
                comparison.basis().sentence,
                "Each histogram is scaled to its tallest bar. A line marks the mean.");
        int left = Chart.MARGIN;
        for (Measure measure : Measure.values()) {
            column(chart, List.copyOf(comparison.byLabel().values()), measure, left);
            left += COLUMN_PITCH;
        }
        int top = TOP;
        for (Map.Entry<String, List<Trial>> row : comparison.byLabel().entrySet()) {
            int runs = row.getValue().size();
            chart.label(Chart.MARGIN, top + 20, "start", row.getKey() + ", " + runs + (runs == 1 ? " run" : " runs"));
            top += ROW_HEIGHT;
        }
        return chart.svg();
    }

    /** Bin number n is centred on n widths. */
    private static void column(Chart chart, List<List<Trial>> rows, Measure measure, int left) {
        chart.heading(left, TOP - 6, measure.title);
        Sample all = measure.of(rows.stream().flatMap(List::stream).toList());
        if (all.isEmpty()) {
            return;
        }
        double narrowest = measure.whole ? 1 : Math.max(1e-3, all.most() / 1000);
        double width = Axis.roundUp(Math.max((all.most() - all.least()) / MOST_BINS, narrowest));
        Axis axis = new Axis(
                Math.max(-width / 2, all.least() - 1.5 * width), all.most() + 1.5 * width, left, left + COLUMN_WIDTH);
        double step = Axis.roundUp(Math.max(width, (axis.most() - axis.least()) / MOST_TICKS));
        for (int row = 0; row < rows.size(); row++) {
            int base = TOP + row * ROW_HEIGHT + 28 + BAR_HEIGHT;
            Sample sample = measure.of(rows.get(row));
            if (!sample.isEmpty()) {
                histogram(chart, sample, axis, width, base, Chart.COLOURS.get(row % Chart.COLOURS.size()));
            }
            chart.line(left, base, left + COLUMN_WIDTH, base, "#888");
            for (BigDecimal tick : axis.ticks(step)) {
                chart.label(axis.px(tick.doubleValue()), base + 14, "middle", tick.toPlainString());
            }
        }
    }

    private static void histogram(Chart chart, Sample sample, Axis axis, double width, int base, String colour) {
        Map<Long, Long> counts = sample.values()
                .boxed()
                .collect(groupingBy(value -> Math.round(value / width), TreeMap::new, counting()));
        double tallest = Collections.max(counts.values());
        counts.forEach((bin, count) -> chart.bar(
                axis.px((bin - 0.5) * width) + 0.5,
                base,
                axis.px(width) - axis.px(0) - 1,
                Math.max(1.5, BAR_HEIGHT * (count / tallest)),
                colour,
                count.toString()));
        chart.line(axis.px(sample.mean()), base, axis.px(sample.mean()), base - BAR_HEIGHT, "#222");
    }
}
