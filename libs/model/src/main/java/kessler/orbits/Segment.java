package kessler.orbits;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One step of a {@link Mission}. It lasts until the next, and its state and masses are those at its start.
 *
 * @param objectId the object that its phase leads to, stays at, tows, or has just left
 * @param massKg the servicer with its propellant and kits
 * @param towedKg the object that it carries, with any kit on it
 * @param makeUpMps Δv that is paid for at the segment's end and leaves the path as it is: the proximity work of a stay,
 *     or what holds the orbit against drag
 */
public record Segment(
        Phase phase,
        int objectId,
        double epochMjd2000,
        State state,
        double massKg,
        double towedKg,
        double makeUpMps,
        Action action) {

    /** What a run of segments is for. */
    public enum Phase {
        LAUNCH,
        TRANSFER,
        STAY,
        TOW,
        HANDOVER,
        DISPOSAL
    }

    /** What the servicer does during a segment. */
    public sealed interface Action {}

    /** Free flight under J2. */
    public record Coast() implements Action {}

    /** An impulse in inertial axes. It lasts no time. */
    public record Burn(Vector3D deltaVMps) implements Action {}

    /** A train of pulses: the same ones in each of so many periods, with free flight between and after them. */
    public record Thrust(double periodS, int count, List<Pulse> pulses) implements Action {
        public Thrust {
            pulses = List.copyOf(pulses);
        }

        /** For how long the engine runs in all. */
        public double burningS() {
            return count * pulses.stream().mapToDouble(Pulse::durationS).sum();
        }
    }

    /**
     * The engine runs at full thrust.
     *
     * @param offsetS from the start of each period
     * @param direction a unit vector that stays fixed in the radial, along-track and cross-track axes
     */
    public record Pulse(double offsetS, double durationS, Vector3D direction) {}

    /** The servicer follows the object. At the end it has fitted the kit, if there is one, and has taken it in tow or left it. */
    public record Stay(Kit kit) implements Action {}

    /** The last state of the mission, and any kit that then brings the servicer itself down. */
    public record End(Kit kit) implements Action {}

    /** The kit that is fitted at a stay, or that the servicer has kept for its end. */
    public Kit kit() {
        return action instanceof Stay stay ? stay.kit() : action instanceof End end ? end.kit() : Kit.NONE;
    }

    public Segment with(Action other) {
        return new Segment(phase, objectId, epochMjd2000, state, massKg, towedKg, makeUpMps, other);
    }

    public Segment weighed(double startKg, double paidMps) {
        return new Segment(phase, objectId, epochMjd2000, state, startKg, towedKg, paidMps, action);
    }
}
