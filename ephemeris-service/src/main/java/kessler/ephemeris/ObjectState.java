package kessler.ephemeris;

import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Where an object is at an epoch, in the Earth-centred inertial frame. */
record ObjectState(int id, double epochMjd2000, List<Double> positionM, List<Double> velocityMps) {
    static ObjectState of(Debris debris, double epochMjd2000, State state) {
        return new ObjectState(
                debris.id(), epochMjd2000, components(state.positionM()), components(state.velocityMps()));
    }

    private static List<Double> components(Vector3D vector) {
        return List.of(vector.getX(), vector.getY(), vector.getZ());
    }
}
