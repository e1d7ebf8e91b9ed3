package kessler.kit.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.vertx.core.json.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import kessler.kit.store.StorageException;
import kessler.orbits.InputException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a route throws into a {@link ApiError}. */
class ApiErrorMapper {
    private static final Logger LOG = Logger.getLogger(ApiErrorMapper.class);

    /** The narrower types are named so that this mapper wins over those that Quarkus has for them. */
    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, MismatchedInputException.class})
    Response answer(Throwable failure) {
        ApiError problem = problemOf(failure);
        Response.ResponseBuilder response = Response.status(problem.status());
        problem.headers().forEach(response::header);
        return response.entity(Json.encode(problem.body())).build();
    }

    static ApiError problemOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ApiError problem) {
                return problem;
            } else if (cause instanceof InputException) {
                return ApiError.unprocessable(String.valueOf(cause.getMessage()));
            } else if (cause instanceof StorageException) {
                LOG.warn(cause.getMessage());
                return ApiError.unavailable("the database does not answer. Send the request again in a moment");
            }
        }
        if (failure instanceof WebApplicationException refusal) {
            return refusal.getCause() instanceof JsonProcessingException json
                    ? JsonProblems.of(json)
                    : ofStatus(refusal.getResponse().getStatus());
        } else if (failure instanceof JsonProcessingException json) {
            return JsonProblems.of(json);
        } else if (failure instanceof IOException) {
            // Only the reading of a body throws one; our own files and databases fail with unchecked exceptions.
            return new ApiError(400, "the body broke off, or its parts are malformed. Send it again");
        }
        LOG.error("a request failed", failure);
        return ofStatus(500);
    }

    static ApiError ofStatus(int status) {
        String cause = switch (status) {
            case 404 -> "nothing has this address, or a parameter in it has the wrong form";
            case 405 -> "this address does not take this method";
            case 406 -> "this address cannot answer in the type that the Accept header asks for";
            case 413 -> "the request is too large";
            case 415 -> "this address does not take a body of this Content-Type";
            default -> status < 500 ? "the request is malformed" : "the service failed";
        };
        return new ApiError(
                status, cause + (status < 500 ? ". /q/openapi describes every route" : ". Its log has the cause"));
    }
}
