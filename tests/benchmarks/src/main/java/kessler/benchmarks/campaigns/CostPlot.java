package kessler.benchmarks.campaigns;

import static kessler.benchmarks.Rows.fixed;

import java.util.List;
import java.util.Map;

/** Validated cost against the time allowed: a dot for each seed, and a line through the medians. */
final class CostPlot {
    static final double JPL_MEUR = 731.28;
    static final double BEST_PUBLISHED_MEUR = 635.69;

    private static final int LOWEST_MEUR = 580;
    private static final int HIGHEST_MEUR = 740;

    private CostPlot() {}

    static double median(List<Double> sorted) {
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static String svg(Map<Integer, List<Double>> sortedCostsByMinutes) {
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 360'"
                + " font-family='sans-serif' font-size='12'>\n<rect width='640' height='360' fill='white'/>\n");
        for (int costMeur = LOWEST_MEUR; costMeur <= HIGHEST_MEUR; costMeur += 20) {
            svg.append(level(costMeur, "stroke='#e4e4e4'")).append(text("54", y(costMeur - 2), "end", "" + costMeur));
        }
        for (int minutes : new int[] {1, 2, 5, 10, 20, 60}) {
            svg.append(text(x(minutes), "336", "middle", minutes + " min"));
        }
        svg.append(text("60", "18", "start", "Validated cost in MEUR, against the time allowed"));
        for (Map.Entry<String, Double> mark :
                List.of(Map.entry("JPL", JPL_MEUR), Map.entry("best published", BEST_PUBLISHED_MEUR))) {
            svg.append(level(mark.getValue(), "stroke='#d55e00' stroke-dasharray='5 4'"))
                    .append(text("620", y(mark.getValue() - 8), "end", mark.getKey() + " " + mark.getValue()));
        }
        StringBuilder medians = new StringBuilder();
        sortedCostsByMinutes.forEach((minutes, costsMeur) -> {
            medians.append(x(minutes)).append(',').append(y(median(costsMeur))).append(' ');
            costsMeur.forEach(costMeur -> svg.append(
                    "<circle cx='" + x(minutes) + "' cy='" + y(costMeur) + "' r='4' fill='#0072b2' opacity='0.6'/>\n"));
        });
        return svg + "<polyline points='" + medians + "' fill='none' stroke='#0072b2' stroke-width='2'/>\n</svg>\n";
    }

    private static String level(double costMeur, String style) {
        return "<line x1='60' x2='620' y1='" + y(costMeur) + "' y2='" + y(costMeur) + "' " + style + "/>\n";
    }

    private static String text(String x, String y, String anchor, String words) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + words + "</text>\n";
    }

    private static String x(int minutes) {
        return fixed(80 + 510 * Math.log(minutes) / Math.log(60), 1);
    }

    private static String y(double costMeur) {
        return fixed(318 - 288 * (costMeur - LOWEST_MEUR) / (HIGHEST_MEUR - LOWEST_MEUR), 1);
    }
}
