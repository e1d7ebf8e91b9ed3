package kessler.transfers.internal.impulsive;

import java.util.List;
import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.orbits.State;

/**
 * A leg's impulses, followed in mean elements: a chain of drifting arcs.
 *
 * <p>Each impulse acts at its own longitude, wherever the spacecraft is at that time. That takes the fast angle out of
 * the problem and leaves it nearly linear; {@link LegClosure} later makes the times and the longitudes agree.
 */
final class MeanPath {
    private final double[] startsS;
    private final MeanOrbit[] arcs;
    private final MeanOrbit.Rates[] rates;
    private final MeanOrbit end;

    private double lowestPericentreM = Double.POSITIVE_INFINITY;

    /** The impulses are in order of time. */
    MeanPath(Rendezvous leg, List<Impulse> impulses) {
        int last = impulses.size();
        startsS = new double[last + 2];
        startsS[last + 1] = leg.durationS;
        arcs = new MeanOrbit[last + 1];
        rates = new MeanOrbit.Rates[last + 1];
        arcs[0] = leg.start;
        rates[0] = leg.start.rates();
        for (int arc = 0; arc < last; arc++) {
            Impulse impulse = impulses.get(arc);
            MeanOrbit orbit = arcs[arc].drifted(rates[arc], impulse.timeS() - startsS[arc]);
            State before = orbit.stateAt(impulse.longitudeRad());
            State after = before.afterBurn(impulse.inertialMps(before));
            startsS[arc + 1] = impulse.timeS();
            arcs[arc + 1] = orbit.changedBy(before, after);
            rates[arc + 1] = arcs[arc + 1].rates();
            if (impulse.timeS() > 0) {
                lowestPericentreM = Math.min(lowestPericentreM, before.pericentreM());
            }
            if (impulse.timeS() < leg.durationS) {
                lowestPericentreM = Math.min(lowestPericentreM, after.pericentreM());
            }
        }
        end = arcs[last].drifted(rates[last], leg.durationS - startsS[last]);
    }

    MeanOrbit end() {
        return end;
    }

    /** The orbit at this time, after any impulse that falls on it. */
    MeanOrbit at(double timeS) {
        int arc = 0;
        while (arc + 1 < arcs.length && startsS[arc + 1] <= timeS) {
            arc++;
        }
        return arcs[arc].drifted(rates[arc], timeS - startsS[arc]);
    }

    /** The rates, averaged from this time to the arrival. */
    MeanOrbit.Rates ratesAfter(double timeS) {
        double leftS = startsS[arcs.length] - timeS;
        if (leftS <= 0) {
            return rates[arcs.length - 1];
        }
        double node = 0;
        double apsis = 0;
        double longitude = 0;
        for (int arc = 0; arc < arcs.length; arc++) {
            double share = Math.max(0, startsS[arc + 1] - Math.max(timeS, startsS[arc])) / leftS;
            node += share * rates[arc].nodeRadPerS();
            apsis += share * rates[arc].apsisRadPerS();
            longitude += share * rates[arc].longitudeRadPerS();
        }
        return new MeanOrbit.Rates(node, apsis, longitude);
    }

    /** The least mean pericentre of the coasts between impulses, less what it may be wrong by. */
    double lowestMeanPericentreM() {
        double lowestM = Double.POSITIVE_INFINITY;
        for (int arc = 0; arc < arcs.length; arc++) {
            if (startsS[arc + 1] > startsS[arc]) {
                double eccentricity = arcs[arc].eccentricity();
                lowestM = Math.min(
                        lowestM, arcs[arc].axisM() * (1 - eccentricity) - MeanElements.heightErrorM(eccentricity));
            }
        }
        return lowestM;
    }

    /** The least osculating pericentre before or after an impulse, which is where the rules measure it. */
    double lowestPericentreM() {
        return lowestPericentreM;
    }
}
