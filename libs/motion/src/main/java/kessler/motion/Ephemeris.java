package kessler.motion;

import kessler.orbits.Debris;

/** Where a catalogue's objects will be, under one model of the world. Thread-safe. */
public interface Ephemeris {
    Orbit orbitOf(Debris debris);
}
