package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kessler.cli.client.BestPlan;
import kessler.messages.view.CampaignView;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Narrows a plan's folder to one point of its front. */
final class FrontOption {
    @Option(
            names = "--front",
            paramLabel = "N",
            description = "Only the missions that the plan's front takes for so many launches.")
    private @Nullable Integer launches;

    /** The mission files that these paths stand for. */
    List<Path> files(List<Path> paths) throws IOException {
        if (launches == null) {
            return MissionPaths.files(paths);
        }
        Path file = paths.get(0).resolve(BestPlan.CAMPAIGN_FILE);
        List<String> names = (paths.size() == 1 && Files.isRegularFile(file)
                        ? BestPlan.parseCampaign(Files.readString(file))
                        : Optional.<CampaignView>empty())
                .orElseThrow(() -> new InputException("--front needs one plan's folder, with its campaign.json"))
                .frontPoint(launches)
                .missions();
        return MissionPaths.files(paths).stream()
                .filter(mission -> names.contains(mission.getFileName().toString()))
                .toList();
    }

    /** The name of a file that is about those missions. */
    String named(String file) {
        return launches == null ? file : "front-" + launches + "-" + file;
    }
}
