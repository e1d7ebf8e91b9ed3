package kessler.transfers.internal.earth;

/** Where a descent ends: on a circular orbit at this altitude, or with only its perigee there or lower. */
public record Goal(double altitudeM, boolean circular) {}
