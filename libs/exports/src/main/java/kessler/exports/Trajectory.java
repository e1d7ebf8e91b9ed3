package kessler.exports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.scenario.Scenario;

/** A mission whose segments are known to be drawable, with the objects that they meet. */
final class Trajectory {
    /** Far above the validator's tolerance: only another catalogue or a broken file misses by this much. */
    private static final double MAX_MISS_M = 1000;

    private final String name;
    private final Mission mission;
    private final Scenario scenario;

    Trajectory(String name, Mission mission, Scenario scenario) {
        this.name = name;
        this.mission = mission;
        this.scenario = scenario;
        if (mission.segments().size() < 2) {
            throw refusal("it has only one segment");
        }
        if (mission.model() != scenario.rules().get(RuleKey.MODEL)) {
            throw new InputException(
                    name + " is a mission of " + (mission.model() == Model.EARTH ? "the earth model" : "GTOC9")
                            + ", and the rules are not. Give --rules the file that it was planned with");
        }

        for (int index = 0; index < segments().size(); index++) {
            check(index);
        }
    }

    private void check(int index) {
        Segment segment = segments().get(index);
        double days = index + 1 < segments().size() ? endMjd2000(index) - segment.epochMjd2000() : 1;
        if (!Epochs.isInRange(segment.epochMjd2000())
                || (segment.action() instanceof Segment.Burn ? days != 0 : days <= 0)) {
            throw refusal("its epochs must rise, between the years 1957 and 2200");
        }
        State state = segment.state();
        boolean disposed = segment.phase() == Phase.DISPOSAL && state.pericentreM() > 0.9 * Earth.RADIUS_M;
        if ((state.pericentreM() < Earth.RADIUS_M && !disposed)
                || !(state.velocityMps().getNormSq() * state.positionM().getNorm() < 2 * Earth.MU_M3_PER_S2)) {
            throw refusal("it is not in a closed orbit above the ground on " + Epochs.toDate(segment.epochMjd2000()));
        }
        if (segment.action() instanceof Segment.Stay) {
            requireAt(segment.objectId(), segment.epochMjd2000(), state);
        }
        if (segment.action() instanceof Segment.Thrust thrust
                && !Arcs.fits(thrust, days * Earth.DAY_S, mission, segment)) {
            throw refusal("the pulses from " + Epochs.toUtc(segment.epochMjd2000()) + " cannot be flown");
        }
    }

    String name() {
        return name;
    }

    Mission mission() {
        return mission;
    }

    Scenario scenario() {
        return scenario;
    }

    List<Segment> segments() {
        return mission.segments();
    }

    double endMjd2000(int index) {
        return segments().get(Math.min(index + 1, segments().size() - 1)).epochMjd2000();
    }

    /** The object of a segment's phase. A GTOC9 mission names one only while it is there. */
    Optional<Debris> debris(int index) {
        return mission.model() == Model.EARTH
                ? scenario.catalogue().find(segments().get(index).objectId())
                : segments()
                        .subList(
                                Math.max(0, index - 1),
                                Math.min(index + 2, segments().size()))
                        .stream()
                        .filter(near -> near.phase() == Phase.STAY)
                        .findFirst()
                        .flatMap(stay -> scenario.catalogue().find(stay.objectId()));
    }

    /** What a segment that takes time does, in words. */
    String title(Segment segment) {
        String object = scenario.catalogue()
                .find(segment.objectId())
                .map(Trajectory::label)
                .orElse("debris " + segment.objectId());
        if (segment.action() instanceof Segment.Stay) {
            return "Stay at " + object;
        }
        String kind = segment.action() instanceof Segment.Thrust ? "Thrust" : "Coast";
        return mission.model() == Model.GTOC9 ? kind : kind + ": " + task(segment.phase(), object);
    }

    private static String task(Phase phase, String object) {
        return switch (phase) {
            case LAUNCH -> "launch to " + object;
            case TRANSFER -> "transfer to " + object;
            case STAY -> "stay at " + object;
            case TOW -> "tow of " + object;
            case HANDOVER -> "hand-over of " + object;
            case DISPOSAL -> "disposal";
        };
    }

    static String label(Debris debris) {
        return ("debris " + debris.id() + " " + debris.name()).strip();
    }

    /** What a burn is for: "arrival", "departure" or "deep-space" on a leg, and otherwise its phase. */
    String purpose(int index) {
        Segment burn = segments().get(index);
        if (burn.phase() != Phase.TRANSFER) {
            return burn.phase().name().toLowerCase(Locale.ROOT);
        }
        if (index + 1 < segments().size() && segments().get(index + 1).phase() == Phase.STAY) {
            return "arrival";
        }
        return index == 0 || segments().get(index - 1).phase() != Phase.TRANSFER ? "departure" : "deep-space";
    }

    /** The propellant that a burn or a train of pulses takes. */
    double propellantKg(int index) {
        Segment segment = segments().get(index);
        return segment.action() instanceof Segment.Thrust train
                ? train.burningS() * mission.thrustN() / (mission.ispS() * Earth.G0_MPS2)
                : segment.massKg()
                        - segments()
                                .get(Math.min(index + 1, segments().size() - 1))
                                .massKg();
    }

    void requireJoin(int index, State end) {
        if (!(end.positionM().distance(segments().get(index + 1).state().positionM()) <= MAX_MISS_M)) {
            throw refusal(
                    "the arc from " + Epochs.toUtc(segments().get(index).epochMjd2000()) + " misses the next line");
        }
    }

    private void requireAt(int debrisId, double epochMjd2000, State state) {
        if (!Epochs.isInRange(epochMjd2000)) {
            throw refusal("its epochs must rise, between the years 1957 and 2200");
        }
        if (!(scenario.orbit(debrisId).stateAt(epochMjd2000).positionM().distance(state.positionM()) <= MAX_MISS_M)) {
            throw refusal("it does not meet debris " + debrisId + " of this catalogue");
        }
    }

    private InputException refusal(String cause) {
        return new InputException(
                name + " cannot be exported: " + cause + ". Validate it, with the catalogue that it was planned on");
    }
}
