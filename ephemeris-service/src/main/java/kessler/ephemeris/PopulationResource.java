package kessler.ephemeris;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.kit.http.StrictQuery;
import kessler.orbits.Catalogue;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.files.RulesFile;
import kessler.orbits.files.SweptKey;
import kessler.risk.Outlook;
import kessler.risk.Population;
import kessler.risk.RiskReport;
import kessler.scenario.Candidates;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Takes the whole sky in, ranks its objects by collision risk, and gives a plan its candidates. */
@Path("/populations")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@Tag(name = "Risk")
public class PopulationResource {
    /** Over three times today's sky, and what the usual heap ranks. */
    private static final int MAX_OBJECTS = 100_000;

    /** Reading or ranking the sky takes every core and much of the heap. */
    private final Gate work = new Gate("requests on populations", 1, 16);

    private final PopulationStore populations;
    private final CatalogueStore catalogues;
    private final Publisher publisher;

    record Choice(
            @Schema(description = "A preset's name, or the text of a rules file", defaultValue = "chemical") @Nullable
            String rules,

            @Schema(description = "A stored catalogue to choose from, in place of the population's own objects")
            @Nullable
            String catalogue,

            @Schema(description = "Ids to keep whatever they are worth, beside those that the rules name") @Nullable
            Set<Integer> keep) {}

    PopulationResource(PopulationStore populations, CatalogueStore catalogues, Publisher publisher) {
        this.populations = populations;
        this.catalogues = catalogues;
        this.publisher = publisher;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            operationId = "uploadPopulation",
            summary = "Read and store a population",
            description = "The filters choose targets, and never partners")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = Upload.SkyForm.class)))
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = PopulationDetails.class)))
    @APIResponse(
            responseCode = "200",
            description = "It was stored before",
            content = @Content(schema = @Schema(implementation = PopulationDetails.class)))
    public RestResponse<PopulationDetails> uploadPopulation(
            @QueryParam("name") @Nullable String name,
            @BeanParam FilterQuery filters,
            @BeanParam ReadQuery query,
            @Context HttpServerResponse response,
            MultipartFormDataInput form)
            throws IOException {
        String label = name == null ? "sky" : Inputs.name("name", name);
        UnaryOperator<CatalogueReading> filter = filters.filter();
        try (Upload upload = new Upload()) {
            upload.add(form, Upload.SKY_PARTS);
            return work.pass(Caller.of(response), () -> add(upload.files(), query.options(), filter, label));
        }
    }

    private RestResponse<PopulationDetails> add(
            SkyFiles files, ReadOptions options, UnaryOperator<CatalogueReading> filter, String name) {
        Optional<CatalogueReading> whole = Optional.of(files.catalogues())
                .filter(named -> !named.isEmpty())
                .map(named -> files.joined(CatalogueReader.readNamed(named, options)));
        Catalogue none = Catalogue.of(List.of());
        Population population = new Population(
                files.population(whole.map(CatalogueReading::catalogue).orElse(none), options), files.sources());
        if (population.objects().size() == 0) {
            throw ApiError.unprocessable("the form has no object that comes below 2,000 km. Send elements as the part"
                    + " catalogue, or a SATCAT as the part population");
        } else if (population.objects().size() > MAX_OBJECTS) {
            throw ApiError.unprocessable(
                    "the population has " + population.objects().size() + " objects below 2,000 km, and the limit is "
                            + MAX_OBJECTS + ". Rank it with kessler risk");
        }
        Optional<CatalogueReading> targets = whole.map(filter).map(CatalogueReading::finished);
        PopulationStore.Sky sky = new PopulationStore.Sky(
                population, targets.map(CatalogueReading::catalogue).orElse(none));
        boolean isNew =
                populations.add(sky, name, targets.map(CatalogueReading::notes).orElse(List.of()));
        String hash = PopulationStore.hashOf(sky);
        return RestResponse.ResponseBuilder.create(
                        isNew ? RestResponse.Status.CREATED : RestResponse.Status.OK, populations.details(hash))
                .header(HttpHeaders.LOCATION, "/populations/" + hash)
                .build();
    }

    @GET
    @Operation(operationId = "listPopulations", summary = "The stored populations, newest first")
    public List<PopulationDetails> listPopulations() {
        return populations.list();
    }

    @GET
    @Path("{hash}")
    @Operation(operationId = "getPopulation", summary = "A population")
    public PopulationDetails population(@PathParam("hash") String hash) {
        return populations.details(hash);
    }

    @DELETE
    @Path("{hash}")
    @Operation(
            operationId = "deletePopulation",
            summary = "Delete a population for good, unless a catalogue's risks rest on it")
    public void deletePopulation(@PathParam("hash") String hash) {
        populations.delete(hash);
    }

    @GET
    @Path("{hash}/population.csv")
    @Produces("text/csv; charset=UTF-8")
    @Operation(
            operationId = "getPopulationFile",
            summary = "Its objects, for --population",
            description = "The hash may also be a basis' population")
    public String partners(@PathParam("hash") String hash) {
        return populations.partnersCsv(hash);
    }

    @GET
    @Path("{hash}/risk")
    @Operation(
            operationId = "rankByRisk",
            summary = "Objects in order of collision risk, and the risk by altitude and inclination",
            description = "The hash may also be that of a catalogue, whose objects are then the population")
    public RiskReport risk(
            @PathParam("hash") String hash,
            @QueryParam("catalogue") @Parameter(description = "Rank this stored catalogue's objects instead") @Nullable
                    String catalogue,
            @QueryParam("horizonYears") @DefaultValue("100") String horizonYears,
            @QueryParam("solarActivity") @DefaultValue("mean") String solarActivity,
            @QueryParam("offset") @DefaultValue("0") int offset,
            @QueryParam("limit") @DefaultValue("100") int limit,
            @Context HttpServerResponse response) {
        if (offset < 0 || limit < 0) {
            throw ApiError.unprocessable(
                    "offset is " + offset + " and limit is " + limit + ". Give 0 or more for each");
        }
        Outlook outlook = Candidates.outlook(new SweptKey(RuleKey.SOLAR_ACTIVITY)
                .applied(
                        new SweptKey(RuleKey.RISK_HORIZON_YEARS).applied(Rules.CHEMICAL, horizonYears), solarActivity));
        return work.pass(Caller.of(response), () -> {
            Population population = sky(hash).population();
            Catalogue subjects = catalogue == null ? population.objects() : stored(catalogue);
            return populations.ranking(population, outlook).report(subjects).page(offset, limit);
        });
    }

    @POST
    @Path("{hash}/candidates")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "chooseCandidates",
            summary = "Store and publish the catalogue of a plan's candidates, with their risks",
            description = "POST /plans does this for a plan that names a population")
    public CatalogueDetails candidates(
            @PathParam("hash") String hash, @Nullable Choice body, @Context HttpServerResponse response) {
        Choice choice = Inputs.required("the body", body);
        Rules rules = RulesFile.parse(Objects.requireNonNullElse(choice.rules(), "chemical"), "rules");
        if (!rules.isEarth()) {
            throw ApiError.unprocessable(
                    "GTOC9's rules know no collision risk. Use chemical or electric, or no population");
        }
        return work.pass(Caller.of(response), () -> {
            PopulationStore.Sky sky = sky(hash);
            Catalogue objects = choice.catalogue() == null ? sky.targets() : stored(choice.catalogue());
            if (objects.size() == 0) {
                throw ApiError.unprocessable("the population has no elements to plan with. Name a catalogue too");
            }
            rules.requireFits(objects);
            String own = populations.resolve(hash).orElseGet(() -> {
                populations.add(
                        sky,
                        catalogues.details(hash).map(CatalogueDetails::name).orElse("sky"),
                        List.of());
                return PopulationStore.hashOf(sky);
            });
            Catalogue chosen = sky.population().shortfall().isPresent()
                    ? objects
                    : Candidates.chosen(
                            objects,
                            rules,
                            populations.ranking(sky.population(), Candidates.outlook(rules)),
                            Objects.requireNonNullElse(choice.keep(), Set.of()));
            CatalogueStore.Added added = catalogues.add(
                    new CatalogueReading(
                            chosen,
                            CatalogueFormat.ELEMENT_TABLE,
                            List.of(),
                            populations.details(own).notes()),
                    "candidates of " + populations.details(own).name(),
                    null);
            publisher.update(chosen.hash());
            return added.details();
        });
    }

    /** A stored catalogue serves as a population of its own objects. */
    private PopulationStore.Sky sky(String hash) {
        return populations
                .resolve(hash)
                .map(populations::sky)
                .or(() -> catalogues
                        .load(hash)
                        .map(whole -> new PopulationStore.Sky(new Population(whole, List.of()), whole)))
                .orElseThrow(() -> PopulationStore.unknown(hash));
    }

    private Catalogue stored(String hash) {
        return catalogues.load(hash).orElseThrow(() -> CatalogueResource.unknown(hash));
    }
}
