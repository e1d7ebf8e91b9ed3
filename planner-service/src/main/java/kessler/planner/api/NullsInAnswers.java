package kessler.planner.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import kessler.kit.http.NullMembers;
import kessler.messages.view.CampaignView;
import kessler.transfers.stress.StressReport;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Names the answers that come from the libraries. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class NullsInAnswers implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        NullMembers.mark(document, CampaignView.class);
        NullMembers.mark(document, StressReport.class);
        NullMembers.mark(document, LegMap.class);
    }
}
