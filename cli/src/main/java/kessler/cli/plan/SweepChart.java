package kessler.cli.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kessler.cli.chart.Axis;
import kessler.cli.chart.Chart;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;

/** A sweep as SVG: what is removed and the money spent, one above the other, against the parameter. */
final class SweepChart {
    private static final int WIDTH = 720;
    private static final int LEFT = 64;
    private static final int RIGHT = 688;

    /** Keeps the first and last points, with their labels, clear of the frame. */
    private static final int INSET = 36;

    private static final int TOP = 96;
    private static final int PLOT_HEIGHT = 160;
    private static final int PANEL_HEIGHT = 228;
    private static final int HEIGHT = TOP + 2 * PANEL_HEIGHT - 12;
    private static final int MOST_STEPS = 5;

    /** About a digit's width, by which labels are thinned out. */
    private static final int CHARACTER_WIDTH = 8;

    private record Measure(String title, ToDoubleFunction<CampaignView> figure, int decimals) {}

    private static final Measure MASS = new Measure("Mass removed, tonnes", campaign -> campaign.removedKg() / 1000, 1);
    private static final Measure OBJECTS = new Measure("Objects removed", CampaignView::removed, 0);
    private static final Measure MONEY = new Measure("Money spent, MEUR", CampaignView::spentMeur, 1);

    private final Chart chart;
    private final List<SweepRow> rows;

    private SweepChart(String column, List<SweepRow> rows) {
        this.rows = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.value().place()))
                .toList();
        chart = new Chart(
                WIDTH,
                HEIGHT,
                "Removal and money against " + column,
                "Each point is the best validated campaign of one search. A cross marks a value with none.");
        chart.label((LEFT + RIGHT) / 2.0, HEIGHT - 14, "middle", column);
    }

    /** There must be a row. Objects are counted, unless every one that is removed has a mass. */
    static String of(String column, List<SweepRow> rows) {
        SweepChart sweep = new SweepChart(column, rows);
        boolean weighed = sweep.most(MASS) > 0
                && rows.stream().flatMap(row -> row.campaign().stream()).allMatch(SweepRow::isWeighed);
        sweep.panel(weighed ? MASS : OBJECTS, TOP, Chart.COLOURS.get(0));
        sweep.panel(MONEY, TOP + PANEL_HEIGHT, Chart.COLOURS.get(1));
        return sweep.chart.svg();
    }

    private void panel(Measure measure, int top, String colour) {
        double step = Axis.roundUp(Math.max(most(measure) / MOST_STEPS, Math.pow(10, -measure.decimals)));
        Axis up = new Axis(0, step * Math.max(1, Math.ceil(most(measure) / step)), top + PLOT_HEIGHT, top);
        chart.heading(Chart.MARGIN, top - 20, measure.title);
        chart.grid(up, step, LEFT, RIGHT);
        points(measure, up, colour);
    }

    /** The line breaks at a value with no campaign, and a label that would touch the one before it is left out. */
    private void points(Measure measure, Axis up, String colour) {
        Axis across = new Axis(
                rows.get(0).value().place(), rows.get(rows.size() - 1).value().place(), LEFT + INSET, RIGHT - INSET);
        double labelledX = Double.NEGATIVE_INFINITY;
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        for (SweepRow row : rows) {
            String value = row.value().text();
            double figure = row.campaign().map(measure.figure::applyAsDouble).orElse(Double.NaN);
            String shown = Table.fixed(figure, measure.decimals);
            double x = across.px(row.value().place());
            double y = up.px(figure);
            if (x - labelledX >= CHARACTER_WIDTH * Math.max(value.length() + 1, 6)) {
                labelledX = x;
                chart.label(x, up.px(0) + 18, "middle", value);
                row.campaign().ifPresent(campaign -> chart.label(x, y - 9, "middle", shown));
            }
            if (row.campaign().isEmpty()) {
                chart.label(x, up.px(0) - 4, "middle", "×");
            } else {
                chart.dot(x, y, colour, shown + " at " + value);
                if (!Double.isNaN(lastY)) {
                    chart.line(lastX, lastY, x, y, colour);
                }
            }
            lastX = x;
            lastY = y;
        }
    }

    private double most(Measure measure) {
        return rows.stream()
                .flatMap(row -> row.campaign().stream())
                .mapToDouble(measure.figure)
                .max()
                .orElse(0);
    }
}
