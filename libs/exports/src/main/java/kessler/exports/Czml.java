package kessler.exports;

import static kessler.exports.Notation.decimal;
import static kessler.exports.Notation.utc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import kessler.exports.Samples.Sample;
import kessler.motion.MeanOrbit;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Visit;

/** A mission as a CZML document. Each debris is shown from the start of the leg that leads to it, to the end of any tow. */
final class Czml {
    private static final JsonFactory JSON = new JsonFactory();
    private static final double STEP_S = 600;
    private static final int TRAIL_S = 6000;
    private static final int CLOCK_RATE = 600;
    private static final int[] SPACECRAFT_RGBA = {86, 180, 233, 255};
    private static final int[] DEBRIS_RGBA = {230, 159, 0, 255};

    private final JsonGenerator json;
    private final Trajectory trajectory;
    private final Mission mission;

    private Czml(JsonGenerator json, Trajectory trajectory) {
        this.json = json;
        this.trajectory = trajectory;
        this.mission = trajectory.mission();
    }

    static String write(Trajectory trajectory) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            new Czml(json, trajectory).packets();
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be written", e);
        }
        return text + "\n";
    }

    private void packets() throws IOException {
        json.writeStartArray();
        document();
        startEntity(spacecraftId(), trajectory.name(), mission.startMjd2000(), mission.endMjd2000(), SPACECRAFT_RGBA);
        for (int index : Samples.segments(trajectory)) {
            positions(Samples.of(trajectory, index, STEP_S));
        }
        json.writeEndArray();
        if (mission.model() == Model.EARTH) {
            activity();
        }
        json.writeEndObject();
        double shownFromMjd2000 = mission.startMjd2000();
        for (Visit visit : mission.itinerary().visits()) {
            Debris debris = trajectory.scenario().catalogue().get(visit.debrisId());
            String name = (debris.id() + " " + debris.name()).strip();
            double towedUntilMjd2000 = trajectory.mission().parts().stream()
                    .filter(part -> part.phase() == Phase.TOW && part.objectId() == debris.id())
                    .mapToDouble(Mission.Part::endMjd2000)
                    .max()
                    .orElse(visit.departureMjd2000());
            startEntity("debris/" + debris.id(), name, shownFromMjd2000, towedUntilMjd2000, DEBRIS_RGBA);
            positions(Samples.of(
                    trajectory.scenario().orbit(debris.id()), shownFromMjd2000, visit.departureMjd2000(), STEP_S));
            if (towedUntilMjd2000 > visit.departureMjd2000()) {
                json.writeStartObject();
                json.writeStringField("interval", interval(visit.departureMjd2000(), towedUntilMjd2000));
                json.writeStringField("reference", spacecraftId().replaceAll("[\\\\#.]", "\\\\$0") + "#position");
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            shownFromMjd2000 = visit.departureMjd2000();
        }
        json.writeEndArray();
    }

    private void document() throws IOException {
        json.writeStartObject();
        json.writeStringField("id", "document");
        json.writeStringField("name", trajectory.name());
        json.writeStringField("version", "1.0");
        json.writeObjectFieldStart("clock");
        json.writeStringField("interval", interval(mission.startMjd2000(), mission.endMjd2000()));
        json.writeStringField("currentTime", utc(mission.startMjd2000()));
        json.writeNumberField("multiplier", CLOCK_RATE);
        json.writeEndObject();
        json.writeEndObject();
    }

    /** Writes all of a packet but its positions, and opens their list. */
    private void startEntity(String id, String name, double startMjd2000, double endMjd2000, int[] rgba)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        json.writeStringField("availability", interval(startMjd2000, endMjd2000));
        json.writeObjectFieldStart("point");
        json.writeNumberField("pixelSize", 8);
        colour(rgba);
        json.writeEndObject();
        json.writeObjectFieldStart("path");
        json.writeNumberField("leadTime", 0);
        json.writeNumberField("trailTime", TRAIL_S);
        json.writeObjectFieldStart("material");
        json.writeObjectFieldStart("solidColor");
        colour(rgba);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndObject();
        json.writeArrayFieldStart("position");
    }

    private String spacecraftId() {
        return trajectory.name() + "/spacecraft";
    }

    /** A label that says what the servicer is doing, and how high it is. */
    private void activity() throws IOException {
        json.writeObjectFieldStart("label");
        json.writeStringField("font", "14px sans-serif");
        json.writeStringField("horizontalOrigin", "LEFT");
        json.writeArrayFieldStart("text");
        for (int index : Samples.segments(trajectory)) {
            Segment segment = trajectory.segments().get(index);
            long altitudeKm = Math.round((MeanOrbit.of(segment.state()).axisM() - Earth.RADIUS_M) / 1000);
            json.writeStartObject();
            json.writeStringField("interval", interval(segment.epochMjd2000(), trajectory.endMjd2000(index)));
            json.writeStringField("string", "  " + trajectory.title(segment) + ", " + altitudeKm + " km");
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void colour(int[] rgba) throws IOException {
        json.writeObjectFieldStart("color");
        json.writeFieldName("rgba");
        json.writeArray(rgba, 0, rgba.length);
        json.writeEndObject();
    }

    private void positions(List<Sample> samples) throws IOException {
        double startMjd2000 = samples.get(0).epochMjd2000();
        json.writeStartObject();
        json.writeStringField(
                "interval",
                interval(startMjd2000, samples.get(samples.size() - 1).epochMjd2000()));
        json.writeStringField("epoch", utc(startMjd2000));
        json.writeStringField("referenceFrame", "INERTIAL");
        json.writeStringField("interpolationAlgorithm", "LAGRANGE");
        json.writeNumberField("interpolationDegree", Samples.DEGREE);
        json.writeArrayFieldStart("cartesian");
        for (Sample sample : samples) {
            json.writeNumber(decimal((sample.epochMjd2000() - startMjd2000) * Earth.DAY_S, 4));
            for (double metres : sample.state().positionM().toArray()) {
                json.writeNumber(Math.round(metres));
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String interval(double startMjd2000, double endMjd2000) {
        return utc(startMjd2000) + "/" + utc(endMjd2000);
    }
}
