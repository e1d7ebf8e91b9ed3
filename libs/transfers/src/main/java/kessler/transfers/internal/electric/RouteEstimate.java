package kessler.transfers.internal.electric;

import static kessler.orbits.Earth.DAY_S;
import static kessler.orbits.Earth.MU_M3_PER_S2;
import static kessler.orbits.spi.MeanOrbit.TURN_RAD;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.spi.MeanOrbit;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * Estimates one transfer as two Edelbaum arcs, with a drift orbit between them that closes the gap in the node.
 *
 * <p>With the circular speed on one axis and the tilt, as a Δv, on another, an arc's Δv is its length. The orbits that
 * drift at a given rate lie on a curve, and the cheapest of them is where a ray from one end would be reflected to the
 * other. The node also drifts during the arcs, so Newton's method finds the rate. Thrust that turns the node directly
 * is a third axis.
 */
final class RouteEstimate {
    /** The arcs may fill this share of a leg, less its closure and these days: the rest is the flight's to steer with. */
    private static final double MOST_BUSY_SHARE = 0.8;

    private static final double SPARE_DAYS = 2;

    private static final int MOST_ROUNDS = 8;
    private static final double TOLERANCE_MPS = 0.1;

    /** With the node's gap above this, the other way round may be cheaper. */
    private static final double AMBIGUOUS_RAD = 2;

    /** Keeps Newton's steps short where the arcs leave almost no coast. */
    private static final double LEAST_COAST_SHARE = 0.2;

    /** No drift orbit is slower, which is some 3,000 km up. */
    private static final double LEAST_SPEED_MPS = 6500;

    /**
     * If the first round asks for this many times what the whole leg could give, more rounds would only wander. Its
     * figure stands, multiplied so as to rank after the legs that are nearer to feasible.
     */
    private static final double HOPELESS_SHARE = 1.25;

    private static final double HOPELESS_FACTOR = 4;

    private static final double STEEPEST_YAW = 1.5;
    private static final double LEAST_WIDTH = 0.1;

    /** A smaller eccentricity is not worth removing. */
    private static final double LEAST_ROUNDING = 0.002;

    private static final RouteFit FIT = RouteFit.FITTED;

    private final Elements from;
    private final Elements to;
    private final double seconds;
    private final double closingS;
    private final double fromMps;
    private final double toMps;
    private final double meanMps;
    private final double eccentricity;
    private final double fromRate;
    private final double toRate;
    private final double steadyMps2;

    /** The share of the daylight that pulses can fill, and the share that the duty cycle alone would let them. */
    private final double widestShare;

    private final double dutyShare;

    // The drift orbit, as far as it has been found.
    private boolean rounded;
    private double speedMps;
    private double inclinationRad;
    private double directMps;
    private double rate;
    private double ratePerSpeed;
    private double ratePerTilt;
    private double efficiency;
    private double firstS;
    private double lastS;

    RouteEstimate(Thruster thruster, double massKg, Elements from, Elements to) {
        this.from = from;
        this.to = to;
        seconds = (to.epochMjd2000() - from.epochMjd2000()) * DAY_S;
        fromMps = Math.sqrt(MU_M3_PER_S2 / from.semiMajorAxisM());
        toMps = Math.sqrt(MU_M3_PER_S2 / to.semiMajorAxisM());
        meanMps = (fromMps + toMps) / 2;
        eccentricity = (from.eccentricity() + to.eccentricity()) / 2;
        moveTo(fromMps, from.inclinationRad(), from.eccentricity());
        fromRate = rate;
        moveTo(toMps, to.inclinationRad(), to.eccentricity());
        toRate = rate;
        double radiusM = MU_M3_PER_S2 / (meanMps * meanMps);
        double share = thruster.steadyShare(massKg, radiusM);
        steadyMps2 = share * thruster.thrustN() / massKg;

        double daylightShare = Daylight.leastShare(thruster, radiusM);
        widestShare = share / daylightShare;
        dutyShare = Math.min(1, thruster.dutyCycle() / daylightShare);
        closingS = DAY_S * (Closure.days(thruster, massKg, TURN_RAD / from.meanMotionRadPerS()) + SPARE_DAYS);
    }

    /** The cheapest route whose perigee keeps this far from the Earth's centre. */
    Route above(double floorM) {
        double naturalRad = (fromRate + toRate) / 2 * seconds;
        double gapRad = MeanOrbit.wrapRad(to.nodeRad() - from.nodeRad() - naturalRad);
        Route near = shaped(naturalRad + gapRad, floorM);
        return Math.abs(gapRad) < AMBIGUOUS_RAD
                ? near
                : cheaper(near, shaped(naturalRad + gapRad - Math.copySign(TURN_RAD, gapRad), floorM));
    }

    /** A drift orbit that the floor holds up may go lower if it is made round. */
    private Route shaped(double turnRad, double floorM) {
        double kept = Math.min(from.eccentricity(), to.eccentricity());
        Route route = turning(turnRad, floorM, kept);
        return kept > LEAST_ROUNDING && route.driftAxisM() < lowestAxisM(floorM, kept) + 1
                ? cheaper(route, turning(turnRad, floorM, 0))
                : route;
    }

    private static Route cheaper(Route first, Route second) {
        return second.thrustMps() < first.thrustMps() ? second : first;
    }

    private static double lowestAxisM(double floorM, double withEccentricity) {
        return (floorM + FIT.floorRoomM()) / (1 - withEccentricity);
    }

    /** The shortest time for a transfer whose node and phase are free, whatever the two epochs. */
    double directDays() {
        return (oneArcMps() / (steadyMps2 * MOST_BUSY_SHARE) + closingS) / DAY_S;
    }

    /** That transfer, as one arc. */
    Route direct(double floorM) {
        double turnRad = (fromRate + toRate) / 2 * seconds;
        return new Route(oneArcMps(), 0, turnRad, floorM, 0, to.semiMajorAxisM(), seconds / DAY_S, 0);
    }

    private double oneArcMps() {
        double tiltRad = to.inclinationRad() - from.inclinationRad();
        double arcMps = Edelbaum.deltaVMps(fromMps, toMps, tiltRad, Edelbaum.planeEfficiency(dutyShare));
        return Math.sqrt(arcMps * arcMps + unpaidSquared(meanMps * eccentricity, Math.abs(toMps - fromMps)));
    }

    /** Thrust along the track changes the eccentricity for nothing, if it is placed well. This is the rest, squared. */
    private static double unpaidSquared(double shapeMps, double alongMps) {
        double costMps = FIT.shapeCost() * shapeMps;
        double freeMps = FIT.freeShape() * alongMps;
        return Math.max(0, costMps * costMps - freeMps * freeMps);
    }

    private Route turning(double turnRad, double floorM, double driftEccentricity) {
        double fastestMps = Math.sqrt(MU_M3_PER_S2 / lowestAxisM(floorM, driftEccentricity));
        rounded = driftEccentricity == 0;
        moveTo(Math.min(fastestMps, meanMps), (from.inclinationRad() + to.inclinationRad()) / 2, eccentricity);
        directMps = 0;
        efficiency = 1;
        double thrustMps = price();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double coastS = seconds - firstS - lastS;
            double squeeze = Math.min(1, seconds / (firstS + lastS));
            double driftS = seconds - squeeze * (firstS + lastS) / 2;
            double radPerDirectMps = 2 / (meanMps * FastMath.sin(inclinationRad));
            double missRad = turnRad
                    - rate * driftS
                    - squeeze * (fromRate * firstS + toRate * lastS) / 2
                    - directMps * efficiency * radPerDirectMps;
            double slopeS = round == 0 || coastS <= 0 ? driftS : Math.max(coastS, LEAST_COAST_SHARE * seconds);
            reflect(missRad / slopeS, FIT.directNode() * efficiency * radPerDirectMps / driftS, fastestMps);
            double beforeMps = thrustMps;
            thrustMps = price();
            if (round == 0 && thrustMps > HOPELESS_SHARE * steadyMps2 * seconds) {
                thrustMps *= HOPELESS_FACTOR;
                break;
            }
            if (round > 0 && Math.abs(thrustMps - beforeMps) < TOLERANCE_MPS) {
                break;
            }
        }
        double yaw = (inclinationRad - from.inclinationRad()) * meanMps / Math.max(1, fromMps - speedMps);
        double squeeze = Math.min(1, seconds / (firstS + lastS));
        return new Route(
                thrustMps,
                Math.max(0, thrustMps / steadyMps2 - MOST_BUSY_SHARE * (seconds - closingS)) / DAY_S,
                turnRad,
                floorM,
                Math.max(-STEEPEST_YAW, Math.min(STEEPEST_YAW, yaw)),
                MU_M3_PER_S2 / (speedMps * speedMps),
                squeeze * firstS / DAY_S,
                squeeze * lastS / DAY_S);
    }

    /** Moves the drift orbit to the cheapest that turns faster by so much, as far as its rate is linear. */
    private void reflect(double faster, double ratePerDirect, double fastestMps) {
        double mpsPerRad = meanMps / efficiency;
        double nx = ratePerSpeed;
        double ny = ratePerTilt / mpsPerRad;
        double nz = ratePerDirect;
        double x0 = fromMps - speedMps;
        double y0 = (from.inclinationRad() - inclinationRad) * mpsPerRad;
        double x1 = toMps - speedMps;
        double y1 = (to.inclinationRad() - inclinationRad) * mpsPerRad;
        // How far each end falls short of the rate. The answer divides the line between their feet in that ratio.
        double short0 = faster - (nx * x0 + ny * y0 - nz * directMps);
        double short1 = faster - (nx * x1 + ny * y1 - nz * directMps);
        double share = Math.abs(short0) / (Math.abs(short0) + Math.abs(short1) + Double.MIN_NORMAL);
        double along = (short0 + share * (short1 - short0)) / (nx * nx + ny * ny + nz * nz);
        double x = x0 + share * (x1 - x0) + along * nx;
        double heldX = Math.max(LEAST_SPEED_MPS - speedMps, Math.min(fastestMps - speedMps, x));
        along += (x - heldX) * nx / (ny * ny + nz * nz);
        double y = y0 + share * (y1 - y0) + along * ny;
        directMps = along * nz;
        double tiltRad = inclinationRad + y / mpsPerRad;
        moveTo(
                speedMps + heldX,
                Math.max(inclinationRad / 2, Math.min((inclinationRad + Math.PI) / 2, tiltRad)),
                eccentricity);
    }

    /** The Δv by way of the drift orbit. Sets how long the arcs last, and how well pulses that long change the plane. */
    private double price() {
        double directRad = directMps * efficiency / meanMps;
        double firstMps = Edelbaum.deltaVMps(
                fromMps, speedMps, norm(inclinationRad - from.inclinationRad(), directRad), efficiency);
        double lastMps =
                Edelbaum.deltaVMps(speedMps, toMps, norm(inclinationRad - to.inclinationRad(), directRad), efficiency);
        double arcsMps = firstMps + lastMps + Double.MIN_NORMAL;

        double alongMps = Math.abs(speedMps - fromMps) + Math.abs(toMps - speedMps);
        double unpaid = unpaidSquared(shapeMps(), alongMps);
        double phasingMps = FIT.phasing() * to.semiMajorAxisM() / seconds;
        double totalMps = Math.sqrt(arcsMps * arcsMps + unpaid + phasingMps * phasingMps);

        double detour = 1
                - Edelbaum.deltaVMps(fromMps, toMps, to.inclinationRad() - from.inclinationRad(), efficiency) / arcsMps;
        double arcsS = totalMps / (steadyMps2 * FIT.thrustShare());
        firstS = arcsS * firstMps / arcsMps;
        lastS = arcsS - firstS;
        double busy = Math.min(1, (firstS + lastS) / seconds);

        double width = FIT.idleWidth()
                + FIT.busyWidth() * busy
                + FIT.detourWidth() * detour
                + FIT.alongWidth() * alongMps / arcsMps;
        efficiency = Edelbaum.planeEfficiency(widestShare * Math.max(LEAST_WIDTH, Math.min(1, width)));
        return totalMps;
    }

    /** The least Δv that matches the eccentricity vectors. The apsis turns as on the drift orbit. */
    private double shapeMps() {
        double cosI = FastMath.cos(inclinationRad);
        double ratio = Earth.RADIUS_M * speedMps * speedMps / MU_M3_PER_S2;
        double motion = speedMps * speedMps * speedMps / MU_M3_PER_S2;
        double apsisRad = 0.75 * Earth.J2 * ratio * ratio * motion * (5 * cosI * cosI - 1) * seconds;
        double cosGap =
                rounded ? -1 : FastMath.cos(to.pericentreArgumentRad() - from.pericentreArgumentRad() - apsisRad);
        double e0 = from.eccentricity();
        double e1 = to.eccentricity();
        return meanMps / 2 * Math.sqrt(Math.max(0, e0 * e0 + e1 * e1 - 2 * e0 * e1 * cosGap));
    }

    private void moveTo(double newSpeedMps, double newInclinationRad, double withEccentricity) {
        speedMps = newSpeedMps;
        inclinationRad = newInclinationRad;
        SinCos tilt = FastMath.sinCos(inclinationRad);
        double ratio =
                Earth.RADIUS_M * speedMps * speedMps / (MU_M3_PER_S2 * (1 - withEccentricity * withEccentricity));
        double gamma = Earth.J2 / 2 * ratio * ratio;
        double scale = gamma * speedMps * speedMps * speedMps / MU_M3_PER_S2;
        rate = scale * tilt.cos() * (-3 + gamma * (6 - 28.5 * tilt.cos() * tilt.cos()));
        ratePerSpeed = 7 * rate / speedMps;
        ratePerTilt = 3 * scale * tilt.sin();
    }

    private static double norm(double first, double second) {
        return Math.sqrt(first * first + second * second);
    }
}
