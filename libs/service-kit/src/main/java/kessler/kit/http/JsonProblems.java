package kessler.kit.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.stream.Collectors;

/** Says what is wrong with a JSON body in the caller's terms, with no word of Java types. */
final class JsonProblems {
    private JsonProblems() {}

    static ApiError of(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException) {
            return ApiError.unprocessable("the JSON is nested more than " + StrictJson.MAX_NESTING
                    + " deep, or has a name or a number of excessive length");
        } else if (failure instanceof JsonParseException) {
            JsonLocation place = failure.getLocation();
            return new ApiError(
                    400,
                    "the body is not valid JSON at line " + place.getLineNr() + ", column " + place.getColumnNr() + ": "
                            + failure.getOriginalMessage());
        } else if (failure.getCause() instanceof JsonProcessingException cause) {
            return of(cause);
        } else if (failure instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return ApiError.unprocessable(placeOf(unknown) + " is not a known field. The fields are: " + known);
        }
        String place = failure instanceof JsonMappingException mapping ? placeOf(mapping) : "the body";
        return ApiError.unprocessable(place + " has the wrong type or form. /q/openapi describes every body");
    }

    private static String placeOf(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining());
        return path.isEmpty() ? "the body" : "\"" + path.replaceFirst("^\\.", "") + "\"";
    }
}
