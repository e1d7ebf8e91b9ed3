package kessler.motion;

import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A vector's parts along the position, across it in the direction of flight, and along the angular momentum. */
public record OrbitFrame(double radial, double alongTrack, double crossTrack) {
    public static OrbitFrame of(State state, Vector3D vector) {
        Vector3D up = state.positionM().normalize();
        Vector3D normal = up.crossProduct(state.velocityMps()).normalize();
        return new OrbitFrame(
                vector.dotProduct(up), vector.dotProduct(normal.crossProduct(up)), vector.dotProduct(normal));
    }
}
