package kessler.transfers.internal.impulsive;

import java.util.List;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A planned burn, in radial, transverse and normal directions. The axes lie midway between the planes before and after
 * it, so that a purely normal burn keeps the speed, however large it is.
 *
 * @param timeS since the departure
 * @param longitudeRad the true longitude at which it is meant to fall
 */
record Impulse(double timeS, double longitudeRad, double radialMps, double transverseMps, double normalMps) {
    static double totalMps(List<Impulse> impulses) {
        double sumMps = 0;
        for (Impulse impulse : impulses) {
            sumMps += impulse.sizeMps();
        }
        return sumMps;
    }

    double sizeMps() {
        return Math.sqrt(radialMps * radialMps + transverseMps * transverseMps + normalMps * normalMps);
    }

    Impulse at(double otherTimeS) {
        return new Impulse(otherTimeS, longitudeRad, radialMps, transverseMps, normalMps);
    }

    Impulse plus(double radial, double transverse, double normal) {
        return new Impulse(timeS, longitudeRad, radialMps + radial, transverseMps + transverse, normalMps + normal);
    }

    /** The burn in inertial axes, for a spacecraft in this state. */
    Vector3D inertialMps(State state) {
        Vector3D r = state.positionM();
        Vector3D v = state.velocityMps();
        double hx = r.getY() * v.getZ() - r.getZ() * v.getY();
        double hy = r.getZ() * v.getX() - r.getX() * v.getZ();
        double hz = r.getX() * v.getY() - r.getY() * v.getX();
        double momentum = Math.sqrt(hx * hx + hy * hy + hz * hz);
        double radiusM = r.getNorm();
        double tanHalfTurn = normalMps / (2 * momentum / radiusM + transverseMps);
        double cosHalfTurn = 1 / Math.sqrt(1 + tanHalfTurn * tanHalfTurn);
        double sinHalfTurn = tanHalfTurn * cosHalfTurn;
        double alongV = (transverseMps * cosHalfTurn - normalMps * sinHalfTurn) * radiusM / momentum;
        double outwards = r.getX() * v.getX() + r.getY() * v.getY() + r.getZ() * v.getZ();
        double alongR = (radialMps - alongV * outwards / radiusM) / radiusM;
        double alongH = (normalMps * cosHalfTurn + transverseMps * sinHalfTurn) / momentum;
        return new Vector3D(
                alongR * r.getX() + alongV * v.getX() + alongH * hx,
                alongR * r.getY() + alongV * v.getY() + alongH * hy,
                alongR * r.getZ() + alongV * v.getZ() + alongH * hz);
    }
}
