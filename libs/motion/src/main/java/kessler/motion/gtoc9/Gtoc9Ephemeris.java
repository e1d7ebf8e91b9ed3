package kessler.motion.gtoc9;

import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.State;

/** GTOC9's debris: Kepler orbits whose node and pericentre drift at the first-order J2 rates, for ever. */
public record Gtoc9Ephemeris() implements Ephemeris {
    @Override
    public Orbit orbitOf(Debris debris) {
        return new Drifting(debris);
    }

    private record Drifting(Debris debris) implements Orbit {
        @Override
        public Elements meanAt(double epochMjd2000) {
            return debris.elements().driftedTo(epochMjd2000);
        }

        @Override
        public double nodeRateRadPerS(double epochMjd2000) {
            return debris.elements().nodeRateRadPerS();
        }

        @Override
        public State stateAt(double epochMjd2000) {
            return meanAt(epochMjd2000).state();
        }
    }
}
