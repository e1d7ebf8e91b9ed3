package kessler.planner.api;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A key of the rules, as a form needs to know it. */
public record RuleInfo(
        String name,

        @Schema(description = "world, vehicle, calendar, flight, disposal, costs or targets")
        String group,

        @Schema(description = "number, whole, share, epoch, hours or choice for one value; any other is a collection")
        String kind,

        String meaning,
        List<String> choices,
        @Schema(description = "The models that honour it") List<String> models,

        @Schema(description = "Whether its value may be null")
        boolean optional) {

    static RuleInfo of(RuleKey<?> key) {
        return new RuleInfo(
                key.name(),
                RuleSheet.spelling(key.group()),
                RuleSheet.spelling(key.kind()),
                key.meaning(),
                key.choices().stream().map(RuleSheet::spelling).toList(),
                Stream.of(Model.values())
                        .filter(key::appliesTo)
                        .map(RuleSheet::spelling)
                        .toList(),
                key.example().isPresent());
    }
}
