package kessler.orbits.input;

import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One line of a mission file: an arrival, a departure or a deep-space manoeuvre. The state and the mass are those
 * before the burn.
 */
public record MissionEvent(double epochMjd2000, State state, double massKg, Vector3D burnMps, int debrisId) {
    /** The id on the line of a deep-space manoeuvre. */
    public static final int DEEP_SPACE = -1;

    public boolean isDeepSpace() {
        return debrisId == DEEP_SPACE;
    }
}
