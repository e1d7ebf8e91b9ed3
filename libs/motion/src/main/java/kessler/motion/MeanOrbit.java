package kessler.motion;

import static kessler.orbits.Earth.J2;
import static kessler.orbits.Earth.MU_M3_PER_S2;
import static kessler.orbits.Earth.RADIUS_M;

import kessler.orbits.Elements;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * Mean equinoctial elements under J2: (f, g) is the eccentricity vector, and (h, k) points to the node with length
 * tan(i/2). They are regular everywhere but at i = 180°, which callers mirror away.
 *
 * <p>The short-period terms are of first order in J2 and ignore eccentricity. The semi-major axis comes from the
 * energy, and it and the secular rates follow Brouwer's theory to second order, because they set the phase.
 *
 * @param longitudeRad the mean longitude, not wrapped: it counts revolutions
 */
public record MeanOrbit(double axisM, double f, double g, double h, double k, double longitudeRad) {
    public static final double TURN_RAD = 2 * Math.PI;

    /** How fast the node, the eccentricity vector and the mean longitude turn. */
    public record Rates(double nodeRadPerS, double apsisRadPerS, double longitudeRadPerS) {}

    public static MeanOrbit of(State state) {
        Vector3D r = state.positionM();
        Vector3D v = state.velocityMps();
        double radiusM = r.getNorm();
        double hx = r.getY() * v.getZ() - r.getZ() * v.getY();
        double hy = r.getZ() * v.getX() - r.getX() * v.getZ();
        double hz = r.getX() * v.getY() - r.getY() * v.getX();
        double momentum = Math.sqrt(hx * hx + hy * hy + hz * hz);
        double h = -hy / (momentum + hz);
        double k = hx / (momentum + hz);
        double cosL = (r.getX() - k * r.getZ()) / radiusM;
        double sinL = (r.getY() + h * r.getZ()) / radiusM;
        double radialMps = (r.getX() * v.getX() + r.getY() * v.getY() + r.getZ() * v.getZ()) / radiusM;
        Polar mean = new Polar(radiusM, radialMps, momentum / radiusM, cosL, sinL, h, k).shifted(-1);

        double meanMomentum = mean.radiusM * mean.transverseMps;
        double eCos = meanMomentum * mean.transverseMps / MU_M3_PER_S2 - 1;
        double eSin = meanMomentum * mean.radialMps / MU_M3_PER_S2;
        double sinLatitude = r.getZ() / radiusM;
        double bulge = J2 / 2 * square(RADIUS_M / radiusM) * (1 - 3 * sinLatitude * sinLatitude);
        double inverseAxis = 2 / radiusM * (1 + bulge) - v.getNormSq() / MU_M3_PER_S2;
        return new MeanOrbit(
                axisFromEnergyM(inverseAxis, 1 - eCos * eCos - eSin * eSin, cosInclination(mean.h, mean.k)),
                eCos * mean.cosL + eSin * mean.sinL,
                eCos * mean.sinL - eSin * mean.cosL,
                mean.h,
                mean.k,
                FastMath.atan2(mean.sinL, mean.cosL) - centreRad(eCos, eSin));
    }

    /** The orbit that has these as its mean elements. */
    public static MeanOrbit of(Elements mean) {
        double apsisRad = mean.nodeRad() + mean.pericentreArgumentRad();
        double tilt = Math.tan(mean.inclinationRad() / 2);
        return new MeanOrbit(
                mean.semiMajorAxisM(),
                mean.eccentricity() * Math.cos(apsisRad),
                mean.eccentricity() * Math.sin(apsisRad),
                tilt * Math.cos(mean.nodeRad()),
                tilt * Math.sin(mean.nodeRad()),
                apsisRad + mean.meanAnomalyRad());
    }

    public Elements elements(double epochMjd2000) {
        double nodeRad = Math.atan2(k, h);
        double apsisRad = Math.atan2(g, f);
        return new Elements(
                epochMjd2000,
                axisM,
                eccentricity(),
                2 * Math.atan(Math.hypot(h, k)),
                nodeRad,
                apsisRad - nodeRad,
                longitudeRad - apsisRad);
    }

    /** The mean pericentre's height above the equator's radius. */
    public double perigeeAltitudeM() {
        return axisM * (1 - eccentricity()) - RADIUS_M;
    }

    private static double axisFromEnergyM(double inverseAxis, double etaSquared, double cosI) {
        double c2 = cosI * cosI;
        double firstOrder = (3 * c2 - 1) / (etaSquared * Math.sqrt(etaSquared));
        double secondOrder = 0.75 - 6 * c2 + 14.25 * c2 * c2;
        double axisM = 1 / inverseAxis;
        for (int round = 0; round < 3; round++) {
            double gamma = J2 / 2 * square(RADIUS_M / axisM);
            axisM = (1 + gamma * (firstOrder + gamma * secondOrder)) / inverseAxis;
        }
        return axisM;
    }

    /** The true anomaly less the mean anomaly. */
    private static double centreRad(double eCos, double eSin) {
        double eta = Math.sqrt(1 - eCos * eCos - eSin * eSin);
        double t = eSin / (1 + eta + eCos);
        double t2 = t * t;
        return 2 * t * (1 - t2 * (1 / 3.0 - t2 * (1 / 5.0 - t2 / 7))) + eta * eSin / (1 + eCos);
    }

    /** The mean longitude, in the same revolution, at which the orbit passes this true longitude. */
    public double meanLongitudeRad(double trueRad, double cosL, double sinL) {
        return trueRad - centreRad(f * cosL + g * sinL, f * sinL - g * cosL);
    }

    public double meanLongitudeRad(double trueRad) {
        return meanLongitudeRad(trueRad, Math.cos(trueRad), Math.sin(trueRad));
    }

    public double trueLongitudeRad() {
        double meanRad = wrapRad(longitudeRad);
        double etaSquared = 1 - f * f - g * g;
        double trueRad = meanRad;
        for (int round = 0; round < 12; round++) {
            double cosL = Math.cos(trueRad);
            double sinL = Math.sin(trueRad);
            double slope = square(1 + f * cosL + g * sinL) / (etaSquared * Math.sqrt(etaSquared));
            double stepRad = slope * (meanRad - meanLongitudeRad(trueRad, cosL, sinL));
            trueRad += stepRad;
            if (Math.abs(stepRad) < 1e-8) {
                break;
            }
        }
        return trueRad;
    }

    /** The osculating state where the orbit passes this true longitude. */
    public State stateAt(double trueRad) {
        double cosL = Math.cos(trueRad);
        double sinL = Math.sin(trueRad);
        double speedMps = Math.sqrt(MU_M3_PER_S2 / parameterM());
        double w = 1 + f * cosL + g * sinL;
        return new Polar(parameterM() / w, speedMps * (f * sinL - g * cosL), speedMps * w, cosL, sinL, h, k)
                .shifted(1)
                .state();
    }

    /** These elements, changed as much as a burn changes those of the osculating state. */
    public MeanOrbit changedBy(State before, State after) {
        MeanOrbit old = of(before);
        MeanOrbit changed = of(after);
        return new MeanOrbit(
                axisM + (changed.axisM - old.axisM),
                f + (changed.f - old.f),
                g + (changed.g - old.g),
                h + (changed.h - old.h),
                k + (changed.k - old.k),
                longitudeRad + wrapRad(changed.longitudeRad - old.longitudeRad));
    }

    public Rates rates() {
        double c = cosInclination();
        double c2 = c * c;
        double gamma = oblateness();
        double motion = Math.sqrt(MU_M3_PER_S2 / axisM) / axisM;
        double node = gamma * c * (-3 + gamma * (6 - 28.5 * c2));
        double pericentre = gamma * (1.5 * (5 * c2 - 1) + gamma * 3 / 32 * (14 - 228 * c2 + 790 * c2 * c2));
        double anomaly = gamma
                * (1.5 * Math.sqrt(1 - f * f - g * g) * (3 * c2 - 1)
                        + gamma * 3 / 32 * (26 - 156 * c2 + 274 * c2 * c2));
        return new Rates(motion * node, motion * (node + pericentre), motion * (1 + node + pericentre + anomaly));
    }

    public MeanOrbit drifted(double seconds) {
        return drifted(rates(), seconds);
    }

    public MeanOrbit drifted(Rates rates, double seconds) {
        double cosA = Math.cos(rates.apsisRadPerS * seconds);
        double sinA = Math.sin(rates.apsisRadPerS * seconds);
        double cosN = Math.cos(rates.nodeRadPerS * seconds);
        double sinN = Math.sin(rates.nodeRadPerS * seconds);
        return new MeanOrbit(
                axisM,
                f * cosA - g * sinA,
                f * sinA + g * cosA,
                h * cosN - k * sinN,
                h * sinN + k * cosN,
                longitudeRad + rates.longitudeRadPerS * seconds);
    }

    public double parameterM() {
        return axisM * (1 - f * f - g * g);
    }

    public double eccentricity() {
        return Math.sqrt(f * f + g * g);
    }

    public double cosInclination() {
        return cosInclination(h, k);
    }

    /** The small parameter of the theory: J2/2 · (R/p)². */
    public double oblateness() {
        return J2 / 2 * square(RADIUS_M / parameterM());
    }

    public static double wrapRad(double angleRad) {
        return angleRad - TURN_RAD * Math.rint(angleRad / TURN_RAD);
    }

    private static double cosInclination(double h, double k) {
        return 2 / (1 + h * h + k * k) - 1;
    }

    private static double square(double value) {
        return value * value;
    }

    /** A state as a radius, two speeds, a true longitude and a plane: the form that the short-period terms take. */
    private record Polar(
            double radiusM, double radialMps, double transverseMps, double cosL, double sinL, double h, double k) {
        /** Adds the short-period terms (sign 1) or removes them (sign -1). */
        Polar shifted(double sign) {
            double parameterM = square(radiusM * transverseMps) / MU_M3_PER_S2;
            double gamma = sign * J2 / 2 * square(RADIUS_M / parameterM);
            double speedMps = Math.sqrt(MU_M3_PER_S2 / parameterM);
            double c = cosInclination(h, k);
            double sinISinU = (1 + c) * (h * sinL - k * cosL);
            double sinICosU = (1 + c) * (h * cosL + k * sinL);
            double cosTerm = sinICosU * sinICosU - sinISinU * sinISinU;
            double sinTerm = 2 * sinISinU * sinICosU;
            double steadyTerm = 1.5 * (3 * c * c - 1);
            double turnRad = gamma * sinTerm * (1 + 7 * c) / (4 * (1 + c));
            double cosTurn = 1 - turnRad * turnRad / 2;
            double cos2L = 1.5 * gamma * c * (cosL * cosL - sinL * sinL);
            double sin2L = 3 * gamma * c * sinL * cosL;
            return new Polar(
                    radiusM + gamma * (parameterM * cosTerm / 2 - radiusM * steadyTerm),
                    radialMps - gamma * speedMps * sinTerm,
                    transverseMps + gamma * speedMps * (cosTerm + steadyTerm),
                    cosL * cosTurn - sinL * turnRad,
                    sinL * cosTurn + cosL * turnRad,
                    h + cos2L * h + sin2L * k,
                    k + sin2L * h - cos2L * k);
        }

        State state() {
            return new State(
                    inPlane(radiusM * cosL, radiusM * sinL),
                    inPlane(radialMps * cosL - transverseMps * sinL, radialMps * sinL + transverseMps * cosL));
        }

        private Vector3D inPlane(double alongF, double alongG) {
            double z = 2 * (h * alongG - k * alongF) / (1 + h * h + k * k);
            return new Vector3D(alongF + k * z, alongG - h * z, z);
        }
    }
}
