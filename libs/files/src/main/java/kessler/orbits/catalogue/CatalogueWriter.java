package kessler.orbits.catalogue;

import java.util.Arrays;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Elements;
import kessler.orbits.text.Text;

/** Writes a catalogue as an element table. Every number reads back to the same double. */
public final class CatalogueWriter {
    private static final String HEADER = "id,epoch [mjd2000],a [m],e,i [rad],raan [rad],argp [rad],M [rad]";

    private CatalogueWriter() {}

    /** The eight columns of the GTOC9 catalogue, which have no place for names. */
    public static String official(Catalogue catalogue) {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        for (Debris debris : catalogue.debris()) {
            appendElements(text, debris).append('\n');
        }
        return text.toString();
    }

    /** The official columns and then the name and any properties: all that the catalogue's hash depends on. */
    public static String withNames(Catalogue catalogue) {
        List<Quantity> keys = Arrays.stream(Quantity.values())
                .filter(key -> catalogue.debris().stream()
                        .anyMatch(debris ->
                                catalogue.properties(debris.id()).get(key).isPresent()))
                .toList();
        StringBuilder text = new StringBuilder(HEADER).append(",name");
        keys.forEach(key -> text.append(',').append(key.label()));
        text.append('\n');
        for (Debris debris : catalogue.debris()) {
            appendElements(text, debris).append(',').append(Text.csvCell(debris.name()));
            for (Quantity key : keys) {
                text.append(',');
                catalogue.properties(debris.id()).get(key).ifPresent(text::append);
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static StringBuilder appendElements(StringBuilder text, Debris debris) {
        Elements elements = debris.elements();
        text.append(debris.id());
        for (double value : new double[] {
            elements.epochMjd2000(),
            elements.semiMajorAxisM(),
            elements.eccentricity(),
            elements.inclinationRad(),
            elements.nodeRad(),
            elements.pericentreArgumentRad(),
            elements.meanAnomalyRad()
        }) {
            text.append(',').append(value);
        }
        return text;
    }
}
