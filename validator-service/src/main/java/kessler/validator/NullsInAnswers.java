package kessler.validator;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import kessler.kit.http.NullMembers;
import kessler.scoring.CampaignReport;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Names the answers that come from the libraries. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class NullsInAnswers implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        NullMembers.mark(document, CampaignReport.class);
    }
}
