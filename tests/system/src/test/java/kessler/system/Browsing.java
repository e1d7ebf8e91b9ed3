package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A suite's tab on the shared stack. No test may leave an error in its console, a name run as markup, or a part clipped. */
final class Browsing implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
    private final SharedStack shared = new SharedStack();
    private Tab tab;
    private boolean isJourneyBroken;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        shared.beforeAll(context);
        tab = new Tab(Fixtures.requireProgram("chromium"), rest().url());
    }

    /** Each later step of a journey would wait its whole patience for what the failed one should have made. */
    @Override
    public void beforeEach(ExtensionContext context) {
        assumeFalse(isJourneyBroken, "an earlier step failed");
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (isJourneyBroken) {
            return;
        }
        isJourneyBroken = context.getExecutionException().isPresent()
                && context.getRequiredTestClass().isAnnotationPresent(TestMethodOrder.class);
        tab.screenshot(context.getRequiredTestMethod().getName());
        assertThat(tab.takeComplaints()).isEmpty();
        assertThat(tab.page().locator("i").count()).isZero();
        assertThat(tab.clipped()).isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (tab != null) {
            tab.close();
        }
    }

    Tab tab() {
        return tab;
    }

    Stack stack() {
        return shared.stack();
    }

    /** Calls that carry the API token. */
    Rest rest() {
        return shared.rest();
    }

    void open(String address) {
        tab.page().navigate(rest().url() + "/" + address);
    }
}
