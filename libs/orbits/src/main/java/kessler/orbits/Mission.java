package kessler.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One servicer's flight with every burn, as a mission file holds it. Nothing here says that it is valid.
 *
 * <p>A GTOC9 mission is its events. A mission of the earth model is a {@link Timeline}, of which the events are a view
 * that leaves out thrust, tows and make-up.
 */
public record Mission(List<MissionEvent> events) {
    public Mission {
        events = events instanceof TimelineEvents ? events : List.copyOf(events);
        if (events.isEmpty()) {
            throw new InputException("a mission has no events. It needs at least an arrival and a departure");
        }
    }

    public static Mission of(Timeline timeline) {
        return new Mission(new TimelineEvents(timeline));
    }

    /** Present for a mission of the earth model. */
    public Optional<Timeline> timeline() {
        return events instanceof TimelineEvents view ? Optional.of(view.timeline) : Optional.empty();
    }

    /** False if its servicer is in orbit already. */
    public boolean isLaunched() {
        return timeline().map(timeline -> timeline.servicer().isEmpty()).orElse(true);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mission mission
                && events.equals(mission.events)
                && timeline().equals(mission.timeline());
    }

    @Override
    public int hashCode() {
        return events.hashCode();
    }

    public double startMjd2000() {
        return events.get(0).epochMjd2000();
    }

    public double endMjd2000() {
        return events.get(events.size() - 1).epochMjd2000();
    }

    public double launchMassKg() {
        return events.get(0).massKg();
    }

    /** All that is spent, which leaves out any margin. */
    public double deltaVMps() {
        if (events instanceof TimelineEvents view) {
            return view.timeline.budget(0).totalMps();
        }
        return events.stream().mapToDouble(event -> event.burnMps().getNorm()).sum();
    }

    /** The stays: each pair of neighbouring lines with one debris' id. */
    public Itinerary itinerary() {
        if (events instanceof TimelineEvents view) {
            return view.timeline.itinerary();
        }
        List<Visit> visits = new ArrayList<>();
        for (int line = 1; line < events.size(); line++) {
            if (isDeparture(line)) {
                MissionEvent departure = events.get(line);
                visits.add(
                        new Visit(departure.debrisId(), events.get(line - 1).epochMjd2000(), departure.epochMjd2000()));
            }
        }
        return new Itinerary(visits);
    }

    /** The Δv of each leg, from its departure burn to its arrival burn. */
    public List<Double> legDeltaVsMps() {
        if (events instanceof TimelineEvents view) {
            return view.timeline.legDeltaVsMps();
        }
        List<Double> legsMps = new ArrayList<>();
        double sumMps = 0;
        for (int line = 1; line < events.size(); line++) {
            sumMps += events.get(line).burnMps().getNorm();
            if (!events.get(line).isDeepSpace() && !isDeparture(line)) {
                legsMps.add(sumMps);
                sumMps = 0;
            }
        }
        return legsMps;
    }

    private boolean isDeparture(int line) {
        MissionEvent event = events.get(line);
        return !event.isDeepSpace() && event.debrisId() == events.get(line - 1).debrisId();
    }
}
