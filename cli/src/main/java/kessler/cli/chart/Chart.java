package kessler.cli.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** An SVG page with a title, and the marks that are drawn on it. Places are in pixels from the top left. */
public final class Chart {
    public static final int MARGIN = 24;

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    public static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#56b4e9", "#e69f00");

    private final StringBuilder svg = new StringBuilder();

    public Chart(int width, int height, String title, String subtitle) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' role='img'"
                        + " font-family='sans-serif' font-size='12' fill='#222'>",
                width, height);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escaped(title));
        text(MARGIN, 30, "font-size='16' font-weight='bold'", title);
        text(MARGIN, 48, "fill='#555'", subtitle);
    }

    public void heading(double x, double y, String words) {
        text(x, y, "font-size='14'", words);
    }

    /** The anchor is start, middle or end. */
    public void label(double x, double y, String anchor, String words) {
        text(x, y, "text-anchor='" + anchor + "'", words);
    }

    public void line(double fromX, double fromY, double toX, double toY, String colour) {
        add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", fromX, fromY, toX, toY, colour);
    }

    /** A labelled line across the chart at each step of the axis. */
    public void grid(Axis up, double step, double left, double right) {
        for (BigDecimal tick : up.ticks(step)) {
            double y = up.px(tick.doubleValue());
            line(left, y, right, y, tick.signum() == 0 ? "#888" : "#e4e4e4");
            label(left - 8, y + 4, "end", tick.toPlainString());
        }
    }

    public void dot(double x, double y, String colour, String tooltip) {
        add("<circle cx='%.1f' cy='%.1f' r='4' fill='%s'><title>%s</title></circle>", x, y, colour, escaped(tooltip));
    }

    public void bar(double left, double base, double width, double height, String colour, String tooltip) {
        add(
                "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'><title>%s</title></rect>",
                left, base - height, width, height, colour, escaped(tooltip));
    }

    public String svg() {
        return svg + "</svg>\n";
    }

    private void text(double x, double y, String style, String words) {
        add("<text x='%.1f' y='%.1f' %s>%s</text>", x, y, style, escaped(words));
    }

    private static String escaped(String words) {
        return words.replace("&", "&amp;").replace("<", "&lt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that only the linter has.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
