package kessler.orbits;

import java.util.List;
import java.util.OptionalInt;

/**
 * Which debris one vehicle visits and when, with no burns: a mission that has yet to be flown.
 *
 * @param servicer the one in orbit that flies it, counted from 0; empty for a launch
 */
public record Itinerary(OptionalInt servicer, List<Visit> visits) {
    /** Of a launch. */
    public Itinerary(List<Visit> visits) {
        this(OptionalInt.empty(), visits);
    }

    public Itinerary {
        visits = List.copyOf(visits);
        if (visits.isEmpty()) {
            throw new InputException("an itinerary has no visits. Give it at least one debris");
        }
    }

    public double startMjd2000() {
        return visits.get(0).arrivalMjd2000();
    }

    public double endMjd2000() {
        return visits.get(visits.size() - 1).departureMjd2000();
    }

    public List<Integer> debrisIds() {
        return visits.stream().map(Visit::debrisId).toList();
    }

    /** The same vehicle, with other visits. */
    public Itinerary with(List<Visit> others) {
        return new Itinerary(servicer, others);
    }
}
