package kessler.planner.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.planner.store.PlanSpec;
import kessler.search.PlanRequest;

/** Turns a stored plan into the search library's request. */
public final class PlanRequests {
    private PlanRequests() {}

    /** The request as it was first made. */
    public static PlanRequest.Builder of(PlanSpec spec, Catalogue catalogue, Rules rules, List<MissionText> startFrom) {
        PlanRequest.Builder request = PlanRequest.of(catalogue, rules)
                .strategy(spec.strategy())
                .parameters(spec.parameters())
                .seed(spec.seed())
                .startFrom(missions(startFrom));
        timeLimit(spec).ifPresent(request::timeLimit);
        Optional.ofNullable(spec.stepLimit()).ifPresent(request::stepLimit);
        return request;
    }

    static List<Mission> missions(List<MissionText> files) {
        return files.stream()
                .map(file -> MissionFile.parse(file.text(), file.file()))
                .toList();
    }

    static Optional<Duration> timeLimit(PlanSpec spec) {
        return Optional.ofNullable(spec.timeLimitSeconds()).map(JobClock::duration);
    }
}
