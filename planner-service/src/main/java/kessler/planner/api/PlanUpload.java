package kessler.planner.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** A request to plan that brings its catalogue with it, as the parts of a form. Each part may be a file or a value. */
final class PlanUpload {
    private static final List<String> PARTS = List.of("catalogue", "rules", "plan");

    private final Map<String, byte[]> parts = new HashMap<>();

    /** The form, as the OpenAPI document shows it. */
    @Schema(name = "PlanUpload")
    record Form(
            @Schema(description = "The catalogue file, in any format", format = "binary", required = true)
            String catalogue,

            @Schema(description = "A preset's name, or a rules file")
            String rules,

            @Schema(description = "A NewPlan as JSON, less its catalogue and rules")
            String plan) {}

    PlanUpload(MultipartFormDataInput form) {
        for (Map.Entry<String, Collection<FormValue>> part : form.getValues().entrySet()) {
            if (!PARTS.contains(part.getKey()) || part.getValue().size() != 1) {
                throw ApiError.unprocessable("the part " + Text.quote(part.getKey())
                        + " is unknown or repeated. Send catalogue, rules and plan, each at most once, with every"
                        + " other setting as JSON in plan");
            }
            parts.put(part.getKey(), Inputs.content(part.getValue().iterator().next()));
        }
    }

    /** The request, once {@code upload} has turned the catalogue file into a hash. */
    NewPlan request(ObjectMapper json, Function<byte[], String> upload) throws IOException {
        NewPlan options = RequestValues.required(
                json.readValue(parts.getOrDefault("plan", "{}".getBytes(UTF_8)), NewPlan.class), "plan");
        if (options.catalogue() != null || options.rules() != null) {
            throw ApiError.unprocessable(
                    "the part \"plan\" names a catalogue or rules. Send each as a part of its own");
        }
        byte[] rules = parts.get("rules");
        return options.about(
                upload.apply(RequestValues.required(parts.get("catalogue"), "the part \"catalogue\"")),
                rules == null ? null : InputText.decode(rules, "rules"));
    }
}
