package kessler.validator;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.kit.http.Lanes;
import kessler.kit.http.StrictQuery;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Scores the mission files that are posted. It stores nothing. */
@Path("/validations")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@Tag(name = "Validations")
public class ValidationResource {
    private static final long MAX_FLIGHT_DAYS = 100_000;

    private final Lanes lanes = new Lanes("validations", Workload.MAX_SMALL_DAYS, 2, 16);
    private final Gate readers = new Gate("catalogue files", 1, 16);
    private final Workload workload;
    private final Validators validators;

    ValidationResource(Validators validators, Workload workload) {
        this.workload = workload;
        this.validators = validators;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "validateCampaign",
            summary = "Check and score mission files as one campaign",
            description = "An invalid campaign gets a 200 too: the report has each failure, with its file and line")
    @RequestBody(
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = ValidationRequest.class)),
                @Content(
                        mediaType = MediaType.MULTIPART_FORM_DATA,
                        schema =
                                @Schema(
                                        description =
                                                "The same fields, with a part named missions for each file. A part named catalogueFile may stand for catalogue; it is not stored"))
            })
    public CampaignReport validate(@Nullable ValidationRequest body, @Context HttpServerResponse response) {
        return check(Inputs.required("the body", body), Optional.empty(), response);
    }

    private CampaignReport check(ValidationRequest request, Optional<Catalogue> own, HttpServerResponse response) {
        List<MissionText> missions = request.checkedMissions();
        Rules rules = request.checkedRules(
                own.orElseGet(() -> validators.catalogue(Inputs.required("catalogue", request.catalogue()))));
        // Asked for twice, so that a request holds no stored catalogue while it waits for its lane.
        Supplier<Validator> validator = own.map(catalogue -> unremembered(catalogue, rules))
                .<Supplier<Validator>>map(given -> () -> given)
                .orElse(() -> validators.of(Inputs.required("catalogue", request.catalogue()), rules));
        double flightDays = Workload.flightDays(validator.get(), missions);
        Workload.refusal(flightDays, MAX_FLIGHT_DAYS).ifPresent(reason -> {
            throw ApiError.unprocessable(reason);
        });
        Caller caller = Caller.of(response);
        return lanes.pass(flightDays, caller, () -> workload.check(validator.get(), missions, caller));
    }

    /** A catalogue that comes with a request may be large, and is let go with it. */
    private static Validator unremembered(Catalogue catalogue, Rules rules) {
        rules.requireFits(catalogue);
        return new Validator(catalogue, rules);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public CampaignReport validateForm(MultipartFormDataInput form, @Context HttpServerResponse response) {
        Supplier<CampaignReport> check =
                () -> check(ValidationForm.read(form), ValidationForm.catalogue(form), response);
        return ValidationForm.hasCatalogue(form) ? readers.pass(Caller.of(response), check) : check.get();
    }
}
