package kessler.cli.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;
import kessler.scenario.Forecast;

/**
 * A catalogue at one date, as the earth model predicts it.
 *
 * @param reading the objects with their mean elements then, less those that have re-entered
 * @param hash that of the catalogue as it was given
 */
record Prediction(CatalogueReading reading, String hash, Map<Integer, Double> nodeRatesRadPerS) {
    static Prediction of(CatalogueReading given, double epochMjd2000, CatalogueOptions options) {
        List<String> notes = new ArrayList<>(given.notes());
        Catalogue catalogue = given.catalogue();
        Ephemeris ephemeris = Forecast.under(
                catalogue, options.withWeather(Forecast.earthRulesUntil(epochMjd2000), catalogue, notes));
        List<Debris> predicted = new ArrayList<>();
        Map<Integer, Double> nodeRatesRadPerS = new HashMap<>();
        List<SetAside> setAside = new ArrayList<>(given.setAside());
        for (Debris debris : catalogue.debris()) {
            Orbit orbit = ephemeris.orbitOf(debris);
            Optional<Elements> elements = Forecast.elementsAt(orbit, epochMjd2000);
            if (elements.isPresent()) {
                predicted.add(new Debris(debris.id(), debris.name(), elements.get()));
                nodeRatesRadPerS.put(debris.id(), orbit.nodeRateRadPerS(epochMjd2000));
            } else {
                String reason = "it is predicted to re-enter on " + Epochs.toDate(orbit.reentryMjd2000());
                setAside.add(new SetAside(debris.id(), debris.name(), reason));
            }
        }
        notes.add("These are the mean elements that the earth model predicts for " + Epochs.toUtc(epochMjd2000)
                + (options.hasWeather() ? "." : ", under a mean solar cycle."));
        return new Prediction(
                new CatalogueReading(catalogue.withOnly(predicted), given.format(), setAside, notes),
                catalogue.hash(),
                nodeRatesRadPerS);
    }

    double nodeRateRadPerS(Debris debris) {
        return Objects.requireNonNull(nodeRatesRadPerS.get(debris.id()));
    }
}
