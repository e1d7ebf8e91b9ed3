package kessler.ephemeris;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kessler.kit.Settings;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.kit.http.StrictQuery;
import kessler.kit.store.Idempotency;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.text.Text;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Takes catalogues in, and lists, renames and deletes them. */
@Path("/catalogues")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@Tag(name = "Catalogues")
public class CatalogueResource {
    private static final String UPLOAD =
            "Read, filter, store and publish a catalogue. The body is the file, in any format, or a form of several";

    /** One file, or one archive unpacked, may take half the heap with its objects. */
    private final Gate uploads = new Gate("catalogues", 1, 17);

    private final CatalogueStore store;
    private final Publisher publisher;
    private final int maxObjects;

    @Schema(description = "With neither size nor seed, the built-in catalogue")
    record Generation(
            @Nullable Integer size,
            @Nullable Long seed,
            @Nullable String name) {}

    record Renaming(@Schema(required = true) @Nullable String name) {}

    CatalogueResource(CatalogueStore store, Publisher publisher, Settings settings) {
        this.store = store;
        this.publisher = publisher;
        maxObjects = settings.maxObjects();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(operationId = "uploadCatalogue", summary = UPLOAD)
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    @APIResponse(
            responseCode = "200",
            description = "It was stored before",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    public RestResponse<CatalogueDetails> upload(
            @QueryParam("name") @Nullable String name,
            @BeanParam FilterQuery filters,
            @BeanParam ReadQuery query,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @Context HttpServerResponse response,
            InputStream file)
            throws IOException {
        try (Upload upload = new Upload()) {
            upload.add(nameOf(name), file);
            return add(upload, query.options(), filters.filter(), nameOf(name), key, Caller.of(response));
        }
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(operationId = "uploadCatalogue", summary = UPLOAD)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = Upload.Form.class)))
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    @APIResponse(
            responseCode = "200",
            description = "It was stored before",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    public RestResponse<CatalogueDetails> uploadForm(
            @QueryParam("name") @Nullable String name,
            @BeanParam FilterQuery filters,
            @BeanParam ReadQuery query,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @Context HttpServerResponse response,
            MultipartFormDataInput form)
            throws IOException {
        try (Upload upload = new Upload()) {
            upload.add(form, Upload.CATALOGUE_PARTS);
            return add(upload, query.options(), filters.filter(), nameOf(name), key, Caller.of(response));
        }
    }

    private static String nameOf(@Nullable String given) {
        return given == null ? "catalogue" : Inputs.name("name", given);
    }

    private RestResponse<CatalogueDetails> add(
            Upload upload,
            ReadOptions options,
            UnaryOperator<CatalogueReading> filter,
            String name,
            @Nullable String key,
            Caller caller) {
        return uploads.pass(caller, () -> add(upload.read(options, filter), name, key));
    }

    @POST
    @Path("{hash}/filtered")
    @Operation(
            operationId = "filterCatalogue",
            summary = "Store and publish the objects of a stored catalogue that pass the filters")
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    @APIResponse(
            responseCode = "200",
            description = "It was stored before",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    public RestResponse<CatalogueDetails> filtered(
            @PathParam("hash") String hash, @QueryParam("name") @Nullable String name, @BeanParam FilterQuery filters) {
        UnaryOperator<CatalogueReading> filter = filters.filter();
        return uploads.pass(() -> {
            CatalogueDetails source = details(hash);
            Catalogue whole = store.load(hash).orElseThrow(() -> unknown(hash));
            CatalogueReading reading = new CatalogueReading(whole, CatalogueFormat.STORED, List.of(), source.notes())
                    .withNotes(List.of("These objects were filtered from the " + source.size() + " of "
                            + Text.quote(source.name()) + ", and any other note is of that whole catalogue."));
            return add(filter.apply(reading), nameOf(name), null);
        });
    }

    @POST
    @Path("generated")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "generateCatalogue",
            summary = "Generate, store and publish a catalogue like that of GTOC9")
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    @APIResponse(
            responseCode = "200",
            description = "It was stored before",
            content = @Content(schema = @Schema(implementation = CatalogueDetails.class)))
    public RestResponse<CatalogueDetails> generate(
            @HeaderParam(Idempotency.HEADER) @Nullable String key, @Nullable Generation body) {
        Generation asked = Inputs.required("the body", body);
        boolean builtIn = asked.size() == null && asked.seed() == null;
        String usualName = builtIn ? "built-in" : "generated from seed " + asked.seed();
        String name = asked.name() == null ? usualName : Inputs.name("name", asked.name());
        return uploads.pass(() -> {
            Catalogue catalogue = builtIn
                    ? CatalogueGenerator.builtIn()
                    : CatalogueGenerator.generate(
                            Inputs.required("size", asked.size()), Inputs.required("seed", asked.seed()));
            return add(new CatalogueReading(catalogue, CatalogueFormat.GENERATED, List.of(), List.of()), name, key);
        });
    }

    private RestResponse<CatalogueDetails> add(CatalogueReading reading, String name, @Nullable String key) {
        Catalogue catalogue = reading.catalogue();
        if (catalogue.size() > maxObjects) {
            throw ApiError.unprocessable(name + " has " + catalogue.size() + " objects; the limit is " + maxObjects
                    + ". Filter it, or raise KESSLER_MAX_OBJECTS");
        }
        CatalogueStore.Added added = store.add(reading, name, key);
        publisher.update(catalogue.hash());
        return RestResponse.ResponseBuilder.create(
                        added.isNew() ? RestResponse.Status.CREATED : RestResponse.Status.OK, added.details())
                .header(HttpHeaders.LOCATION, "/catalogues/" + catalogue.hash())
                .build();
    }

    @GET
    @Operation(operationId = "listCatalogues", summary = "The stored catalogues, newest first")
    public List<CatalogueSummary> list() {
        return store.list();
    }

    @GET
    @Path("{hash}")
    @Operation(operationId = "getCatalogue", summary = "A catalogue, with what was set aside when it was first read")
    public CatalogueDetails details(@PathParam("hash") String hash) {
        return store.details(hash).orElseThrow(() -> unknown(hash));
    }

    @PATCH
    @Path("{hash}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "renameCatalogue", summary = "Give a catalogue another name. Its hash stays")
    public CatalogueDetails rename(@PathParam("hash") String hash, @Nullable Renaming body) {
        store.rename(hash, Inputs.name("name", Inputs.required("the body", body).name()));
        return details(hash);
    }

    @DELETE
    @Path("{hash}")
    @Operation(
            operationId = "deleteCatalogue",
            summary = "Delete a catalogue for good. The front door refuses while a plan or a contest uses it")
    public void delete(@PathParam("hash") String hash) {
        if (!store.delete(hash)) {
            throw unknown(hash);
        }
        publisher.update(hash);
    }

    static ApiError unknown(String hash) {
        return ApiError.notFound("there is no catalogue " + hash + ". GET /catalogues lists them")
                .ofKind("unknown-catalogue", Map.of("hash", hash));
    }
}
