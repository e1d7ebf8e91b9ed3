package kessler.motion.gtoc9;

import kessler.motion.Ephemeris;
import kessler.motion.EphemerisContract;
import kessler.orbits.Catalogue;

class Gtoc9EphemerisTest extends EphemerisContract {
    @Override
    protected Ephemeris ephemerisOf(Catalogue catalogue) {
        return new Gtoc9Ephemeris();
    }
}
