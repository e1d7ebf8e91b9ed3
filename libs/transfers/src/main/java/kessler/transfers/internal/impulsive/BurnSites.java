package kessler.transfers.internal.impulsive;

import static kessler.motion.MeanOrbit.TURN_RAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;

/**
 * The places where a leg may burn, and what a burn at each does to the gaps at the arrival.
 *
 * <p>Sites lie in rings round the orbit: the first revolution, the last, and some between. Site 0 is the departure and
 * the last site is the arrival. The effects are Gauss' equations, carried to the arrival by the secular drift.
 */
final class BurnSites {
    private final int[] ringStarts;
    private final double[] ringTimesS;
    private final double[] timesS;
    private final double[] longitudesRad;
    private final double[] cosines;
    private final double[] sines;
    private final int[] all;

    BurnSites(int perEndRing, int innerRings, int perInnerRing) {
        ringStarts = new int[innerRings + 3];
        for (int ring = 0; ring < innerRings + 2; ring++) {
            ringStarts[ring + 1] = ringStarts[ring] + (ring == 0 || ring > innerRings ? perEndRing : perInnerRing);
        }
        int count = ringStarts[innerRings + 2];
        ringTimesS = new double[innerRings + 2];
        timesS = new double[count];
        longitudesRad = new double[count];
        cosines = new double[count];
        sines = new double[count];
        all = IntStream.range(0, count).toArray();
    }

    int count() {
        return all.length;
    }

    /** Lays the sites out along this leg, and returns those that fall within it. */
    int[] place(Rendezvous leg) {
        int lastRing = ringTimesS.length - 1;
        double periodS = TURN_RAD / leg.start.rates().longitudeRadPerS();
        double targetPeriodS = TURN_RAD / leg.target.rates().longitudeRadPerS();
        double endRingS = Math.min(periodS, leg.durationS) / 2;
        for (int ring = 0; ring <= lastRing; ring++) {
            boolean last = ring == lastRing;
            int size = ringStarts[ring + 1] - ringStarts[ring];
            double firstRad = last ? leg.targetLongitudeRad : leg.startLongitudeRad + ring;
            spread(last ? count() - 1 : ringStarts[ring], size, last ? -1 : 1, firstRad);
            ringTimesS[ring] = ring == 0 ? endRingS : last ? leg.durationS - endRingS : leg.durationS * ring / lastRing;
            for (int site = ringStarts[ring]; site < ringStarts[ring + 1]; site++) {
                if (ring == 0) {
                    timesS[site] = turnsBetween(leg.start, 0, site) * periodS;
                } else if (last) {
                    timesS[site] = leg.durationS + turnsBetween(leg.target, count() - 1, site) * targetPeriodS;
                } else {
                    timesS[site] = ringTimesS[ring] + (longitudesRad[site] - firstRad) / TURN_RAD * periodS;
                }
            }
        }
        if (leg.durationS > 2 * lastRing * Math.max(periodS, targetPeriodS)) {
            return all;
        }
        return IntStream.of(all)
                .filter(site -> site == 0 || site == count() - 1 || isInsideShortLeg(site, leg.durationS))
                .toArray();
    }

    /** Those of these sites that lie in the first revolution or the last. */
    int[] atTheEnds(int[] sites) {
        return IntStream.of(sites)
                .filter(site -> site < ringStarts[1] || site >= ringStarts[ringTimesS.length - 1])
                .toArray();
    }

    private boolean isInsideShortLeg(int site, double durationS) {
        return site < ringStarts[1]
                ? timesS[site] < durationS / 2
                : site >= ringStarts[ringTimesS.length - 1] && timesS[site] > durationS / 2;
    }

    private void spread(int first, int size, int direction, double firstRad) {
        double stepRad = direction * TURN_RAD / size;
        double cosStep = Math.cos(stepRad);
        double sinStep = Math.sin(stepRad);
        double cosine = Math.cos(firstRad);
        double sine = Math.sin(firstRad);
        for (int index = 0; index < size; index++) {
            int site = first + direction * index;
            longitudesRad[site] = firstRad + index * stepRad;
            cosines[site] = cosine;
            sines[site] = sine;
            cosine = cosine * cosStep - sine * sinStep;
            sine = sine * cosStep + cosines[site] * sinStep;
        }
    }

    private double turnsBetween(MeanOrbit orbit, int from, int to) {
        return (orbit.meanLongitudeRad(longitudesRad[to], cosines[to], sines[to])
                        - orbit.meanLongitudeRad(longitudesRad[from], cosines[from], sines[from]))
                / TURN_RAD;
    }

    /** The sites at which these burns are not zero. */
    int[] used(double[] burnsMps) {
        return IntStream.of(all).filter(site -> isUsed(burnsMps, site)).toArray();
    }

    private static boolean isUsed(double[] burnsMps, int site) {
        return burnsMps[3 * site] != 0 || burnsMps[3 * site + 1] != 0 || burnsMps[3 * site + 2] != 0;
    }

    /** These burns, in order of time. */
    List<Impulse> impulses(double[] burnsMps) {
        List<Impulse> impulses = new ArrayList<>();
        for (int site = 0; site < all.length; site++) {
            if (isUsed(burnsMps, site)) {
                int at = 3 * site;
                impulses.add(new Impulse(
                        timesS[site], longitudesRad[site], burnsMps[at], burnsMps[at + 1], burnsMps[at + 2]));
            }
        }
        impulses.sort(Comparator.comparingDouble(Impulse::timeS));
        return impulses;
    }

    /** Fills in the effects of burns near this path: a row for each gap, then one for each cut. */
    void linearise(Rendezvous leg, MeanPath path, List<PericentreCut> cuts, double[][] effects) {
        for (int ring = 0; ring < ringTimesS.length; ring++) {
            Ring near = new Ring(leg, path, ringTimesS[ring], cuts, effects);
            for (int site = ringStarts[ring]; site < ringStarts[ring + 1]; site++) {
                near.fill(site, timesS[site], cosines[site], sines[site]);
            }
        }
    }

    /** The orbit at one ring, and how a change to it reaches the arrival. */
    private static final class Ring {
        private final Rendezvous leg;
        private final MeanOrbit orbit;
        private final MeanOrbit end;
        private final MeanOrbit.Rates rates;
        private final double[][] effects;
        private final double cosApsis;
        private final double sinApsis;
        private final double cosNode;
        private final double sinNode;
        private final double slownessSPerM;
        private final double eta;
        private final double cosI;
        private final double oblatenessRadPerS;
        private final PericentreCut[] cuts;

        Ring(Rendezvous leg, MeanPath path, double timeS, List<PericentreCut> allCuts, double[][] effects) {
            this.leg = leg;
            this.effects = effects;
            orbit = path.at(timeS);
            end = path.end();
            rates = path.ratesAfter(timeS);
            double leftS = leg.durationS - timeS;
            cosApsis = Math.cos(rates.apsisRadPerS() * leftS);
            sinApsis = Math.sin(rates.apsisRadPerS() * leftS);
            cosNode = Math.cos(rates.nodeRadPerS() * leftS);
            sinNode = Math.sin(rates.nodeRadPerS() * leftS);
            slownessSPerM = Math.sqrt(orbit.parameterM() / Earth.MU_M3_PER_S2);
            eta = Math.sqrt(orbit.parameterM() / orbit.axisM());
            cosI = orbit.cosInclination();
            oblatenessRadPerS = orbit.oblateness() * rates.longitudeRadPerS();
            cuts = new PericentreCut[allCuts.size()];
            for (int index = 0; index < cuts.length; index++) {
                PericentreCut cut = allCuts.get(index);
                double cosBack = Math.cos(rates.apsisRadPerS() * (timeS - cut.timeS()));
                double sinBack = Math.sin(rates.apsisRadPerS() * (timeS - cut.timeS()));
                cuts[index] = new PericentreCut(
                        cut.timeS(),
                        cut.towardsF() * cosBack - cut.towardsG() * sinBack,
                        cut.towardsF() * sinBack + cut.towardsG() * cosBack,
                        cut.floorM());
            }
        }

        void fill(int site, double timeS, double cosL, double sinL) {
            double f = orbit.f();
            double g = orbit.g();
            double q = slownessSPerM;
            double w = 1 + f * cosL + g * sinL;
            double qw = q / w;
            double stretch = 2 * q / (eta * eta);
            double twist = qw * (orbit.h() * sinL - orbit.k() * cosL);
            double tilt = qw / (1 + cosI);
            double radialPhase = -2 * eta * qw;
            double transverseF = qw * ((w + 1) * cosL + f);
            double transverseG = qw * ((w + 1) * sinL + g);
            int at = 3 * site;
            carry(at, timeS, stretch * (f * sinL - g * cosL), q * sinL, -q * cosL, 0, 0, radialPhase);
            carry(at + 1, timeS, stretch * w, transverseF, transverseG, 0, 0, 0);
            carry(at + 2, timeS, 0, -g * twist, f * twist, tilt * cosL, tilt * sinL, twist);
        }

        /** Takes a sudden change of the elements (that of the axis as a fraction) to the gaps at the arrival. */
        private void carry(
                int at, double timeS, double axis, double df, double dg, double dh, double dk, double phase) {
            double leftS = leg.durationS - timeS;
            double dCosI = -(1 + cosI) * (1 + cosI) * (orbit.h() * dh + orbit.k() * dk);
            double quickening = -3.5 * axis + 4 * (orbit.f() * df + orbit.g() * dg);
            double tilting = oblatenessRadPerS * dCosI;
            double nodeRad = leftS * (rates.nodeRadPerS() * quickening - 3 * tilting);
            double apsisRad = leftS * (rates.apsisRadPerS() * quickening + (15 * cosI - 3) * tilting);
            double phaseRad = leftS * (-1.5 * rates.longitudeRadPerS() * axis + (24 * cosI - 3) * tilting);
            effects[0][at] = leg.axisMpsPerM * end.axisM() * axis;
            effects[1][at] = leg.eccentricityMps * (df * cosApsis - dg * sinApsis - end.g() * apsisRad);
            effects[2][at] = leg.eccentricityMps * (df * sinApsis + dg * cosApsis + end.f() * apsisRad);
            effects[3][at] = leg.planeMps * (dh * cosNode - dk * sinNode - end.k() * nodeRad);
            effects[4][at] = leg.planeMps * (dh * sinNode + dk * cosNode + end.h() * nodeRad);
            effects[Rendezvous.PHASE][at] = leg.phaseMpsPerRad * (phase + phaseRad);
            for (int index = 0; index < cuts.length; index++) {
                PericentreCut cut = cuts[index];
                double lift = axis - df * cut.towardsF() - dg * cut.towardsG();
                effects[Rendezvous.GAPS + index][at] = timeS <= cut.timeS() ? leg.eccentricityMps * lift : 0;
            }
        }
    }
}
