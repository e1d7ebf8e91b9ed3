package kessler.planner.gateway;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import io.smallrye.openapi.api.util.MergeUtil;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Adds the routes that the planner relays to its OpenAPI document, from the files that the build copies in. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RelayedDocuments implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        for (String service : List.of("ephemeris", "validator")) {
            MergeUtil.merge(
                    document,
                    read("/relayed/" + service + "-service/openapi.yaml").info(null));
        }
    }

    private static OpenAPI read(String resource) {
        return SmallRyeOpenAPI.builder()
                .withCustomStaticFile(
                        () -> Objects.requireNonNull(RelayedDocuments.class.getResourceAsStream(resource), resource))
                .enableStandardStaticFiles(false)
                .enableStandardFilter(false)
                .build()
                .model();
    }
}
