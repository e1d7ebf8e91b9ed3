package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A tab in the machine's own Chromium or, with {@code -Dkessler.firefox=PROGRAM}, in that Firefox. It notes every
 * console error, and every request to another server.
 */
final class Tab implements AutoCloseable {
    static final String FIREFOX = "kessler.firefox";

    private static final double PATIENCE_MS = Integer.getInteger("kessler.patience-s", 180) * 1000.0;

    /** The hash of a style that Playwright adds for a screenshot, and that the console's policy blocks in Firefox. */
    private static final String SCREENSHOT_STYLE = "sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA=";

    private final Path downloads =
            Path.of("target", "downloads", UUID.randomUUID().toString()).toAbsolutePath();
    private final Playwright playwright;
    private final Page page;
    private final List<String> complaints = new ArrayList<>();

    Tab(Path chromium, String server) {
        this(chromium, server, new Browser.NewContextOptions());
    }

    Tab(Path chromium, String server, Browser.NewContextOptions options) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        page = launch(chromium).newContext(options.setViewportSize(1280, 900)).newPage();
        page.setDefaultTimeout(PATIENCE_MS);
        page.onPageError(error -> {
            if (!error.contains(SCREENSHOT_STYLE)) {
                complaints.add(error);
            }
        });
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
                complaints.add(message.text());
            }
        });
        // Only Chromium writes these to its console.
        page.onResponse(response -> {
            if (response.status() >= 400) {
                complaints.add("a status of " + response.status() + " from " + response.url());
            }
        });
        page.onRequestFailed(request -> {
            if (!request.failure().contains("ABORTED")) {
                complaints.add(request.failure() + " from " + request.url());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(server + "/")) {
                complaints.add("a request to " + request.url());
            }
        });
    }

    /** This channel drives a stock Firefox through WebDriver BiDi. */
    private Browser launch(Path chromium) {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setDownloadsPath(downloads);
        String firefox = System.getProperty(FIREFOX);
        return firefox == null
                ? playwright.chromium().launch(options.setExecutablePath(chromium))
                : playwright
                        .firefox()
                        .launch(options.setChannel("moz-firefox").setExecutablePath(Fixtures.requireProgram(firefox)));
    }

    static boolean isFirefox() {
        return System.getProperty(FIREFOX) != null;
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

    /** Follows a link or presses a button, by keyboard. After a download, Firefox's buttons take only the mouse. */
    void press(AriaRole role, String name) {
        press(find(role, name));
    }

    void press(Locator control) {
        if (isFirefox()) {
            control.click();
        } else {
            control.press("Enter");
        }
    }

    void enterToken(String token) {
        page.locator(".tools > button").press("Enter");
        field("Token").fill(token);
        field("Token").press("Enter");
        assertThat(find(AriaRole.BUTTON, "API token ✓")).isVisible();
        assertThat(find(AriaRole.DIALOG, "API token")).isHidden();
    }

    /** The start of each thing that is too wide for its place: the page, a panel, a table or a cell. */
    List<?> clipped() {
        return (List<?>) page.locator("html, .panel, .scroll, td, .stats > div").evaluateAll("""
                all => all.filter(each => each.scrollWidth > each.clientWidth + 1)
                          .map(each => `${each.tagName}.${each.className}: ${each.innerText.slice(0, 60)}`)""");
    }

    /** The text of the file that following a link or pressing a button saves. */
    String save(AriaRole role, String name) throws IOException {
        return Files.readString(download(role, name));
    }

    Path download(AriaRole role, String name) throws IOException {
        if (!isFirefox()) {
            return page.waitForDownload(() -> press(role, name)).path();
        }
        // Playwright hears of no download that a script starts in Firefox.
        File folder = Files.createDirectories(downloads).toFile();
        press(role, name);
        page.waitForCondition(() -> folder.list().length == 1 && folder.listFiles()[0].length() > 0);
        return Files.move(
                folder.listFiles()[0].toPath(),
                downloads.resolveSibling(UUID.randomUUID().toString()));
    }

    /** Deletes what the view shows. */
    void delete() {
        press(AriaRole.BUTTON, "Delete");
        press(AriaRole.BUTTON, "Delete it");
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
        page.locator(".drop").first().evaluate("""
                        (zone, [name, text]) => {
                          const dataTransfer = new DataTransfer();
                          dataTransfer.items.add(new File([text], name));
                          zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                        }""", List.of(file.getFileName().toString(), Files.readString(file)));
    }

    /** Drags files or folders from the desktop to the view's drop zone. Only Chromium can be made to. */
    void dropPaths(Path... paths) {
        Locator zone = page.locator(".drop").first();
        zone.scrollIntoViewIfNeeded();
        BoundingBox box = zone.boundingBox();
        List<String> files = Stream.of(paths).map(Path::toString).toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", files, "dragOperationsMask", 1);
        CDPSession session = page.context().newCDPSession(page);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            Map<String, Object> event =
                    Map.of("type", type, "x", box.x + box.width / 2, "y", box.y + box.height / 2, "data", data);
            session.send("Input.dispatchDragEvent", new Gson().toJsonTree(event).getAsJsonObject());
        }
        session.detach();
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
