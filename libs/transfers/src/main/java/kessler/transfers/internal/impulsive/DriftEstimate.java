package kessler.transfers.internal.impulsive;

import static kessler.motion.MeanOrbit.wrapRad;
import static kessler.orbits.Earth.DAY_S;
import static kessler.transfers.internal.impulsive.RevolutionCost.larger;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.transfers.model.LegEstimate;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what a leg between two orbits will cost once its epochs are tuned and it is flown, in a fraction of a microsecond.
 * Thread-safe.
 *
 * <p>A leg is two groups of burns with a drift orbit between them. Reweighted least squares finds the drift orbit that
 * best closes the node gap above the pericentre limit; the phase then moves it to a whole count of revolutions, the
 * change of eccentricity is shared between the two ends, and {@link RevolutionCost} prices each. Changes of size, tilt and node are all measured in m/s.
 */
public final class DriftEstimate implements LegEstimate {
    /** Above this the rough figure will do, because no good plan holds such a leg. */
    private static final double ROUGH_ABOVE_MPS = 900;

    private static final int ROUNDS = 5;

    /** The angles of a debris' orbit, as straight lines in time. */
    private record Angles(
            double epochMjd2000,
            double nodeRad,
            double nodeRadPerDay,
            double apsisRad,
            double apsisRadPerDay,
            double phaseRad,
            double phaseRadPerDay) {
        static Angles of(Elements elements) {
            double apsisRadPerDay = elements.pericentreRateRadPerS() * DAY_S;
            return new Angles(
                    elements.epochMjd2000(),
                    elements.nodeRad(),
                    elements.nodeRateRadPerS() * DAY_S,
                    elements.pericentreArgumentRad(),
                    apsisRadPerDay,
                    elements.pericentreArgumentRad() + elements.meanAnomalyRad(),
                    apsisRadPerDay + elements.meanMotionRadPerS() * DAY_S);
        }

        double nodeRad(double atMjd2000) {
            return nodeRad + nodeRadPerDay * (atMjd2000 - epochMjd2000);
        }

        double apsisRad(double atMjd2000) {
            return apsisRad + apsisRadPerDay * (atMjd2000 - epochMjd2000);
        }

        double phaseRad(double atMjd2000) {
            return phaseRad + phaseRadPerDay * (atMjd2000 - epochMjd2000);
        }
    }

    private final Angles from;
    private final Angles to;
    private final double speedMps;
    private final double sizeGapMps;
    private final double tiltGapMps;
    private final double fromShapeMps;
    private final double toShapeMps;
    private final double cosI;
    private final double sinI;
    private final double nodeMpsPerRad;
    private final double motionRadPerDay;
    private final double oblatenessRadPerDay;
    private final double secondOrder;
    private final double lowestSizeMps;
    private final Calibration fit;

    /** No drift orbit has its mean pericentre under the floor, unless an end has. */
    public DriftEstimate(double floorM, Calibration fit, Elements first, Elements second) {
        from = Angles.of(first);
        to = Angles.of(second);
        speedMps = Math.sqrt(Earth.MU_M3_PER_S2 / first.semiMajorAxisM());
        double toSpeedMps = Math.sqrt(Earth.MU_M3_PER_S2 / second.semiMajorAxisM());
        double meanSpeedMps = (speedMps + toSpeedMps) / 2;
        sizeGapMps = speedMps - toSpeedMps;
        tiltGapMps = meanSpeedMps * (second.inclinationRad() - first.inclinationRad());
        fromShapeMps = meanSpeedMps * first.eccentricity() / 2;
        toShapeMps = meanSpeedMps * second.eccentricity() / 2;
        cosI = Math.cos(first.inclinationRad());
        sinI = Math.sin(first.inclinationRad());
        nodeMpsPerRad = meanSpeedMps * Math.sqrt(larger(1e-8, sinI * Math.sin(second.inclinationRad())));
        motionRadPerDay = first.meanMotionRadPerS() * DAY_S;
        double eccentricitySquared =
                (first.eccentricity() * first.eccentricity() + second.eccentricity() * second.eccentricity()) / 2;
        double ratio = Earth.RADIUS_M / (first.semiMajorAxisM() * (1 - eccentricitySquared));
        double oblateness = Earth.J2 / 2 * ratio * ratio;
        oblatenessRadPerDay = oblateness * motionRadPerDay;
        secondOrder = 1 - oblateness * (2 - 9.5 * cosI * cosI);
        double roundest = Math.min(first.eccentricity(), second.eccentricity());
        double lowestM = floorM / (1 - roundest);
        lowestSizeMps = Math.min(Math.min(0, sizeGapMps), speedMps - Math.sqrt(Earth.MU_M3_PER_S2 / lowestM));
        this.fit = fit;
    }

    @Override
    public double estimateMps(double departureMjd2000, double arrivalMjd2000) {
        return estimateMps(departureMjd2000, arrivalMjd2000, null);
    }

    /** Also writes the drift orbit's semi-major axis into the array's first place. */
    public double estimateMps(double departureMjd2000, double arrivalMjd2000, double @Nullable [] driftAxisM) {
        double days = arrivalMjd2000 - departureMjd2000;
        double naturalRad = -3 * oblatenessRadPerDay * secondOrder * days;
        double turnRad = naturalRad * cosI
                + wrapRad(to.nodeRad(arrivalMjd2000) - from.nodeRad(departureMjd2000) - naturalRad * cosI);
        double toApsisRad = to.apsisRad(arrivalMjd2000);
        double fromApsisRad = from.apsisRad(departureMjd2000);
        double apsisGapRad = toApsisRad - fromApsisRad - from.apsisRadPerDay * days;
        double shapeSquared = fromShapeMps * fromShapeMps
                + toShapeMps * toShapeMps
                - 2 * fromShapeMps * toShapeMps * FastTrig.cos(apsisGapRad);
        double softness = shapeSquared / 8 + 16;

        // The first group of burns changes size and tilt by so much; the node is shared by the groups' weights.
        double size = sizeGapMps / 2;
        double tilt = tiltGapMps / 2;
        double firstWeight = 1;
        double secondWeight = 1;
        double firstSizeWeight = 1;
        double secondSizeWeight = 1;
        double node = 0;
        double bySize = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double slowing = 1 - size / speedMps;
            double cube = slowing * slowing * slowing;
            double driftMps = nodeMpsPerRad * naturalRad * cube * cube;
            double cosDrift = cosOfTilted(tilt);
            bySize = -7 * driftMps * cosDrift / speedMps;
            double byTilt = -driftMps * slowing * (sinI + cosI * tilt / speedMps) / speedMps;
            double wanted = nodeMpsPerRad * turnRad - driftMps * slowing * cosDrift + bySize * size + byTilt * tilt;
            double nodeGive = firstWeight + secondWeight;
            double tiltShare = firstWeight / nodeGive;
            double sizeShare = firstSizeWeight / (firstSizeWeight + secondSizeWeight);
            double tiltGive = secondWeight * tiltShare;
            double sizeGive = secondSizeWeight * sizeShare;
            double give = nodeGive + byTilt * byTilt * tiltGive;
            wanted -= byTilt * tiltGapMps * tiltShare;
            double pull = (wanted - bySize * sizeGapMps * sizeShare) / (give + bySize * bySize * sizeGive);
            size = sizeGapMps * sizeShare + pull * bySize * sizeGive;
            if (size < lowestSizeMps || size > speedMps / 4) {
                size = size < 0 ? lowestSizeMps : speedMps / 4;
                pull = (wanted - bySize * size) / give;
            }
            tilt = tiltGapMps * tiltShare + pull * byTilt * tiltGive;
            tilt = larger(-speedMps / 4, -larger(-speedMps / 4, -tilt));
            node = pull * nodeGive;
            double firstNode = pull * firstWeight;
            double secondNode = pull * secondWeight;
            double firstSize = size * size;
            double secondSize = (sizeGapMps - size) * (sizeGapMps - size);
            double secondTilt = tiltGapMps - tilt;
            firstWeight = Math.sqrt(firstSize + tilt * tilt + firstNode * firstNode + softness / 3);
            secondWeight = Math.sqrt(secondSize + secondTilt * secondTilt + secondNode * secondNode + softness / 3);
            if (driftAxisM != null) {
                driftAxisM[0] = Earth.MU_M3_PER_S2 / ((speedMps - size) * (speedMps - size));
            }
            if (round == 1 && firstWeight + secondWeight > ROUGH_ABOVE_MPS) {
                double roughMps = firstWeight + secondWeight;
                return tuned(Math.sqrt(roughMps * roughMps + shapeSquared), days);
            }
            firstSizeWeight = firstWeight * (1 + softness / (firstSize + softness / 3));
            secondSizeWeight = secondWeight * (1 + softness / (secondSize + softness / 3));
        }

        double slowing = 1 - size / speedMps;
        double cube = slowing * slowing * slowing;
        double cosDrift = cosOfTilted(tilt);
        double driftRadPerDay = oblatenessRadPerDay * cube * cube * slowing;
        double twistRad = -cosI * node / nodeMpsPerRad;
        double phaseRadPerDay = motionRadPerDay * cube + driftRadPerDay * (12 * cosDrift * cosDrift - 3);
        double lagRad = wrapRad(
                to.phaseRad(arrivalMjd2000) - from.phaseRad(departureMjd2000) - phaseRadPerDay * days - twistRad);
        double forgivenRad = fit.phaseSlackDays()
                * (Math.abs(phaseRadPerDay - from.phaseRadPerDay) + Math.abs(phaseRadPerDay - to.phaseRadPerDay));
        double phasing = -Math.copySign(larger(0, Math.abs(lagRad) - forgivenRad), lagRad)
                * speedMps
                / (3 * motionRadPerDay * days + 2);
        size += phasing;
        node -= bySize * phasing;

        double swingRad = 1.5 * driftRadPerDay * (5 * cosDrift * cosDrift - 1) * days;
        double carriedRad = fromApsisRad + swingRad + twistRad;
        double shapeX = toShapeMps * FastTrig.cos(toApsisRad) - fromShapeMps * FastTrig.cos(carriedRad);
        double shapeY = toShapeMps * FastTrig.sin(toApsisRad) - fromShapeMps * FastTrig.sin(carriedRad);
        double firstNode = node * firstWeight / (firstWeight + secondWeight);
        double cosSwing = FastTrig.cos(swingRad);
        double sinSwing = FastTrig.sin(swingRad);
        End first = End.of(
                fit.sizeReliefMps(),
                size,
                tilt * cosSwing - firstNode * sinSwing,
                tilt * sinSwing + firstNode * cosSwing);
        End second = End.of(fit.sizeReliefMps(), sizeGapMps - size, tiltGapMps - tilt, node - firstNode);
        return tuned(shared(first, second, shapeX, shapeY), days);
    }

    @Override
    public double steepestMpsPerDay() {
        return nodeMpsPerRad * Math.abs(to.nodeRadPerDay - from.nodeRadPerDay);
    }

    private double cosOfTilted(double tiltMps) {
        double angleRad = tiltMps / speedMps;
        return cosI * (1 - angleRad * angleRad / 2) - sinI * angleRad;
    }

    private double tuned(double idealMps, double days) {
        return larger(1, fit.scale() * idealMps + fit.offsetMps() + fit.hurryMpsDays() / (days + 1));
    }

    /** Shares the change of eccentricity between the ends, as springs share a load, and prices both. */
    private double shared(End first, End second, double gapX, double gapY) {
        double gap = Math.sqrt(gapX * gapX + gapY * gapY) + 1e-9;
        double shape = larger(1e-3, gap - fit.shapeReliefMps());
        double shapeX = gapX * shape / gap;
        double shapeY = gapY * shape / gap;
        double along1 = first.giveAlong(shape);
        double across1 = first.giveAcross(shape);
        double along2 = second.giveAlong(shape);
        double across2 = second.giveAcross(shape);
        double xx =
                across1 + across2 + (along1 - across1) * first.x * first.x + (along2 - across2) * second.x * second.x;
        double xy = (along1 - across1) * first.x * first.y + (along2 - across2) * second.x * second.y;
        double yy = along1 + across1 + along2 + across2 - xx;
        double inverse = 1 / (xx * yy - xy * xy);
        double loadX = (yy * shapeX - xy * shapeY) * inverse;
        double loadY = (xx * shapeY - xy * shapeX) * inverse;
        return RevolutionCost.mps(
                        first.sizeMps,
                        first.planeMps,
                        along1 * (loadX * first.x + loadY * first.y),
                        across1 * (loadY * first.x - loadX * first.y))
                + RevolutionCost.mps(
                        second.sizeMps,
                        second.planeMps,
                        along2 * (loadX * second.x + loadY * second.y),
                        across2 * (loadY * second.x - loadX * second.y));
    }

    /** One group of burns; (x, y) is the line about which it turns the plane. */
    private record End(double sizeMps, double planeMps, double x, double y, double costMps) {
        static End of(double reliefMps, double sizeMps, double turnX, double turnY) {
            double planeMps = Math.sqrt(turnX * turnX + turnY * turnY);
            double size = larger(0, Math.abs(sizeMps) - reliefMps);
            boolean turns = planeMps > 1e-6;
            double costMps = Math.sqrt(size * size + planeMps * planeMps + 1);
            return new End(size, planeMps, turns ? turnX / planeMps : 1, turns ? turnY / planeMps : 0, costMps);
        }

        double giveAlong(double shapeMps) {
            return costMps + sizeMps * costMps / (shapeMps + 1);
        }

        double giveAcross(double shapeMps) {
            double free = sizeMps * sizeMps + shapeMps * shapeMps / 8;
            return costMps * (0.25 + free / (planeMps * planeMps + shapeMps * costMps + 1));
        }
    }
}
