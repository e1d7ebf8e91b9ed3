package kessler.orbits;

/**
 * A de-orbit kit.
 *
 * @param deltaVMps its one burn, against the motion at the apogee and without margin; 0 where Kessler does not plan it
 */
public record Kit(double massKg, double deltaVMps) {
    public static final Kit NONE = new Kit(0, 0);
}
