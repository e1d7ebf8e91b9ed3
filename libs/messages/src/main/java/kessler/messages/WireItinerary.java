package kessler.messages;

import java.util.List;
import java.util.OptionalInt;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import org.jspecify.annotations.Nullable;

/** An {@link Itinerary} as it travels. A launch has no servicer. */
public record WireItinerary(@MayBeAbsent @Nullable Integer servicer, List<WireVisit> visits) {
    public WireItinerary {
        if (visits.isEmpty()) {
            throw new MalformedMessageException("an itinerary has no visits");
        }
    }

    /** A {@link Visit} as it travels. */
    public record WireVisit(int debrisId, double arrivalMjd2000, double departureMjd2000) {}

    public static WireItinerary of(Itinerary itinerary) {
        return new WireItinerary(
                itinerary.servicer().stream().boxed().findFirst().orElse(null),
                itinerary.visits().stream()
                        .map(visit -> new WireVisit(visit.debrisId(), visit.arrivalMjd2000(), visit.departureMjd2000()))
                        .toList());
    }

    public Itinerary toItinerary() {
        return new Itinerary(
                servicer == null ? OptionalInt.empty() : OptionalInt.of(servicer),
                visits.stream()
                        .map(visit -> new Visit(visit.debrisId(), visit.arrivalMjd2000(), visit.departureMjd2000()))
                        .toList());
    }
}
