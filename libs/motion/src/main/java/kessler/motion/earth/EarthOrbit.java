package kessler.motion.earth;

import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.motion.Orbit;
import kessler.orbits.Elements;
import kessler.orbits.State;

/** One real object's motion, before and after the epoch of its elements. */
final class EarthOrbit implements Orbit {
    /** Each round leaves about a thousandth of the gap. Their number is fixed, so that the state is smooth in time. */
    private static final int ROUNDS = 2;

    /** Equinoctial elements fail at 180°. J2 motion looks the same in a mirror, where such an orbit is prograde. */
    private static final double MIRRORED_FROM_RAD = Math.toRadians(150);

    private final double epochMjd2000;
    private final double horizonMjd2000;
    private final double ballisticM2PerKg;
    private final boolean mirrored;
    private final Track before;
    private final Track after;

    /** An orbit whose re-entry is looked for up to the horizon. */
    EarthOrbit(Elements mean, Drag drag, double ballisticM2PerKg, double horizonMjd2000) {
        this.ballisticM2PerKg = ballisticM2PerKg;
        this.horizonMjd2000 = horizonMjd2000;
        epochMjd2000 = mean.epochMjd2000();
        mirrored = mean.inclinationRad() > MIRRORED_FROM_RAD;
        before = Track.before(mean, drag);
        after = Track.after(mean, drag);
    }

    @Override
    public Elements meanAt(double atMjd2000) {
        return trackAt(atMjd2000).flownAt(atMjd2000);
    }

    @Override
    public Elements predictedAt(double atMjd2000) {
        return trackAt(atMjd2000).predictedAt(atMjd2000);
    }

    @Override
    public double nodeRateRadPerS(double atMjd2000) {
        return trackAt(atMjd2000).nodeRateRadPerS(atMjd2000);
    }

    @Override
    public State stateAt(double atMjd2000) {
        Elements mean = meanAt(atMjd2000);
        return mirrored
                ? MeanElements.mirrored(stateOf(MeanOrbit.of(MeanElements.mirrored(mean))))
                : stateOf(MeanOrbit.of(mean));
    }

    @Override
    public double ballisticM2PerKg() {
        return ballisticM2PerKg;
    }

    @Override
    public double reentryMjd2000() {
        return after.reentryMjd2000(horizonMjd2000);
    }

    private Track trackAt(double atMjd2000) {
        return atMjd2000 < epochMjd2000 ? before : after;
    }

    /** The state that has these mean elements. The short-period terms are of first order, so they are inverted in rounds. */
    private static State stateOf(MeanOrbit mean) {
        MeanOrbit aim = new MeanOrbit(
                mean.axisM(), mean.f(), mean.g(), mean.h(), mean.k(), MeanOrbit.wrapRad(mean.longitudeRad()));
        State state = aim.stateAt(aim.trueLongitudeRad());
        for (int round = 0; round < ROUNDS; round++) {
            MeanOrbit found = MeanOrbit.of(state);
            aim = new MeanOrbit(
                    aim.axisM() + (mean.axisM() - found.axisM()),
                    aim.f() + (mean.f() - found.f()),
                    aim.g() + (mean.g() - found.g()),
                    aim.h() + (mean.h() - found.h()),
                    aim.k() + (mean.k() - found.k()),
                    aim.longitudeRad() + MeanOrbit.wrapRad(mean.longitudeRad() - found.longitudeRad()));
            state = aim.stateAt(aim.trueLongitudeRad());
        }
        return state;
    }
}
