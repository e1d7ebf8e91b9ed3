package kessler.orbits;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The Keplerian elements of a closed orbit at an epoch, and the rates at which a debris' elements drift. */
public record Elements(
        double epochMjd2000,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad,
        double nodeRad,
        double pericentreArgumentRad,
        double meanAnomalyRad) {

    public double meanMotionRadPerS() {
        return Math.sqrt(Earth.MU_M3_PER_S2 / (semiMajorAxisM * semiMajorAxisM * semiMajorAxisM));
    }

    public double nodeRateRadPerS() {
        return -1.5 * oblatenessRadPerS() * Math.cos(inclinationRad);
    }

    public double pericentreRateRadPerS() {
        double cosine = Math.cos(inclinationRad);
        return 0.75 * oblatenessRadPerS() * (5 * cosine * cosine - 1);
    }

    private double oblatenessRadPerS() {
        double ratio = Earth.RADIUS_M / (semiMajorAxisM * (1 - eccentricity * eccentricity));
        return Earth.J2 * ratio * ratio * meanMotionRadPerS();
    }

    /** These elements at another epoch, by the debris' formula. The angles are not wrapped. */
    public Elements driftedTo(double laterMjd2000) {
        double elapsedS = (laterMjd2000 - epochMjd2000) * Earth.DAY_S;
        return new Elements(
                laterMjd2000,
                semiMajorAxisM,
                eccentricity,
                inclinationRad,
                nodeRad + nodeRateRadPerS() * elapsedS,
                pericentreArgumentRad + pericentreRateRadPerS() * elapsedS,
                meanAnomalyRad + meanMotionRadPerS() * elapsedS);
    }

    /** The plain Keplerian state of these elements. */
    public State state() {
        double anomalyRad = eccentricAnomalyRad();
        double cosE = Math.cos(anomalyRad);
        double sinE = Math.sin(anomalyRad);
        double axisRatio = Math.sqrt(1 - eccentricity * eccentricity);
        double speedScaleMps = meanMotionRadPerS() * semiMajorAxisM / (1 - eccentricity * cosE);

        double cosI = Math.cos(inclinationRad);
        Vector3D toNode = new Vector3D(Math.cos(nodeRad), Math.sin(nodeRad), 0);
        Vector3D toApex = new Vector3D(-toNode.getY() * cosI, toNode.getX() * cosI, Math.sin(inclinationRad));
        double cosW = Math.cos(pericentreArgumentRad);
        double sinW = Math.sin(pericentreArgumentRad);
        Vector3D major = new Vector3D(cosW, toNode, sinW, toApex);
        Vector3D minor = new Vector3D(-sinW, toNode, cosW, toApex);
        return new State(
                new Vector3D(semiMajorAxisM * (cosE - eccentricity), major, semiMajorAxisM * axisRatio * sinE, minor),
                new Vector3D(-speedScaleMps * sinE, major, speedScaleMps * axisRatio * cosE, minor));
    }

    /** Newton's method on Kepler's equation, from a start that converges for every eccentricity below 1. */
    private double eccentricAnomalyRad() {
        double meanRad = Math.atan2(Math.sin(meanAnomalyRad), Math.cos(meanAnomalyRad));
        double anomalyRad = eccentricity < 0.5 ? meanRad : Math.copySign(Math.PI, meanRad);
        for (int round = 0; round < 60; round++) {
            double stepRad = (anomalyRad - eccentricity * Math.sin(anomalyRad) - meanRad)
                    / (1 - eccentricity * Math.cos(anomalyRad));
            anomalyRad -= stepRad;
            if (Math.abs(stepRad) < 1e-12) {
                break;
            }
        }
        return anomalyRad;
    }
}
