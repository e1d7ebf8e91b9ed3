package kessler.orbits.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kessler.orbits.Earth;
import kessler.orbits.InputException;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.orbits.text.Text;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A timeline as JSON, with one segment a line. {@code docs/mission.schema.json} is its schema. */
final class TimelineJson {
    private static final String FORMAT = "kessler-mission";
    private static final int VERSION = 2;

    /** The kits of version 1 are known only by the mass that goes, and so to about this many parts of a kilogram. */
    private static final double PARTS_PER_KG = 1e6;

    /** What Jackson tells its programmer, after the cause. */
    private static final Pattern PARSER_ADVICE = Pattern.compile("(?s)(: enable `| \\(bound as | \\(start marker ).*");

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private TimelineJson() {}

    static String write(Mission mission) {
        ObjectNode head = JSON.createObjectNode().put("format", FORMAT).put("version", VERSION);
        mission.servicer().ifPresent(servicer -> head.put("servicer", servicer));
        head.put("kits", mission.kits()).put("ispS", mission.ispS()).put("thrustN", mission.thrustN());
        String start = head.toString();
        return mission.segments().stream()
                .map(segment -> node(segment).toString())
                .collect(Collectors.joining(
                        ",\n", start.substring(0, start.length() - 1) + ",\"segments\":[\n", "\n]}\n"));
    }

    private static ObjectNode node(Segment segment) {
        ObjectNode node = JSON.createObjectNode()
                .put("kind", segment.action().getClass().getSimpleName().toLowerCase(Locale.ROOT))
                .put("phase", spelling(segment.phase()))
                .put("object", segment.objectId())
                .put("mjd2000", segment.epochMjd2000());
        put(node, "positionM", segment.state().positionM());
        put(node, "velocityMps", segment.state().velocityMps());
        node.put("massKg", segment.massKg()).put("towedKg", segment.towedKg()).put("makeUpMps", segment.makeUpMps());
        if (segment.action() instanceof Segment.Burn burn) {
            put(node, "deltaVMps", burn.deltaVMps());
        } else if (segment.action() instanceof Segment.Thrust thrust) {
            ArrayNode pulses = node.put("periodS", thrust.periodS())
                    .put("count", thrust.count())
                    .putArray("pulses");
            for (Segment.Pulse pulse : thrust.pulses()) {
                put(
                        pulses.addObject().put("offsetS", pulse.offsetS()).put("durationS", pulse.durationS()),
                        "direction",
                        pulse.direction());
            }
        }
        if (!segment.kit().equals(Kit.NONE)) {
            node.putObject("kit")
                    .put("massKg", segment.kit().massKg())
                    .put("deltaVMps", segment.kit().deltaVMps());
        }
        return node;
    }

    private static void put(ObjectNode node, String name, Vector3D vector) {
        node.putArray(name).add(vector.getX()).add(vector.getY()).add(vector.getZ());
    }

    private static String spelling(Phase phase) {
        return phase.name().toLowerCase(Locale.ROOT);
    }

    static Mission parse(String text, String source) {
        Members root;
        try {
            root = new Members(JSON.readTree(text), source);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    source
                            + (e.getLocation() == null
                                    ? ""
                                    : " line " + e.getLocation().getLineNr())
                            + ": this is not whole JSON ("
                            + Text.printable(PARSER_ADVICE
                                    .matcher(e.getOriginalMessage())
                                    .replaceFirst(""))
                            + "). Use the file as Kessler wrote it",
                    e);
        }
        if (!root.node.path("format").asText().equals(FORMAT)) {
            throw root.error(
                    "this JSON is not a mission, which has \"format\": \"" + FORMAT + "\". Name a mission-01.json");
        }
        int version = root.whole("version");
        if (version < 1 || version > VERSION) {
            throw root.error("version " + version + " is not known. This Kessler reads up to version " + VERSION);
        }
        List<Segment> segments = root.items("segments", "segment").stream()
                .map(TimelineJson::segment)
                .toList();
        if (segments.isEmpty()) {
            throw root.error("the mission has no segments. It needs at least a stay and an end");
        }
        return new Mission(
                Model.EARTH,
                root.node.hasNonNull("servicer") ? OptionalInt.of(root.whole("servicer")) : OptionalInt.empty(),
                root.whole("kits"),
                root.number("ispS"),
                root.number("thrustN"),
                version == 1 && root.whole("kits") > 0 ? withKits(segments, root.number("ispS")) : segments);
    }

    /** Version 1 names no kits: a stay leaves behind whatever its proximity work does not burn. */
    private static List<Segment> withKits(List<Segment> segments, double ispS) {
        List<Segment> named = new ArrayList<>(segments);
        for (int index = 0; index + 1 < segments.size(); index++) {
            Segment stay = segments.get(index);
            double leftKg = stay.massKg() * Math.exp(-stay.makeUpMps() / (ispS * Earth.G0_MPS2))
                    - segments.get(index + 1).massKg();
            if (stay.action() instanceof Segment.Stay && Double.isFinite(leftKg)) {
                named.set(
                        index,
                        stay.with(new Segment.Stay(new Kit(Math.round(leftKg * PARTS_PER_KG) / PARTS_PER_KG, 0))));
            }
        }
        return named;
    }

    private static Kit kit(Members segment) {
        Members kit = new Members(segment.node.path("kit"), segment.place + " kit");
        return segment.node.hasNonNull("kit") ? new Kit(kit.number("massKg"), kit.number("deltaVMps")) : Kit.NONE;
    }

    private static Segment segment(Members members) {
        Phase phase = Arrays.stream(Phase.values())
                .filter(each -> spelling(each).equals(members.node.path("phase").asText()))
                .findFirst()
                .orElseThrow(() -> members.wrong("phase", "launch, transfer, stay, tow, handover or disposal"));
        return new Segment(
                phase,
                members.whole("object"),
                members.number("mjd2000"),
                new State(members.vector("positionM"), members.vector("velocityMps")),
                members.number("massKg"),
                members.number("towedKg"),
                members.number("makeUpMps"),
                action(members));
    }

    private static Segment.Action action(Members members) {
        return switch (members.node.path("kind").asText()) {
            case "coast" -> new Segment.Coast();
            case "burn" -> new Segment.Burn(members.vector("deltaVMps"));
            case "thrust" ->
                new Segment.Thrust(
                        members.number("periodS"),
                        members.whole("count"),
                        members.items("pulses", "pulse").stream()
                                .map(pulse -> new Segment.Pulse(
                                        pulse.number("offsetS"), pulse.number("durationS"), pulse.vector("direction")))
                                .toList());
            case "stay" -> new Segment.Stay(kit(members));
            case "end" -> new Segment.End(kit(members));
            default -> throw members.wrong("kind", "coast, burn, thrust, stay or end");
        };
    }

    /** A JSON object that knows its place in the file. */
    private record Members(JsonNode node, String place) {
        double number(String name) {
            if (!isFinite(node.path(name))) {
                throw wrong(name, "a finite number");
            }
            return node.path(name).doubleValue();
        }

        int whole(String name) {
            if (!node.path(name).canConvertToExactIntegral() || !node.path(name).canConvertToInt()) {
                throw wrong(name, "a whole number");
            }
            return node.path(name).intValue();
        }

        Vector3D vector(String name) {
            JsonNode list = node.path(name);
            if (list.size() != 3 || !isFinite(list.path(0)) || !isFinite(list.path(1)) || !isFinite(list.path(2))) {
                throw wrong(name, "a list of three finite numbers");
            }
            return new Vector3D(
                    list.path(0).doubleValue(),
                    list.path(1).doubleValue(),
                    list.path(2).doubleValue());
        }

        List<Members> items(String name, String item) {
            if (!node.path(name).isArray()) {
                throw wrong(name, "a list");
            }
            List<Members> items = new ArrayList<>();
            node.path(name)
                    .forEach(each -> items.add(new Members(each, place + " " + item + " " + (items.size() + 1))));
            return items;
        }

        InputException wrong(String name, String wanted) {
            JsonNode value = node.path(name);
            String shown = value.isMissingNode()
                    ? "missing"
                    : value.isNull() ? "null" : Text.quote(value.isTextual() ? value.asText() : value.toString());
            return error(name + " is " + shown + ". Give " + wanted);
        }

        InputException error(String cause) {
            return new InputException(place + ": " + cause);
        }

        private static boolean isFinite(JsonNode value) {
            return value.isNumber() && Double.isFinite(value.doubleValue());
        }
    }
}
