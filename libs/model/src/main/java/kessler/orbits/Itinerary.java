package kessler.orbits;

import java.util.List;

/** Which debris one launch visits and when, with no burns: a mission that has yet to be flown. */
public record Itinerary(List<Visit> visits) {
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
}
