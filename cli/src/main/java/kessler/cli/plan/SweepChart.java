package kessler.cli.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;

/** A sweep as SVG: what is removed and the money spent, one above the other, against the parameter. */
final class SweepChart {
    private static final int WIDTH = 720;
    private static final int LEFT = 64;
    private static final int PLOT_WIDTH = 624;

    /** Keeps the first and last points, with their labels, clear of the frame. */
    private static final int INSET = 36;

    private static final int TOP = 96;
    private static final int PLOT_HEIGHT = 160;
    private static final int PANEL_HEIGHT = 228;
    private static final int HEIGHT = TOP + 2 * PANEL_HEIGHT - 12;
    private static final int MOST_STEPS = 5;

    /** About a digit's width, by which labels are thinned out. */
    private static final int CHARACTER_WIDTH = 8;

    private record Measure(String title, ToDoubleFunction<CampaignView> figure, int decimals, String colour) {}

    private static final Measure MASS =
            new Measure("Mass removed, tonnes", campaign -> campaign.removedKg() / 1000, 1, "#0072b2");
    private static final Measure OBJECTS = new Measure("Objects removed", CampaignView::removed, 0, "#0072b2");
    private static final Measure MONEY = new Measure(
            "Money spent, MEUR", campaign -> campaign.baseCostMeur() + campaign.massCostMeur(), 1, "#d55e00");

    private final StringBuilder svg = new StringBuilder();
    private final Parameter parameter;
    private final List<SweepRow> rows;

    private SweepChart(Parameter parameter, List<SweepRow> rows) {
        this.parameter = parameter;
        this.rows = rows.stream().sorted(Comparator.comparing(SweepRow::value)).toList();
    }

    /** There must be a row. Where no mass is known, objects are counted. No text is the user's, so none is escaped. */
    static String of(Parameter parameter, List<SweepRow> rows) {
        SweepChart chart = new SweepChart(parameter, rows);
        Measure removal = chart.most(MASS) > 0 ? MASS : OBJECTS;
        String title = "Removal and money against " + parameter.column();
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' role='img'"
                        + " font-family='sans-serif' font-size='12' fill='#222'>",
                WIDTH, HEIGHT, WIDTH, HEIGHT);
        chart.add("<title>%s</title>", title);
        chart.add("<rect width='100%%' height='100%%' fill='#fff'/>");
        chart.add("<text x='24' y='30' font-size='16' font-weight='bold'>%s</text>", title);
        chart.add("<text x='24' y='48' fill='#555'>Each point is the best validated campaign of one search."
                + " A cross marks a value with none.</text>");
        chart.panel(removal, TOP);
        chart.panel(MONEY, TOP + PANEL_HEIGHT);
        chart.add(
                "<text x='%d' y='%d' font-size='14' text-anchor='middle'>%s</text>",
                LEFT + PLOT_WIDTH / 2, HEIGHT - 14, parameter.column());
        chart.add("</svg>");
        return chart.svg.toString();
    }

    private void panel(Measure measure, int top) {
        int base = top + PLOT_HEIGHT;
        add("<text x='24' y='%d' font-size='14' fill='%s'>%s</text>", top - 20, measure.colour, measure.title);
        BigDecimal step = step(Math.max(most(measure), measure.decimals == 0 ? MOST_STEPS : 0.1));
        int steps = Math.max(1, (int) Math.ceil(most(measure) / step.doubleValue()));
        for (int tick = 0; tick <= steps; tick++) {
            int y = base - PLOT_HEIGHT * tick / steps;
            add("<path d='M%d %dh%d' stroke='%s'/>", LEFT, y, PLOT_WIDTH, tick == 0 ? "#888" : "#e4e4e4");
            add(
                    "<text x='%d' y='%d' text-anchor='end' fill='#555'>%s</text>",
                    LEFT - 8, y + 4, step.multiply(BigDecimal.valueOf(tick)).toPlainString());
        }
        points(measure, base, PLOT_HEIGHT / (steps * step.doubleValue()));
    }

    /** The line breaks at a value with no campaign, and a label that would touch the one before it is left out. */
    private void points(Measure measure, int base, double scale) {
        StringBuilder line = new StringBuilder();
        boolean joined = false;
        double labelledX = Double.NEGATIVE_INFINITY;
        for (SweepRow row : rows) {
            double x = x(row.value());
            String value = parameter.written(row.value());
            boolean labelled = x - labelledX >= CHARACTER_WIDTH * Math.max(value.length() + 1, 6);
            if (labelled) {
                labelledX = x;
                add("<path d='M%.1f %dv4' stroke='#888'/>", x, base);
                add("<text x='%.1f' y='%d' text-anchor='middle' fill='#555'>%s</text>", x, base + 18, value);
            }
            if (row.campaign().isPresent()) {
                double figure = measure.figure.applyAsDouble(row.campaign().get());
                double y = base - scale * figure;
                String shown = Table.fixed(figure, measure.decimals);
                line.append(String.format(Locale.ROOT, "%s%.1f %.1f", joined ? "L" : "M", x, y));
                add(
                        "<circle cx='%.1f' cy='%.1f' r='4' fill='%s'><title>%s at %s</title></circle>",
                        x, y, measure.colour, shown, value);
                if (labelled) {
                    add("<text x='%.1f' y='%.1f' text-anchor='middle'>%s</text>", x, y - 9, shown);
                }
            } else {
                add("<path d='M%.1f %dl8 8m0 -8l-8 8' stroke='#555' stroke-width='2'/>", x - 4, base - 12);
            }
            joined = row.campaign().isPresent();
        }
        add("<path d='%s' fill='none' stroke='%s' stroke-width='2'/>", line, measure.colour);
    }

    private double x(BigDecimal value) {
        BigDecimal first = rows.get(0).value();
        double span = rows.get(rows.size() - 1).value().subtract(first).doubleValue();
        double share = span == 0 ? 0.5 : value.subtract(first).doubleValue() / span;
        return LEFT + INSET + share * (PLOT_WIDTH - 2 * INSET);
    }

    private double most(Measure measure) {
        return rows.stream()
                .flatMap(row -> row.campaign().stream())
                .mapToDouble(measure.figure)
                .max()
                .orElse(0);
    }

    /** The least of 1, 2 and 5 times a power of ten with which a few steps reach this figure. */
    private static BigDecimal step(double most) {
        int power = (int) Math.floor(Math.log10(most / MOST_STEPS));
        double digit = DoubleStream.of(1, 2, 5)
                .filter(candidate -> candidate * Math.pow(10, power) * MOST_STEPS >= most)
                .findFirst()
                .orElse(10);
        return BigDecimal.valueOf(digit)
                .scaleByPowerOfTen(power)
                .setScale(Math.max(0, -power), RoundingMode.UNNECESSARY);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that only the linter has.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
