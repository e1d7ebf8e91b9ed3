package kessler.transfers;

import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An impulse, and the spacecraft's state just before it. */
public record Burn(double epochMjd2000, State before, Vector3D deltaVMps) {}
