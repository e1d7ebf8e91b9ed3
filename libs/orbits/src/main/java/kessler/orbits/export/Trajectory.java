package kessler.orbits.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.J2Propagator;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.State;

/** Where a mission's spacecraft is between its events: on a debris during a stay, and on a J2 arc otherwise. */
record Trajectory(String name, Mission mission, Catalogue catalogue) {
    /** The degree of the Lagrange polynomial that readers are told to interpolate with. */
    static final int DEGREE = 9;

    private static final double MAX_DAYS = 2000;

    /** Far above the validator's tolerance: only another catalogue or a broken file misses by this much. */
    private static final double MAX_MISS_M = 1000;

    record Sample(double epochMjd2000, State state) {}

    Trajectory {
        double previousMjd2000 = Double.NEGATIVE_INFINITY;
        for (MissionEvent event : mission.events()) {
            double epochMjd2000 = event.epochMjd2000();
            if (!Epochs.isInRange(epochMjd2000) || epochMjd2000 <= previousMjd2000) {
                throw refusal(name, "its epochs must rise, between the years 1957 and 2200");
            }
            if (!isEarthOrbit(event.state()) || !isEarthOrbit(event.state().afterBurn(event.burnMps()))) {
                throw refusal(name, "it is not in a closed orbit above the ground on " + Epochs.toDate(epochMjd2000));
            }
            if (!event.isDeepSpace()
                    && !meets(event, catalogue.get(event.debrisId()).stateAt(epochMjd2000))) {
                throw refusal(name, "it does not meet debris " + event.debrisId() + " of this catalogue");
            }
            previousMjd2000 = epochMjd2000;
        }
        if (mission.events().size() < 2) {
            throw refusal(name, "it has only one line");
        }
    }

    List<MissionEvent> events() {
        return mission.events();
    }

    /** The events that burn propellant. */
    List<MissionEvent> burns() {
        return events().stream().filter(event -> event.burnMps().getNorm() > 0).toList();
    }

    /** The debris at which the spacecraft stays from this event to the next, if it does. */
    Optional<Debris> stayAfter(int index) {
        MissionEvent event = events().get(index);
        boolean stays = !event.isDeepSpace()
                && index + 1 < events().size()
                && events().get(index + 1).debrisId() == event.debrisId();
        return stays ? catalogue.find(event.debrisId()) : Optional.empty();
    }

    /** "arrival", "departure" or "deep-space". */
    String kindOf(MissionEvent event) {
        if (event.isDeepSpace()) {
            return "deep-space";
        }
        return stayAfter(events().indexOf(event)).isPresent() ? "arrival" : "departure";
    }

    /** States from just after this event's burn to just before the next one's, at equal steps no longer than this. */
    List<Sample> samplesAfter(int index, double stepS) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the export was interrupted");
        }
        if (mission.endMjd2000() - mission.startMjd2000() > MAX_DAYS) {
            throw new InputException(name + " lasts over " + (int) MAX_DAYS
                    + " days, the limit for an ephemeris. Export its burns or its OPM");
        }
        MissionEvent from = events().get(index);
        MissionEvent to = events().get(index + 1);
        return stayAfter(index)
                .map(debris -> samples(debris, from.epochMjd2000(), to.epochMjd2000(), stepS))
                .orElseGet(() -> coast(from, to, stepS));
    }

    static List<Sample> samples(Debris debris, double startMjd2000, double endMjd2000, double stepS) {
        return epochs(startMjd2000, endMjd2000, stepS).stream()
                .map(epoch -> new Sample(epoch, debris.stateAt(epoch)))
                .toList();
    }

    private List<Sample> coast(MissionEvent from, MissionEvent to, double stepS) {
        List<Sample> samples = new ArrayList<>();
        Sample last = new Sample(from.epochMjd2000(), from.state().afterBurn(from.burnMps()));
        for (double epoch : epochs(from.epochMjd2000(), to.epochMjd2000(), stepS)) {
            last = new Sample(epoch, J2Propagator.propagate(last.state(), (epoch - last.epochMjd2000()) * Earth.DAY_S));
            samples.add(last);
        }
        if (!meets(to, last.state())) {
            throw refusal(name, "the arc from " + Epochs.toUtc(from.epochMjd2000()) + " misses the next line");
        }
        return samples;
    }

    /** Enough epochs to interpolate in, unless that would put them under a millisecond apart. */
    private static List<Double> epochs(double startMjd2000, double endMjd2000, double stepS) {
        double spanS = (endMjd2000 - startMjd2000) * Earth.DAY_S;
        int steps = (int) Math.max(Math.ceil(spanS / stepS), Math.min(DEGREE, spanS * 1000));
        List<Double> epochs = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            epochs.add(startMjd2000 + (endMjd2000 - startMjd2000) * step / steps);
        }
        epochs.add(endMjd2000);
        return epochs;
    }

    private static boolean isEarthOrbit(State state) {
        return state.pericentreM() >= Earth.RADIUS_M
                && state.velocityMps().getNormSq() * state.positionM().getNorm() < 2 * Earth.MU_M3_PER_S2;
    }

    private static boolean meets(MissionEvent event, State state) {
        return event.state().positionM().distance(state.positionM()) <= MAX_MISS_M;
    }

    private static InputException refusal(String name, String cause) {
        return new InputException(
                name + " cannot be exported: " + cause + ". Validate it, with the catalogue that it was planned on");
    }
}
