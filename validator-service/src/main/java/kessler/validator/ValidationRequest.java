package kessler.validator;

import java.util.ArrayList;
import java.util.List;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Mission files to score, and what to score them against. */
record ValidationRequest(
        @Schema(required = true, description = "The catalogue's hash") @Nullable
        String catalogue,

        @Schema(description = "kessler (the default), dry-run, chemical, electric, or the text of a rules file")
        @Nullable
        String rules,

        @Schema(description = "In place of the rules' base cost") @Nullable
        Double baseCostMeur,

        @Schema(required = true) @Nullable List<@Nullable MissionText> missions) {

    private static final int MAX_FILES = 1000;

    /** Any line of twelve columns can fail several checks, so this bounds the size of the report. */
    private static final int MAX_LINES = 50_000;

    Rules checkedRules(Catalogue objects) {
        Rules named = RulesFile.parseFor(objects, rules);
        return baseCostMeur == null
                ? named
                : named.toBuilder().baseCostMeur(baseCostMeur).build();
    }

    /** The files, each with a name, if they are within the limits. */
    List<MissionText> checkedMissions() {
        if (missions == null || missions.isEmpty() || missions.size() > MAX_FILES) {
            throw ApiError.unprocessable("missions must hold 1 to " + MAX_FILES + " mission files");
        }
        List<MissionText> checked = new ArrayList<>();
        long lines = 0;
        for (MissionText given : missions) {
            String place = "missions[" + checked.size() + "]";
            MissionText mission = Inputs.required(place, given);
            String text = Inputs.required(place + ".text", mission.text());
            boolean timeline = MissionFile.isTimeline(text);
            String file = mission.file() == null
                    ? MissionFile.name(checked.size() + 1).replace(".txt", timeline ? ".json" : ".txt")
                    : Inputs.name(place + ".file", mission.file());
            checked.add(new MissionText(file, text));
            lines += timeline ? 0 : text.lines().filter(line -> !line.isBlank()).count();
        }
        if (lines > MAX_LINES) {
            throw ApiError.unprocessable("the files have " + lines + " lines; the limit is " + MAX_LINES
                    + ". Send fewer, or use kessler validate");
        }
        return checked;
    }
}
