package kessler.cli.offline;

import java.util.ArrayList;
import java.util.List;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;
import kessler.scenario.Scenario;
import org.hipparchus.util.MathUtils;

/**
 * A catalogue at one date, as the earth model predicts it.
 *
 * @param reading the objects with their mean elements then, less those that have re-entered
 */
record Prediction(CatalogueReading reading, Scenario scenario, double epochMjd2000) {
    /** The rules only carry the weather and bound the search for re-entries, so any short window serves. */
    private static final double WINDOW_DAYS = 30;

    static Prediction of(CatalogueReading given, double epochMjd2000, CatalogueOptions options) {
        List<String> notes = new ArrayList<>(given.notes());
        double startMjd2000 = Math.max(Epochs.FIRST_MJD2000, epochMjd2000 - WINDOW_DAYS);
        Rules rules = Rules.CHEMICAL.toBuilder()
                .minStayDays(1)
                .windowStartMjd2000(startMjd2000)
                .windowEndMjd2000(startMjd2000 + WINDOW_DAYS)
                .build();
        Catalogue catalogue = given.catalogue();
        Scenario scenario = Scenario.of(catalogue, options.withWeather(rules, catalogue, notes));
        List<Debris> predicted = new ArrayList<>();
        List<SetAside> setAside = new ArrayList<>(given.setAside());
        for (Debris debris : catalogue.debris()) {
            Orbit orbit = scenario.orbit(debris.id());
            if (orbit.reentryMjd2000() <= epochMjd2000) {
                String reason = "it is predicted to re-enter on " + Epochs.toDate(orbit.reentryMjd2000());
                setAside.add(new SetAside(debris.id(), debris.name(), reason));
            } else {
                predicted.add(new Debris(debris.id(), debris.name(), wrapped(orbit.predictedAt(epochMjd2000))));
            }
        }
        notes.add("These are the mean elements that the earth model predicts for " + Epochs.toUtc(epochMjd2000)
                + (options.hasWeather() ? "." : ", under a mean solar cycle."));
        return new Prediction(
                new CatalogueReading(catalogue.withOnly(predicted), given.format(), setAside, notes),
                scenario,
                epochMjd2000);
    }

    double nodeRateRadPerS(Debris debris) {
        return scenario.orbit(debris.id()).nodeRateRadPerS(epochMjd2000);
    }

    private static Elements wrapped(Elements elements) {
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
