package kessler.kit.http;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to each service's OpenAPI document what holds for all routes: the form of errors, and the token. */
public final class OpenApiConventions implements OASFilter {
    private static final String PROBLEM = "Problem";
    private static final String TOKEN = "token";

    /** The document's scanner calls this. */
    public OpenApiConventions() {}

    @Override
    public PathItem filterPathItem(PathItem path) {
        path.getOperations().forEach((method, operation) -> describe(method.name(), operation));
        return path;
    }

    private static void describe(String method, Operation operation) {
        if (operation.getResponses() != null) {
            operation
                    .getResponses()
                    .setDefaultValue(OASFactory.createAPIResponse().ref(PROBLEM));
        }
        if (TokenGuard.isWrite(method) && operation.getSecurity() == null) {
            operation.addSecurityRequirement(
                    OASFactory.createSecurityRequirement().addScheme(TOKEN));
        }
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        if (document.getComponents() == null) {
            document.setComponents(OASFactory.createComponents());
        }
        document.getComponents()
                .addResponse(PROBLEM, problem())
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("The API token, where one is set; for a team's missions, its own token"));
    }

    private static APIResponse problem() {
        Schema body = schema(SchemaType.OBJECT)
                .addProperty("type", schema(SchemaType.STRING))
                .addProperty("title", schema(SchemaType.STRING))
                .addProperty("status", schema(SchemaType.INTEGER))
                .addProperty("detail", schema(SchemaType.STRING))
                .addProperty("kind", schema(SchemaType.STRING))
                .addProperty("keys", schema(SchemaType.ARRAY).items(schema(SchemaType.STRING)))
                .addProperty("values", schema(SchemaType.OBJECT));
        return OASFactory.createAPIResponse()
                .description("An error, with its cause and cure in `detail`")
                .content(OASFactory.createContent()
                        .addMediaType(
                                ApiError.MEDIA_TYPE,
                                OASFactory.createMediaType().schema(body)));
    }

    private static Schema schema(SchemaType type) {
        return OASFactory.createSchema().type(List.of(type));
    }
}
