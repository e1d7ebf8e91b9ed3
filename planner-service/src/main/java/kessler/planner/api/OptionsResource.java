package kessler.planner.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.orbits.files.RulesFile;
import kessler.planner.work.TaskQueues;
import kessler.planner.work.WorkerInfo;
import kessler.search.CampaignPlanner;
import kessler.search.StrategyInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a plan can be made with. */
@Path("/")
@Tag(name = "Options")
public class OptionsResource {
    private static final int READINGS_AT_ONCE = 2;
    private static final int READINGS_WAITING = 16;

    private final Gate readings = new Gate("sets of rules", READINGS_AT_ONCE, READINGS_WAITING);
    private final TaskQueues queues;
    private final RequestValues values;

    OptionsResource(TaskQueues queues, RequestValues values) {
        this.values = values;
        this.queues = queues;
    }

    /** A preset, written out as a rules file and as values. */
    public record Preset(
            String name,
            String text,
            @Schema(description = RuleSheet.VALUES) Map<String, Object> values) {
        static Preset named(String name) {
            RuleSheet sheet = RuleSheet.of(RulesFile.parse(name, "the preset"));
            return new Preset(name, sheet.text(), sheet.values());
        }
    }

    /** Rules to be read. */
    public record GivenRules(
            @Schema(description = RulesText.DESCRIPTION, required = true)
            @JsonDeserialize(using = RulesText.class)
            @Nullable
            String rules) {}

    @GET
    @Path("strategies")
    @Operation(operationId = "listStrategies", summary = "The strategies and their parameters")
    public List<StrategyInfo> strategies() {
        return CampaignPlanner.strategies();
    }

    @GET
    @Path("rules")
    @Operation(operationId = "listPresets", summary = "The presets of rules")
    public List<Preset> rules() {
        return Stream.of("kessler", "dry-run", "chemical", "electric")
                .map(Preset::named)
                .toList();
    }

    @GET
    @Path("rules/usual")
    @Operation(operationId = "getUsualRules", summary = "The preset that a catalogue gets when no rules are named")
    public Preset usualRules(@RestQuery @Nullable String catalogue) {
        return Preset.named(Rules.usualFor(values.catalogue(catalogue)).isEarth() ? "chemical" : "kessler");
    }

    @POST
    @Path("rules/space-weather")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            operationId = "readSpaceWeather",
            summary =
                    "Read a table of space weather as a value for space_weather. The body is the file. Nothing is stored")
    public Map<String, List<Object>> readSpaceWeather(
            @RestQuery @Nullable String name, @Context HttpHeaders headers, byte @Nullable [] file) {
        Inputs.refuseForm(headers);
        String source = name == null ? "the body" : Inputs.name("name", name);
        return readings.pass(() -> RuleSheet.months(SpaceWeatherFile.read(Inputs.required("the body", file), source)));
    }

    @GET
    @Path("rules/keys")
    @Operation(operationId = "listRuleKeys", summary = "Every key of the rules")
    public List<RuleInfo> ruleKeys() {
        return RuleKey.all().stream().map(RuleInfo::of).toList();
    }

    @POST
    @Path("rules")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "checkRules",
            summary = "Check rules, and give them in full, as a file and as values. Nothing is stored")
    public RuleSheet readRules(@Nullable GivenRules body) {
        String text =
                RequestValues.required(RequestValues.required(body, "the body").rules(), "rules");
        return readings.pass(() -> RuleSheet.of(RulesFile.parse(text, "rules")));
    }

    @GET
    @Path("workers")
    @Operation(operationId = "listWorkers", summary = "The search and transfer workers that this planner hears")
    public List<WorkerInfo> workers() {
        return queues.workers();
    }
}
