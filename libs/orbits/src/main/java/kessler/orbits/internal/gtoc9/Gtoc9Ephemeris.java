package kessler.orbits.internal.gtoc9;

import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.orbits.spi.Ephemeris;
import kessler.orbits.spi.Orbit;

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
            return debris.stateAt(epochMjd2000);
        }
    }
}
