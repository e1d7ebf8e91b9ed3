package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The page that shows the OpenAPI document. */
class ApiPageIT {
    @RegisterExtension
    static final SharedStack SHARED = new SharedStack();

    @Test
    void itShowsEveryServicesRoutesAndTriesOneWithNothingFromOutside() {
        String url = SHARED.rest().url();
        try (Tab tab = new Tab(Fixtures.requireProgram("chromium"), url)) {
            tab.page().navigate(url + "/api");
            assertThat(tab.page().locator("body")).containsText("validateCampaign");
            assertThat(tab.page().locator("body")).containsText("rankByRisk");

            Locator sweep = tab.page().locator("#operations-Sweeps-createSweep");
            sweep.locator(".opblock-summary-control").click();
            assertThat(sweep).containsText("isp_s");

            tab.page()
                    .locator("#operations-Options-listStrategies .opblock-summary-control")
                    .click();
            tab.page()
                    .locator("#operations-Options-listStrategies .try-out__btn")
                    .click();
            tab.find(AriaRole.BUTTON, "Execute").click();
            assertThat(tab.page().locator(".live-responses-table")).containsText("anneal");
            assertThat(tab.takeComplaints()).isEmpty();
        }
    }
}
