package kessler.kit.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A refusal, answered as application/problem+json (RFC 9457). The detail names the cause and the cure for a program's
 * author. A front end words it from its kind, the keys of the rules that it names, and its values.
 */
public final class ApiError extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final long serialVersionUID = 1;

    private final int status;
    private final transient Map<String, Object> members;

    public ApiError(int status, String detail) {
        this(status, detail, Map.of());
    }

    private ApiError(int status, String detail, Map<String, Object> members) {
        super(detail, null, false, false);
        this.status = status;
        this.members = members;
    }

    public static ApiError unauthorised(String detail) {
        return new ApiError(401, detail);
    }

    public static ApiError forbidden(String detail) {
        return new ApiError(403, detail);
    }

    public static ApiError notFound(String detail) {
        return new ApiError(404, detail);
    }

    public static ApiError conflict(String detail) {
        return new ApiError(409, detail);
    }

    public static ApiError tooLarge(String detail) {
        return new ApiError(413, detail);
    }

    public static ApiError unprocessable(String detail) {
        return new ApiError(422, detail);
    }

    public static ApiError tooManyRequests(String detail) {
        return new ApiError(429, detail);
    }

    public static ApiError unavailable(String detail) {
        return new ApiError(503, detail);
    }

    /** This problem as one of a kind whose cure differs from one front end to another. */
    public ApiError ofKind(String kind, Map<String, ?> values) {
        return with("kind", kind).with("values", values);
    }

    /** This problem with one more member in its body. */
    public ApiError with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(members);
        more.put(name, value);
        return new ApiError(status, String.valueOf(getMessage()), more);
    }

    public int status() {
        return status;
    }

    Map<String, Object> body() {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "about:blank");
        body.put("title", HttpResponseStatus.valueOf(status).reasonPhrase());
        body.put("status", status);
        String detail = String.valueOf(getMessage());
        Map<String, Object> place = Mentions.placeInRules(detail);
        body.put("detail", detail);
        body.put("kind", place.isEmpty() ? "other" : "bad-rules");
        body.put("keys", Mentions.keys(detail));
        body.put("values", place);
        body.putAll(members);
        return body;
    }

    Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("Content-Type", MEDIA_TYPE, "WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Content-Type", MEDIA_TYPE, "Retry-After", "1");
            default -> Map.of("Content-Type", MEDIA_TYPE);
        };
    }
}
