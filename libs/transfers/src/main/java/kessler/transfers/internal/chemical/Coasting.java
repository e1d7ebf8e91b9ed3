package kessler.transfers.internal.chemical;

import kessler.motion.J2Propagator;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;

/** The orbit of a spacecraft that is left to itself. It is meant for the few hours round its epoch. */
record Coasting(double epochMjd2000, State state) implements Orbit {
    @Override
    public Elements meanAt(double atMjd2000) {
        return MeanElements.drifted(MeanElements.of(state, epochMjd2000), atMjd2000);
    }

    @Override
    public double nodeRateRadPerS(double atMjd2000) {
        return meanAt(atMjd2000).nodeRateRadPerS();
    }

    @Override
    public State stateAt(double atMjd2000) {
        return atMjd2000 == epochMjd2000
                ? state
                : J2Propagator.propagate(state, (atMjd2000 - epochMjd2000) * Earth.DAY_S);
    }
}
