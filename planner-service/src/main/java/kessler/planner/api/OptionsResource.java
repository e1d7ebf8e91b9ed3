package kessler.planner.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.planner.work.TaskQueues;
import kessler.planner.work.WorkerInfo;
import kessler.search.CampaignPlanner;
import kessler.search.StrategyInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What a plan can be made with. */
@Path("/")
@Tag(name = "Options")
public class OptionsResource {
    private final TaskQueues queues;

    OptionsResource(TaskQueues queues) {
        this.queues = queues;
    }

    /** A preset, written out as a rules file. */
    public record Preset(String name, String text) {}

    @GET
    @Path("strategies")
    @Operation(summary = "The strategies and their parameters")
    public List<StrategyInfo> strategies() {
        return CampaignPlanner.strategies();
    }

    @GET
    @Path("rules")
    @Operation(summary = "The presets of rules")
    public List<Preset> rules() {
        return List.of(
                new Preset("kessler", RulesFile.commented(Rules.KESSLER)),
                new Preset("dry-run", RulesFile.commented(Rules.DRY_RUN)),
                new Preset("chemical", RulesFile.commented(Rules.CHEMICAL)),
                new Preset("electric", RulesFile.commented(Rules.ELECTRIC)));
    }

    @GET
    @Path("workers")
    @Operation(summary = "The search and transfer workers that this planner hears")
    public List<WorkerInfo> workers() {
        return queues.workers();
    }
}
