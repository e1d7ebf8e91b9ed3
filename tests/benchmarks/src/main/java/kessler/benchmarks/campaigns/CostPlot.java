package kessler.benchmarks.campaigns;

import static kessler.benchmarks.Rows.fixed;

import java.util.List;
import java.util.Map;
import kessler.cli.chart.Axis;
import kessler.cli.chart.Chart;

/** Validated cost against the time allowed: a dot for each seed, and a line through the medians. */
final class CostPlot {
    static final double JPL_MEUR = 731.28;
    static final double BEST_PUBLISHED_MEUR = 635.69;

    private static final Axis COST_MEUR = new Axis(580, 740, 358, 70);
    private static final Axis LOG_MINUTES = new Axis(0, Math.log(60), 80, 590);
    private static final int LEFT = 60;
    private static final int RIGHT = 620;

    private CostPlot() {}

    static double median(List<Double> sorted) {
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static String svg(Map<Integer, List<Double>> sortedCostsByMinutes) {
        Chart chart = new Chart(
                640, 400, "Validated cost in MEUR, against the time allowed", "The line joins the seeds' medians.");
        chart.grid(COST_MEUR, 20, LEFT, RIGHT);
        List.of(1, 2, 5, 10, 20, 60).forEach(minutes -> chart.label(x(minutes), 376, "middle", minutes + " min"));
        mark(chart, "JPL", JPL_MEUR);
        mark(chart, "best published", BEST_PUBLISHED_MEUR);
        String colour = Chart.COLOURS.get(0);
        double[] last = {};
        for (Map.Entry<Integer, List<Double>> runs : sortedCostsByMinutes.entrySet()) {
            double[] point = {x(runs.getKey()), COST_MEUR.px(median(runs.getValue()))};
            runs.getValue().forEach(meur -> chart.dot(point[0], COST_MEUR.px(meur), colour, fixed(meur, 2)));
            if (last.length > 0) {
                chart.line(last[0], last[1], point[0], point[1], colour);
            }
            last = point;
        }
        return chart.svg();
    }

    private static void mark(Chart chart, String name, double costMeur) {
        double y = COST_MEUR.px(costMeur);
        chart.line(LEFT, y, RIGHT, y, Chart.COLOURS.get(1));
        chart.label(RIGHT, y + 14, "end", name + " " + costMeur);
    }

    private static double x(int minutes) {
        return LOG_MINUTES.px(Math.log(minutes));
    }
}
