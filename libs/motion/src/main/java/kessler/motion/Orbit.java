package kessler.motion;

import kessler.orbits.Elements;
import kessler.orbits.State;

/** One object's motion. Every method is a pure function, and thread-safe. */
public interface Orbit {
    /** The mean elements that a spacecraft flies to: those of the J2 orbit whose node turns as the object's does. */
    Elements meanAt(double epochMjd2000);

    /** The object's own mean elements. Forces other than J2 set them a little apart from {@link #meanAt}. */
    default Elements predictedAt(double epochMjd2000) {
        return meanAt(epochMjd2000);
    }

    double nodeRateRadPerS(double epochMjd2000);

    /** The state that a spacecraft must match to meet the object. */
    State stateAt(double epochMjd2000);

    /** When the object comes down; infinite if it never does. */
    default double reentryMjd2000() {
        return Double.POSITIVE_INFINITY;
    }

    /** The drag coefficient times the area, over the mass, that a descent may count on; 0 where there is no air. */
    default double ballisticM2PerKg() {
        return 0;
    }
}
