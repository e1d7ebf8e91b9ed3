package kessler.orbits.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.InputException;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.input.MissionEvent;
import kessler.orbits.input.MissionLine;
import kessler.orbits.text.Numbers;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * GTOC9's mission file. It has a line for the first arrival, one for each burn, even of no size, and one for the last
 * departure. It names no engine and no kit, so the masses after a burn are taken from the lines that follow.
 */
public final class TwelveColumns {
    private TwelveColumns() {}

    public static String write(List<MissionEvent> events) {
        StringBuilder text = new StringBuilder();
        for (MissionEvent event : events) {
            text.append(event.epochMjd2000()).append(',');
            append(text, event.state().positionM());
            append(text, event.state().velocityMps());
            text.append(event.massKg()).append(',');
            append(text, event.burnMps());
            text.append(event.debrisId()).append('\n');
        }
        return text.toString();
    }

    public static List<MissionEvent> events(Mission mission) {
        List<Segment> segments = mission.segments();
        List<MissionEvent> events = new ArrayList<>();
        int last = segments.size() - 1;
        for (int index = 0; index <= last; index++) {
            Segment segment = segments.get(index);
            if (index == 0 || index == last || segment.action() instanceof Segment.Burn) {
                int debrisId = segments.subList(Math.max(0, index - 1), Math.min(last, index + 1) + 1).stream()
                        .filter(near -> near.phase() == Phase.STAY)
                        .findFirst()
                        .map(Segment::objectId)
                        .orElse(MissionEvent.DEEP_SPACE);
                events.add(new MissionEvent(
                        segment.epochMjd2000(),
                        segment.state(),
                        segment.massKg(),
                        segment.action() instanceof Segment.Burn burn ? burn.deltaVMps() : Vector3D.ZERO,
                        debrisId));
            }
        }
        return events;
    }

    /** The mission of lines that are in a mission's order. */
    public static Mission mission(List<MissionEvent> events) {
        Kit kit = new Kit(events.get(0).massKg() - events.get(1).massKg(), 0);
        List<Segment> segments = new ArrayList<>();
        int last = events.size() - 1;
        int stays = 0;
        for (int index = 0; index < last; index++) {
            MissionEvent line = events.get(index);
            MissionEvent next = events.get(index + 1);
            int objectId = events.subList(index + 1, last + 1).stream()
                    .filter(later -> !later.isDeepSpace())
                    .findFirst()
                    .orElseThrow()
                    .debrisId();
            if (index > 0) {
                segments.add(before(line, Phase.TRANSFER, objectId, new Segment.Burn(line.burnMps())));
            }
            boolean arrives = !line.isDeepSpace() && next.debrisId() == line.debrisId();
            stays += arrives ? 1 : 0;
            segments.add(
                    index == 0
                            ? before(line, Phase.STAY, objectId, new Segment.Stay(kit))
                            : new Segment(
                                    arrives ? Phase.STAY : Phase.TRANSFER,
                                    objectId,
                                    line.epochMjd2000(),
                                    line.state().afterBurn(line.burnMps()),
                                    next.massKg() + (arrives ? kit.massKg() : 0),
                                    0,
                                    0,
                                    arrives ? new Segment.Stay(kit) : new Segment.Coast()));
        }
        segments.add(before(events.get(last), Phase.DISPOSAL, events.get(last).debrisId(), new Segment.End(Kit.NONE)));
        return new Mission(Model.GTOC9, OptionalInt.empty(), stays, 0, 0, segments);
    }

    static Mission parse(String text, String source) {
        MissionLine.faultOfFile(text).ifPresent(fault -> {
            throw new InputException(source + ": " + fault);
        });
        List<MissionLine> lines = MissionLine.of(text);
        if (lines.isEmpty()) {
            throw new InputException(source + " is empty. A mission has at least an arrival and a departure");
        }
        for (MissionLine line : lines) {
            refuse(source, line, line.fault());
            if (!line.hasWholeId()) {
                refuse(
                        source,
                        line,
                        Optional.of("the id is " + Numbers.exact(line.id())
                                + ". Write a debris' id, or -1 for a deep-space manoeuvre"));
            }
        }
        List<MissionEvent> events = lines.stream().map(MissionLine::event).toList();
        for (int index = 0; index < events.size(); index++) {
            refuse(source, lines.get(index), whyOutOfOrder(events, index));
        }
        return mission(events);
    }

    private static Optional<String> whyOutOfOrder(List<MissionEvent> events, int index) {
        MissionEvent line = events.get(index);
        int last = events.size() - 1;
        if ((index == 0 || index == last)
                && (line.isDeepSpace() || line.burnMps().getNorm() > 0)) {
            return Optional.of(
                    "a mission begins and ends at a debris, with no burn. Validate the file to see all that is wrong");
        }
        boolean departs = index > 0 && events.get(index - 1).debrisId() == line.debrisId();
        boolean arrives = index < last && events.get(index + 1).debrisId() == line.debrisId();
        return line.isDeepSpace() || departs != arrives
                ? Optional.empty()
                : Optional.of(
                        "debris " + line.debrisId()
                                + " needs just two lines in a row, its arrival and its departure. Validate the file to see all that is wrong");
    }

    private static void refuse(String source, MissionLine line, Optional<String> fault) {
        if (fault.isPresent()) {
            throw new InputException(source + " line " + line.number() + ": " + fault.get());
        }
    }

    private static Segment before(MissionEvent line, Phase phase, int objectId, Segment.Action action) {
        return new Segment(phase, objectId, line.epochMjd2000(), line.state(), line.massKg(), 0, 0, action);
    }

    private static void append(StringBuilder text, Vector3D vector) {
        for (double component : vector.toArray()) {
            text.append(component).append(',');
        }
    }
}
