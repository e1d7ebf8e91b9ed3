package kessler.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.messages.view.Track;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.files.MissionFile;

/** A campaign's tables and charts as one HTML file, which needs no server and no network. */
public final class Report {
    public static final String FILE_NAME = "report.html";

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    /** What the report is of: the names of the plan and of its catalogue, and the day of writing, in UTC. */
    public record About(String plan, String catalogue, String date) {
        public About(String plan, String catalogue) {
            this(plan, catalogue, LocalDate.now(ZoneOffset.UTC).toString());
        }

        /** A plan that is known by its folder. */
        public static About of(Path folder, String catalogue) {
            return new About(String.valueOf(folder.toAbsolutePath().normalize().getFileName()), catalogue);
        }
    }

    /** ReportData in types/globals.d.ts. */
    record Data(
            About about,
            CampaignView campaign,
            List<String> files,
            List<List<Track>> tracks,
            List<double[]> sky,
            List<String> failures,
            String rules) {}

    private Report() {}

    /**
     * The page.
     *
     * @param missions the campaign's own, in its order. Each must have passed its checks
     * @param failures what the validator found, one line each. With none, the page calls the campaign valid
     * @param rules as YAML
     */
    public static String html(
            About about,
            CampaignView campaign,
            Catalogue catalogue,
            List<MissionText> missions,
            List<String> failures,
            String rules) {
        List<List<Track>> tracks = IntStream.range(0, missions.size())
                .parallel()
                .mapToObj(index -> tracks(
                        missions.get(index),
                        campaign.missions().get(index).legs().size()))
                .toList();
        List<String> files = missions.stream().map(MissionText::file).toList();
        Map<String, String> slots = Map.of(
                "style", Assets.served("console/style.css"),
                "echarts", Assets.scriptUrl(Assets.served("console/vendor/echarts/dist/echarts.min.js")),
                "modules", json(Map.of("imports", Assets.modules("console/report.js"))),
                "data", json(new Data(about, campaign, files, tracks, sky(catalogue), failures, rules)));
        return SLOT.matcher(Assets.resource(FILE_NAME))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    /** Each object's inclination in degrees and its altitude in km, as finely as a chart shows them. */
    private static List<double[]> sky(Catalogue catalogue) {
        return catalogue.debris().stream()
                .map(Debris::elements)
                .map(orbit -> new double[] {
                    Math.rint(100 * Math.toDegrees(orbit.inclinationRad())) / 100,
                    Math.rint((orbit.semiMajorAxisM() - Earth.RADIUS_M) / 1000)
                })
                .toList();
    }

    private static List<Track> tracks(MissionText text, int legs) {
        Mission mission = MissionFile.parse(text.text(), text.file());
        return IntStream.range(0, legs).mapToObj(leg -> Track.of(mission, leg)).toList();
    }

    /** With no "less than" sign left in it, no name can end the script element that holds it. */
    private static String json(Object value) {
        try {
            return new ObjectMapper().writeValueAsString(value).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("cannot write the report's data", e);
        }
    }
}
