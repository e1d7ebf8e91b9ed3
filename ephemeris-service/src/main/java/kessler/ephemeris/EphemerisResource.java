package kessler.ephemeris;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.kit.http.StrictQuery;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.scenario.Forecast;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Answers for a catalogue's objects: their elements, their states, and the file that holds them. */
@Path("/catalogues")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@Tag(name = "Ephemeris")
public class EphemerisResource {
    private static final int MAX_STATES = 100_000;
    private static final String MOTION =
            "Real objects move by the earth model, under a mean solar cycle, and are left out"
                    + " once they have re-entered. Invented ones, whose epochs are from 2045 on, move by GTOC9's drift";

    private final Gate queries = new Gate("queries", 2, 64);
    private final CatalogueStore store;

    EphemerisResource(CatalogueStore store) {
        this.store = store;
    }

    @GET
    @Path("{hash}/objects")
    @Operation(operationId = "listObjects", summary = "Every object's elements and drift rates", description = MOTION)
    public List<ObjectElements> objects(
            @PathParam("hash") String hash,
            @QueryParam("epoch")
                    @Parameter(description = "MJD2000 or an ISO date. Without it, each object's own")
                    @Nullable
                    String epoch,
            @Context HttpServerResponse response) {
        Optional<Double> epochMjd2000 = Optional.ofNullable(epoch).map(Epochs::parse);
        Caller caller = Caller.of(response);
        return queries.pass(caller, () -> {
            Catalogue catalogue = catalogue(hash);
            return epochMjd2000.isPresent()
                    ? predicted(catalogue, epochMjd2000.get(), caller)
                    : catalogue.debris().stream()
                            .map(debris -> ObjectElements.of(
                                    debris,
                                    catalogue.properties(debris.id()),
                                    Forecast.wrapped(debris.elements()),
                                    debris.elements().nodeRateRadPerS()))
                            .toList();
        });
    }

    private static List<ObjectElements> predicted(Catalogue catalogue, double epochMjd2000, Caller caller) {
        Ephemeris ephemeris = ephemeris(catalogue, epochMjd2000, caller);
        return catalogue.debris().stream()
                .flatMap(debris -> {
                    Orbit orbit = ephemeris.orbitOf(debris);
                    return Forecast.elementsAt(orbit, epochMjd2000).stream()
                            .map(elements -> ObjectElements.of(
                                    debris,
                                    catalogue.properties(debris.id()),
                                    elements,
                                    orbit.nodeRateRadPerS(epochMjd2000)));
                })
                .toList();
    }

    @GET
    @Path("{hash}/states")
    @Operation(
            operationId = "listStates",
            summary = "The states of objects at epochs, object by object",
            description = MOTION)
    public List<ObjectState> states(
            @PathParam("hash") String hash,
            @QueryParam("epochs")
                    @Parameter(required = true, description = "MJD2000 or ISO dates, with commas between them")
                    @Nullable
                    String epochs,
            @QueryParam("ids") @Parameter(description = DebrisIds.FORM + ". Without it, every object") @Nullable
                    String ids,
            @Context HttpServerResponse response) {
        List<Double> epochsMjd2000 =
                Inputs.items(epochs).stream().map(Epochs::parse).toList();
        if (epochsMjd2000.isEmpty()) {
            throw ApiError.unprocessable("epochs is missing. Give MJD2000 or dates, as in epochs=23467,2064-05-01");
        }
        Set<Integer> asked = DebrisIds.parse("ids", ids);
        Caller caller = Caller.of(response);
        return queries.pass(caller, () -> statesOf(catalogue(hash), asked, epochsMjd2000, caller));
    }

    private static List<ObjectState> statesOf(
            Catalogue catalogue, Set<Integer> asked, List<Double> epochsMjd2000, Caller caller) {
        List<Debris> debris = asked.isEmpty()
                ? catalogue.debris()
                : asked.stream().map(catalogue::get).toList();
        long states = (long) debris.size() * epochsMjd2000.size();
        if (states > MAX_STATES) {
            throw ApiError.unprocessable(
                    "this asks for " + states + " states; the limit is " + MAX_STATES + ". Give fewer ids or epochs");
        }
        Ephemeris ephemeris = ephemeris(catalogue, Collections.max(epochsMjd2000), caller);
        return debris.stream()
                .flatMap(object -> states(object, ephemeris.orbitOf(object), epochsMjd2000, !asked.isEmpty()))
                .toList();
    }

    private static Stream<ObjectState> states(Debris debris, Orbit orbit, List<Double> epochsMjd2000, boolean named) {
        double reentryMjd2000 = orbit.reentryMjd2000();
        if (named && reentryMjd2000 <= Collections.max(epochsMjd2000)) {
            throw ApiError.unprocessable("object " + debris.id() + " is predicted to re-enter on "
                    + Epochs.toDate(reentryMjd2000) + ". Give earlier epochs, or take it out of ids");
        }
        return epochsMjd2000.stream()
                .filter(epoch -> epoch < reentryMjd2000)
                .map(epoch -> ObjectState.of(debris, epoch, orbit.stateAt(epoch)));
    }

    /** Following many real objects for years takes long, so it ends when the caller goes. */
    private static Ephemeris ephemeris(Catalogue catalogue, double lastMjd2000, Caller caller) {
        Ephemeris ephemeris = Forecast.until(catalogue, lastMjd2000);
        return debris -> {
            if (caller.isGone()) {
                throw new CancellationException();
            }
            return ephemeris.orbitOf(debris);
        };
    }

    @GET
    @Path("{hash}/file")
    @Produces("text/csv;charset=UTF-8")
    @Operation(operationId = "getCatalogueFile", summary = "The catalogue as an element table")
    public RestResponse<String> file(
            @PathParam("hash") String hash,
            @QueryParam("layout")
                    @DefaultValue("named")
                    @Parameter(description = "named reads back to the same hash; official has GTOC9's eight columns")
                    String layout,
            @Context HttpServerResponse response) {
        String table = queries.pass(Caller.of(response), () -> switch (layout) {
            case "named" -> CatalogueWriter.withNames(catalogue(hash));
            case "official" -> CatalogueWriter.official(catalogue(hash));
            default -> throw ApiError.unprocessable("layout is \"" + layout + "\". Choose named or official");
        });
        return RestResponse.ResponseBuilder.ok(table)
                .header("Content-Disposition", "attachment; filename=\"catalogue-" + hash + ".csv\"")
                .build();
    }

    private Catalogue catalogue(String hash) {
        return store.load(hash).orElseThrow(() -> CatalogueResource.unknown(hash));
    }
}
