package kessler.scenario;

import java.util.Optional;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.motion.earth.EarthEphemeris;
import kessler.motion.gtoc9.Gtoc9Ephemeris;
import kessler.orbits.Catalogue;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import org.hipparchus.util.MathUtils;

/** Where objects will be, for a question that is about no campaign. Its ephemerides keep no orbit in memory. */
public final class Forecast {
    /** The rules only carry the weather and bound the search for re-entries, so any short window serves. */
    private static final double WINDOW_DAYS = 30;

    private Forecast() {}

    /** Real objects move by the earth model under a mean solar cycle, and invented ones by GTOC9's drift. */
    public static Ephemeris until(Catalogue catalogue, double lastMjd2000) {
        return catalogue.hasRealObjects() ? under(catalogue, earthRulesUntil(lastMjd2000)) : new Gtoc9Ephemeris();
    }

    /** The earth model, with the weather of these rules. */
    public static Ephemeris under(Catalogue catalogue, Rules rules) {
        return new EarthEphemeris(catalogue, rules)::follow;
    }

    public static Rules earthRulesUntil(double lastMjd2000) {
        double startMjd2000 = Math.max(Epochs.FIRST_MJD2000, lastMjd2000 - WINDOW_DAYS);
        return Rules.CHEMICAL.toBuilder()
                .set(RuleKey.MIN_STAY_DAYS, 1.0)
                .set(RuleKey.WINDOW_START, startMjd2000)
                .set(RuleKey.WINDOW_END, startMjd2000 + WINDOW_DAYS)
                .build();
    }

    /** The object's mean elements, with angles between 0 and 2π. There are none once it has re-entered. */
    public static Optional<Elements> elementsAt(Orbit orbit, double epochMjd2000) {
        return orbit.reentryMjd2000() <= epochMjd2000
                ? Optional.empty()
                : Optional.of(wrapped(orbit.predictedAt(epochMjd2000)));
    }

    public static Elements wrapped(Elements elements) {
        return new Elements(
                elements.epochMjd2000(),
                elements.semiMajorAxisM(),
                elements.eccentricity(),
                elements.inclinationRad(),
                MathUtils.normalizeAngle(elements.nodeRad(), Math.PI),
                MathUtils.normalizeAngle(elements.pericentreArgumentRad(), Math.PI),
                MathUtils.normalizeAngle(elements.meanAnomalyRad(), Math.PI));
    }
}
