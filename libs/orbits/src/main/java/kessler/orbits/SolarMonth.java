package kessler.orbits;

import java.time.YearMonth;

/** A month's mean solar radio flux at 10.7 cm and geomagnetic index, which set the air's density. */
public record SolarMonth(YearMonth month, double f107Sfu, double ap) {}
