package kessler.transfers.internal.electric;

/** Edelbaum's transfer between circular orbits, for pulses about the nodes that may fill less than the whole orbit. */
final class Edelbaum {
    private Edelbaum() {}

    /** The plane change that thrust gives, against an impulse's, when it fills this share of each revolution. */
    static double planeEfficiency(double share) {
        double halfPulseRad = Math.PI / 2 * share;
        return Math.sin(halfPulseRad) / halfPulseRad;
    }

    static double deltaVMps(double fromSpeedMps, double toSpeedMps, double tiltRad, double planeEfficiency) {
        double chord = 2 * Math.sin(Math.min(Math.PI, Math.abs(tiltRad) / planeEfficiency) / 2);
        double changeMps = toSpeedMps - fromSpeedMps;
        return Math.sqrt(changeMps * changeMps + fromSpeedMps * toSpeedMps * chord * chord);
    }
}
