package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.TURN_RAD;
import static kessler.orbits.Earth.DAY_S;
import static kessler.orbits.Earth.MU_M3_PER_S2;

import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.transfers.internal.impulsive.FastTrig;

/**
 * Estimates one transfer as two Edelbaum arcs, with a drift orbit between them that closes the gap in the node.
 *
 * <p>With the circular speed on one axis and the tilt, as a Δv, on another, an arc's Δv is its length. The orbits that
 * drift at a given rate lie on a curve, and the cheapest of them is where a ray from one end would be reflected to the
 * other. The node also drifts during the arcs, so Newton's method finds the rate. Thrust that turns the node directly
 * is a third axis.
 *
 * <p>Narrow pulses about the nodes tilt the orbit for less Δv, but take longer. Their width, and the pace of each arc in
 * the {@link Shade} that it meets, follow rules whose constants are a {@link RouteFit}.
 */
final class RouteEstimate {
    /** The arcs may fill this share of a leg, less its closure and these days: the rest is the flight's to steer with. */
    private static final double MOST_BUSY_SHARE = 0.8;

    private static final double SPARE_DAYS = 2;

    private static final int MOST_ROUNDS = 12;
    private static final double TOLERANCE_MPS = 0.1;
    private static final double TOLERANCE_SHARE = 0.001;

    /** A round that does not halve the node's miss makes the later steps shorter by this factor. */
    private static final double DAMPING = 0.6;

    /** A route that still misses its node by this share of its Δv after the last round is out of reach. */
    private static final double MOST_MISS_SHARE = 0.03;

    /** How much of a direct turn of the node can be had, with the pulses placed for other work. */
    private static final double DIRECT_NODE = 0.1;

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

    /** About how much longer an arc takes in the shade. */
    private static final double SHADED_STRETCH = 1.25;

    private static final double STEEPEST_YAW = 1.5;
    private static final double LEAST_WIDTH = 0.1;
    private static final double LEAST_SPREAD_SHARE = 1e-3;

    /** A smaller eccentricity is not worth removing. */
    private static final double LEAST_ROUNDING = 0.002;

    private final RouteFit fit;
    private final boolean shaded;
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

    private final double accelerationMps2;

    /** The share of a revolution that pulses may fill, and the same of the shortest daylight, by the duty cycle alone. */
    private final double firingShare;

    private final double dutyShare;

    /** The share of the leg over which one arc could be spread, and still give the node the right drift. */
    private double spreadShare;

    // The drift orbit, as far as it has been found.
    private boolean rounded;
    private boolean held;
    private double fastestMps;
    private double speedMps;
    private double inclinationRad;
    private double sinInclination;
    private double cosInclination;
    private double directMps;
    private double rate;
    private double ratePerSpeed;
    private double ratePerTilt;
    private double efficiency;
    private double firstS;
    private double lastS;
    private Shade firstShade = Shade.NONE;
    private Shade lastShade = Shade.NONE;

    RouteEstimate(Thruster thruster, double massKg, Elements from, Elements to) {
        this(RouteFit.FITTED, thruster, massKg, from, to);
    }

    RouteEstimate(RouteFit fit, Thruster thruster, double massKg, Elements from, Elements to) {
        this.fit = fit;
        shaded = !thruster.firesInEclipse();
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
        double periodS = TURN_RAD * radiusM / meanMps;
        double daylightShare = Daylight.leastShare(thruster, radiusM);
        accelerationMps2 = thruster.thrustN() / massKg;
        firingShare = thruster.share(massKg, periodS);
        steadyMps2 = Math.min(firingShare, Daylight.USABLE_SHARE * daylightShare) * accelerationMps2;
        dutyShare = Math.min(1, thruster.dutyCycle() / daylightShare);
        closingS = DAY_S * (Closure.days(thruster, massKg, periodS) + SPARE_DAYS);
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
        return kept > LEAST_ROUNDING && held ? cheaper(route, turning(turnRad, floorM, 0)) : route;
    }

    private static Route cheaper(Route first, Route second) {
        return second.thrustMps() < first.thrustMps() ? second : first;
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
    private double unpaidSquared(double shapeMps, double alongMps) {
        double costMps = fit.shapeCost() * shapeMps;
        double freeMps = fit.freeShape() * alongMps;
        return Math.max(0, costMps * costMps - freeMps * freeMps);
    }

    private Route turning(double turnRad, double floorM, double driftEccentricity) {
        double urgency =
                Math.abs(2 * turnRad / seconds - fromRate - toRate) / (Math.abs(toRate - fromRate) + Double.MIN_NORMAL);
        spreadShare = Math.max(LEAST_SPREAD_SHARE, 1 - urgency);
        firstShade = Shade.NONE;
        lastShade = Shade.NONE;
        fastestMps = Math.sqrt(MU_M3_PER_S2 * (1 - driftEccentricity) / (floorM + 1000 * fit.floorRoomKm()));
        rounded = driftEccentricity == 0;
        moveTo(Math.min(fastestMps, meanMps), (from.inclinationRad() + to.inclinationRad()) / 2, eccentricity);
        directMps = 0;
        efficiency = 1;
        double thrustMps = price();
        double stride = 1;
        double lastMissRad = 0;
        double lastMissMps = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            double coastS = seconds - firstS - lastS;
            double squeeze = Math.min(1, seconds / (firstS + lastS));
            double driftS = seconds - squeeze * (firstS + lastS) / 2;
            double radPerDirectMps = 2 * efficiency / (meanMps * sinInclination);
            double missRad = turnRad
                    - rate * driftS
                    - squeeze * (fromRate * firstS + toRate * lastS) / 2
                    - directMps * radPerDirectMps;
            double slopeS = round == 0 || coastS <= 0 ? driftS : Math.max(coastS, LEAST_COAST_SHARE * seconds);
            double missMps = 2 * Math.abs(missRad) / (slopeS * norm(ratePerSpeed, ratePerTilt / meanMps));
            if (round == MOST_ROUNDS || (round > 1 && missMps < TOLERANCE_MPS + TOLERANCE_SHARE * thrustMps)) {
                if (missMps > TOLERANCE_MPS + MOST_MISS_SHARE * thrustMps) {
                    thrustMps = Math.max(thrustMps + missMps, steadyMps2 * seconds);
                }
                break;
            }
            stride *= round > 2 && missMps > lastMissMps / 2 && missRad * lastMissRad < 0 ? DAMPING : 1;
            lastMissMps = missMps;
            lastMissRad = missRad;
            reflect(missRad / slopeS, DIRECT_NODE * radPerDirectMps / driftS, stride);
            thrustMps = price();
            if (round == 0 && thrustMps > HOPELESS_SHARE * steadyMps2 * seconds) {
                thrustMps *= HOPELESS_FACTOR;
                held = false;
                break;
            }
            if (round == 0 && shaded) {
                findShade();
                thrustMps = price();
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

    /** The arcs' lengths so far, which are those in unbroken daylight, say roughly where the Sun is during each. */
    private void findShade() {
        double days = SHADED_STRETCH * Math.min(1, seconds / (firstS + lastS)) / DAY_S;
        firstShade = Shade.over(from, firstS * days, MU_M3_PER_S2 / (fromMps * speedMps), (fromRate + rate) / 2);
        lastShade = Shade.over(to, -lastS * days, MU_M3_PER_S2 / (toMps * speedMps), (toRate + rate) / 2);
    }

    /** Moves the drift orbit to the cheapest that turns faster by so much, as far as its rate is linear. */
    private void reflect(double faster, double ratePerDirect, double stride) {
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
        held = heldX < x;
        along += (x - heldX) * nx / (ny * ny + nz * nz);
        double y = y0 + share * (y1 - y0) + along * ny;
        directMps += stride * (along * nz - directMps);
        double tiltRad = inclinationRad + stride * y / mpsPerRad;
        moveTo(
                Math.min(fastestMps, speedMps + stride * heldX),
                Math.max(inclinationRad / 2, Math.min((inclinationRad + Math.PI) / 2, tiltRad)),
                eccentricity);
    }

    /** The Δv by way of the drift orbit. Sets how long the arcs last, and how well their pulses change the plane. */
    private double price() {
        double directRad = directMps * efficiency / meanMps;
        double firstMps = Edelbaum.deltaVMps(
                fromMps, speedMps, norm(inclinationRad - from.inclinationRad(), directRad), efficiency);
        double lastMps =
                Edelbaum.deltaVMps(speedMps, toMps, norm(inclinationRad - to.inclinationRad(), directRad), efficiency);
        double arcsMps = firstMps + lastMps + Double.MIN_NORMAL;
        double alongMps = Math.abs(speedMps - fromMps) + Math.abs(toMps - speedMps);
        double phasingMps = fit.phasing() * to.semiMajorAxisM() / seconds;
        double totalMps = Math.sqrt(arcsMps * arcsMps + unpaidSquared(shapeMps(), alongMps) + phasingMps * phasingMps);

        double firstShare = firstMps / arcsMps;
        double alongShare = alongMps / arcsMps;
        double overNode = firstShare * firstShade.overNode() + (1 - firstShare) * lastShade.overNode();
        double busy = Math.min(1, totalMps / (accelerationMps2 * seconds));
        double width = fit.idleWidth()
                + fit.alongWidth() * alongShare
                + fit.shadedWidth() * overNode
                + Math.min(
                        fit.spreadWidth() * busy / spreadShare, fit.urgentWidth() + fit.busyWidth() * Math.sqrt(busy));
        width = Math.max(LEAST_WIDTH, Math.min(width, Math.min(1, firingShare / (1 - fit.shadedTilt() * overNode))));
        efficiency = Edelbaum.planeEfficiency(width);
        firstS = totalMps * firstShare / thrustMps2(firstShade, fromMps, width, alongShare);
        lastS = totalMps * (1 - firstShare) / thrustMps2(lastShade, toMps, width, alongShare);
        return totalMps;
    }

    /** The mean acceleration of an arc between the drift orbit and an end of this speed. */
    private double thrustMps2(Shade shade, double endMps, double width, double alongShare) {
        double steadyShare = Math.min(firingShare, Daylight.USABLE_SHARE * shade.daylightShare());
        double along = steadyShare * (fit.alongThrust() - fit.shadedThrust() * shade.depth());
        double across = Math.min(steadyShare, fit.tiltThrust() * width * (1 - fit.shadedTilt() * shade.overNode()));
        double descentMps = Math.max(0, speedMps - endMps);
        double low = descentMps / (descentMps + Math.max(0, fastestMps - speedMps) + Double.MIN_NORMAL);
        return accelerationMps2
                * (across + (along - across) * alongShare * alongShare)
                * (1 - fit.lowThrust() * shade.depth() * low * low);
    }

    /** The least Δv that matches the eccentricity vectors. The apsis turns as on the drift orbit. */
    private double shapeMps() {
        double ratio = Earth.RADIUS_M * speedMps * speedMps / MU_M3_PER_S2;
        double motion = speedMps * speedMps * speedMps / MU_M3_PER_S2;
        double apsisRad =
                0.75 * Earth.J2 * ratio * ratio * motion * (5 * cosInclination * cosInclination - 1) * seconds;
        double cosGap =
                rounded ? -1 : FastTrig.cos(to.pericentreArgumentRad() - from.pericentreArgumentRad() - apsisRad);
        double e0 = from.eccentricity();
        double e1 = to.eccentricity();
        return meanMps / 2 * Math.sqrt(Math.max(0, e0 * e0 + e1 * e1 - 2 * e0 * e1 * cosGap));
    }

    private void moveTo(double newSpeedMps, double newInclinationRad, double withEccentricity) {
        speedMps = newSpeedMps;
        inclinationRad = newInclinationRad;
        cosInclination = Math.sin(Math.PI / 2 - inclinationRad);
        sinInclination = Math.sqrt(1 - cosInclination * cosInclination);
        double ratio =
                Earth.RADIUS_M * speedMps * speedMps / (MU_M3_PER_S2 * (1 - withEccentricity * withEccentricity));
        double gamma = Earth.J2 / 2 * ratio * ratio;
        double scale = gamma * speedMps * speedMps * speedMps / MU_M3_PER_S2;
        rate = scale * cosInclination * (-3 + gamma * (6 - 28.5 * cosInclination * cosInclination));
        ratePerSpeed = 7 * rate / speedMps;
        ratePerTilt = 3 * scale * sinInclination;
    }

    private static double norm(double first, double second) {
        return Math.sqrt(first * first + second * second);
    }
}
