package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A tab in the machine's own Chromium. It notes every console error, and every request to another server. */
final class Tab implements AutoCloseable {
    private static final double PATIENCE_MS = 180_000;

    private final Playwright playwright;
    private final Page page;
    private final List<String> complaints = new ArrayList<>();

    Tab(Path chromium, String server) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium))
                .newPage(new Browser.NewPageOptions().setViewportSize(1440, 900));
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(server + "/")) {
                complaints.add("a request to " + request.url());
            }
        });
    }

    Page page() {
        return page;
    }

    /** Those since the last call. */
    List<String> takeComplaints() {
        List<String> taken = List.copyOf(complaints);
        complaints.clear();
        return taken;
    }

    Locator find(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator rows(String table) {
        return find(AriaRole.TABLE, table).locator("tbody tr");
    }

    /** The value of a headline figure. */
    Locator figure(String label) {
        return page.locator("dt:text-is('" + label + "') + dd");
    }

    /** Follows a link or presses a button, by keyboard. */
    void press(AriaRole role, String name) {
        find(role, name).press("Enter");
    }

    void shows(String text) {
        assertThat(page.locator("main")).containsText(text);
    }

    void showsCharts(int count) {
        assertThat(page.locator("kessler-chart:has(canvas)")).hasCount(count);
    }

    /** The value of a JavaScript expression, in which {@code chart} is the ECharts instance with this label. */
    Object inChart(String label, String expression) {
        return find(AriaRole.IMG, label)
                .locator(".canvas")
                .evaluate("element => (chart => " + expression + ")(echarts.getInstanceByDom(element))");
    }

    /** Clicks with the mouse on a data point of a chart's first series. */
    void clickPoint(String label, int index) {
        List<?> pixel = (List<?>) inChart(
                label,
                "chart.convertToPixel('grid', chart.getOption().series[0].data[" + index + "].value.slice(0, 2))");
        find(AriaRole.IMG, label)
                .click(new Locator.ClickOptions()
                        .setPosition(((Number) pixel.get(0)).doubleValue(), ((Number) pixel.get(1)).doubleValue()));
    }

    /** Drops a text file on the view's drop zone. */
    void drop(Path file) throws IOException {
        page.locator(".drop").evaluate("""
                        (zone, [name, text]) => {
                          const dataTransfer = new DataTransfer();
                          dataTransfer.items.add(new File([text], name));
                          zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                        }""", List.of(file.getFileName().toString(), Files.readString(file)));
    }

    void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
