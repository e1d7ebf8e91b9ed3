package kessler.orbits;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A position and a velocity in the Earth-centred inertial frame. */
public record State(Vector3D positionM, Vector3D velocityMps) {
    /** The state just after an impulse. */
    public State afterBurn(Vector3D burnMps) {
        return new State(positionM, velocityMps.add(burnMps));
    }

    /** The pericentre radius of the osculating Keplerian orbit. */
    public double pericentreM() {
        Vector3D momentum = positionM.crossProduct(velocityMps);
        double eccentricity = new Vector3D(
                        1 / Earth.MU_M3_PER_S2, velocityMps.crossProduct(momentum), -1 / positionM.getNorm(), positionM)
                .getNorm();
        return momentum.getNormSq() / Earth.MU_M3_PER_S2 / (1 + eccentricity);
    }
}
