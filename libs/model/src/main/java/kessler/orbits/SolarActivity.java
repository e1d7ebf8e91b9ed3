package kessler.orbits;

/** How active the Sun is taken to be in the months for which the rules hold no space weather. */
public enum SolarActivity {
    LOW,
    MEAN,
    HIGH
}
