package kessler.transfers.internal.electric;

import kessler.orbits.Earth;
import kessler.orbits.Elements;

/** A spacecraft in mean elements. Its mass includes what it tows. */
record Craft(double mjd2000, NodalOrbit orbit, double massKg) {
    Elements elements() {
        return orbit.elements(mjd2000);
    }

    /** The same, with its angles counting on from an earlier craft's, as far as that one's drift can tell the turns. */
    Craft countedFrom(Craft earlier) {
        NodalOrbit expected = earlier.orbit.drifted((mjd2000 - earlier.mjd2000) * Earth.DAY_S);
        return new Craft(mjd2000, orbit.countedLike(expected), massKg);
    }
}
