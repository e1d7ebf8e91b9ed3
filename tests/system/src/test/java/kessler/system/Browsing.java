package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A suite's tab on the shared stack. No test may leave an error in its console, a name run as markup, or a part clipped. */
final class Browsing implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private final SharedStack shared = new SharedStack();
    private Tab tab;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        shared.beforeAll(context);
        tab = new Tab(Fixtures.requireProgram("chromium"), rest().url());
    }

    @Override
    public void afterEach(ExtensionContext context) {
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
