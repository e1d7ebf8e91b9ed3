package kessler.cli.offline;

import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;

/** A catalogue as the command prints it. */
record CatalogueView(
        String format, String hash, int count, List<String> notes, List<SetAside> setAside, List<ObjectView> objects) {

    record ObjectView(
            int id,
            String name,
            double epochMjd2000,
            String epochUtc,
            double semiMajorAxisM,
            double eccentricity,
            double inclinationRad,
            double nodeRad,
            double pericentreArgumentRad,
            double meanAnomalyRad,
            double altitudeKm,
            double inclinationDeg,
            double nodeRateDegPerDay) {
        static ObjectView of(Debris debris) {
            Elements elements = debris.elements();
            return new ObjectView(
                    debris.id(),
                    debris.name(),
                    elements.epochMjd2000(),
                    Epochs.toUtc(elements.epochMjd2000()),
                    elements.semiMajorAxisM(),
                    elements.eccentricity(),
                    elements.inclinationRad(),
                    elements.nodeRad(),
                    elements.pericentreArgumentRad(),
                    elements.meanAnomalyRad(),
                    (elements.semiMajorAxisM() - Earth.RADIUS_M) / 1000,
                    Math.toDegrees(elements.inclinationRad()),
                    Math.toDegrees(elements.nodeRateRadPerS()) * Earth.DAY_S);
        }
    }

    static CatalogueView of(CatalogueReading reading) {
        return new CatalogueView(
                reading.format().label(),
                reading.catalogue().hash(),
                reading.catalogue().size(),
                reading.notes(),
                reading.setAside(),
                reading.catalogue().debris().stream().map(ObjectView::of).toList());
    }
}
