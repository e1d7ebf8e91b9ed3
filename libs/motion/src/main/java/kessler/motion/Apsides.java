package kessler.motion;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;

/** The mean heights of an orbit above the equator's radius, and its inclination, at an epoch: all that its descent depends on. */
public record Apsides(double epochMjd2000, double perigeeM, double apogeeM, double inclinationRad) {
    public static Apsides of(Elements mean) {
        double swingM = mean.semiMajorAxisM() * mean.eccentricity();
        double altitudeM = mean.semiMajorAxisM() - Earth.RADIUS_M;
        return new Apsides(mean.epochMjd2000(), altitudeM - swingM, altitudeM + swingM, mean.inclinationRad());
    }

    public static Apsides of(State state, double epochMjd2000) {
        return of(MeanElements.of(state, epochMjd2000));
    }

    public double axisM() {
        return Earth.RADIUS_M + (perigeeM + apogeeM) / 2;
    }

    public double eccentricity() {
        return (apogeeM - perigeeM) / (2 * axisM());
    }

    public double periodDays() {
        return 2 * Math.PI * Math.sqrt(Math.pow(axisM(), 3) / Earth.MU_M3_PER_S2) / Earth.DAY_S;
    }

    public Apsides withPerigee(double otherM) {
        return new Apsides(epochMjd2000, otherM, apogeeM, inclinationRad);
    }

    public Apsides at(double otherMjd2000) {
        return new Apsides(otherMjd2000, perigeeM, apogeeM, inclinationRad);
    }

    /** The impulse at the apogee that lowers the perigee to this; 0 if it is that low already. */
    public double loweringMps(double toPerigeeM) {
        return Math.max(0, apogeeMps() - withPerigee(toPerigeeM).apogeeMps());
    }

    /** After such an impulse. */
    public Apsides lowered(double deltaVMps) {
        double radiusM = Earth.RADIUS_M + apogeeM;
        double axisM = 1 / (2 / radiusM - Math.pow(apogeeMps() - deltaVMps, 2) / Earth.MU_M3_PER_S2);
        return withPerigee(2 * axisM - radiusM - Earth.RADIUS_M);
    }

    private double apogeeMps() {
        return Math.sqrt(Earth.MU_M3_PER_S2 * (2 / (Earth.RADIUS_M + apogeeM) - 1 / axisM()));
    }
}
