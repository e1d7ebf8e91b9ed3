package kessler.messages;

import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;

/** An {@link Itinerary} as it travels. */
public record WireItinerary(List<WireVisit> visits) {
    public WireItinerary {
        if (visits.isEmpty()) {
            throw new MalformedMessageException("an itinerary has no visits");
        }
    }

    /** A {@link Visit} as it travels. */
    public record WireVisit(int debrisId, double arrivalMjd2000, double departureMjd2000) {}

    public static WireItinerary of(Itinerary itinerary) {
        return new WireItinerary(itinerary.visits().stream()
                .map(visit -> new WireVisit(visit.debrisId(), visit.arrivalMjd2000(), visit.departureMjd2000()))
                .toList());
    }

    public Itinerary toItinerary() {
        return new Itinerary(visits.stream()
                .map(visit -> new Visit(visit.debrisId(), visit.arrivalMjd2000(), visit.departureMjd2000()))
                .toList());
    }
}
