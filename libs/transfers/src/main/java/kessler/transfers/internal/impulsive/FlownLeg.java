package kessler.transfers.internal.impulsive;

import java.util.List;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A leg that closes: its departure burn, any deep-space manoeuvres and its arrival burn. */
public record FlownLeg(List<Manoeuvre> burns) {
    /** An impulse, and the spacecraft's state just before it. */
    public record Manoeuvre(double epochMjd2000, State before, Vector3D deltaVMps) {
        public State after() {
            return before.afterBurn(deltaVMps);
        }
    }

    public double deltaVMps() {
        return burns.stream().mapToDouble(burn -> burn.deltaVMps().getNorm()).sum();
    }
}
