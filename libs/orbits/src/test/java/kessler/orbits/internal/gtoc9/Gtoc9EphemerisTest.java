package kessler.orbits.internal.gtoc9;

import kessler.orbits.Catalogue;
import kessler.orbits.spi.Ephemeris;
import kessler.orbits.spi.EphemerisContract;

class Gtoc9EphemerisTest extends EphemerisContract {
    @Override
    protected Ephemeris ephemerisOf(Catalogue catalogue) {
        return new Gtoc9Ephemeris();
    }
}
