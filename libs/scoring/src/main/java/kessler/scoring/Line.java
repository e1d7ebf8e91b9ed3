package kessler.scoring;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.State;
import kessler.orbits.input.MissionEvent;
import kessler.orbits.input.MissionLine;

/**
 * An event, with its place in the file and the part that it plays.
 *
 * @param id as written, which in a bad file need not be whole
 */
record Line(int number, double id, Role role, MissionEvent event) {
    enum Role {
        ARRIVAL,
        DEPARTURE,
        DEEP_SPACE
    }

    static List<Line> of(List<MissionLine> text) {
        List<Line> lines = new ArrayList<>();
        for (MissionLine line : text) {
            double id = line.id();
            lines.add(new Line(line.number(), id, roleAfter(lines, id), line.event()));
        }
        return lines;
    }

    private static Role roleAfter(List<Line> earlier, double id) {
        if (id == MissionEvent.DEEP_SPACE) {
            return Role.DEEP_SPACE;
        }
        if (earlier.isEmpty()) {
            return Role.ARRIVAL;
        }
        Line previous = earlier.get(earlier.size() - 1);
        return previous.role == Role.ARRIVAL && previous.id == id ? Role.DEPARTURE : Role.ARRIVAL;
    }

    double epochMjd2000() {
        return event.epochMjd2000();
    }

    double burnMps() {
        return event.burnMps().getNorm();
    }

    State afterBurn() {
        return event.state().afterBurn(event.burnMps());
    }
}
