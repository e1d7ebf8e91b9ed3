package kessler.planner.api;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A write that changes nothing, so the guard on every write is all that answers it. */
@Path("/token-checks")
@Tag(name = "Options")
public class TokenResource {
    @POST
    @Operation(operationId = "checkToken", summary = "Try an API token, and change nothing")
    @APIResponse(responseCode = "204", description = "The server takes writes with this token")
    public void check() {}
}
