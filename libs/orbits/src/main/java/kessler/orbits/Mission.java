package kessler.orbits;

import java.util.ArrayList;
import java.util.List;

/** One launch with every burn, as a mission file holds it. Nothing here says that it is valid. */
public record Mission(List<MissionEvent> events) {
    public Mission {
        events = List.copyOf(events);
        if (events.isEmpty()) {
            throw new InputException("a mission has no events. It needs at least an arrival and a departure");
        }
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

    public double deltaVMps() {
        return events.stream().mapToDouble(event -> event.burnMps().getNorm()).sum();
    }

    /** The stays: each pair of neighbouring lines with one debris' id. */
    public Itinerary itinerary() {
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
