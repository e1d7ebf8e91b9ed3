package kessler.orbits.catalogue;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.DebrisProperties.Trait;
import kessler.orbits.Elements;
import kessler.orbits.text.Text;

/** Writes a catalogue as an element table. Every number reads back to the same double. */
public final class CatalogueWriter {
    private static final List<Written> OFFICIAL = List.of(
            new Written("id", false, debris -> String.valueOf(debris.id())),
            element("epoch [mjd2000]", Elements::epochMjd2000),
            element("a [m]", Elements::semiMajorAxisM),
            element("e", Elements::eccentricity),
            element("i [rad]", Elements::inclinationRad),
            element("raan [rad]", Elements::nodeRad),
            element("argp [rad]", Elements::pericentreArgumentRad),
            element("M [rad]", Elements::meanAnomalyRad));

    private static final Written NAME = new Written("name", true, debris -> Text.withFormulaGuard(debris.name()));

    /** A column. A text is always quoted, so that no separator in it is taken for the file's. */
    private record Written(String heading, boolean isText, Function<Debris, String> cell) {}

    private CatalogueWriter() {}

    /** The eight columns of the GTOC9 catalogue, which have no place for names. */
    public static String official(Catalogue catalogue) {
        return csv(catalogue, OFFICIAL);
    }

    /** The official columns and then the name and any properties: all that the catalogue's hash depends on. */
    public static String withNames(Catalogue catalogue) {
        List<Written> properties = new ArrayList<>();
        for (Quantity key : Quantity.values()) {
            properties.add(new Written(key.label(), false, debris -> {
                var value = debris.properties().get(key);
                return value.isPresent() ? String.valueOf(value.getAsDouble()) : "";
            }));
        }
        for (Trait key : Trait.values()) {
            properties.add(new Written(
                    key.label(),
                    true,
                    debris -> Text.withFormulaGuard(debris.properties().get(key).orElse(""))));
        }
        properties.removeIf(
                column -> catalogue.debris().stream().map(column.cell).allMatch(String::isEmpty));
        List<Written> columns = new ArrayList<>(OFFICIAL);
        columns.add(NAME);
        columns.addAll(properties);
        return csv(catalogue, columns);
    }

    /** Whether a text starts as that of {@link #withNames} does. */
    static boolean wrote(String text) {
        return text.startsWith(
                String.join(",", OFFICIAL.stream().map(Written::heading).toList()) + "," + NAME.heading);
    }

    private static Written element(String heading, ToDoubleFunction<Elements> value) {
        return new Written(heading, false, debris -> String.valueOf(value.applyAsDouble(debris.elements())));
    }

    private static String csv(Catalogue catalogue, List<Written> columns) {
        QuoteStrategy texts = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int column, String value) {
                return line > 1 && columns.get(column).isText;
            }
        };
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(texts)
                .build(text)) {
            writer.writeRecord(columns.stream().map(Written::heading).toList());
            for (Debris debris : catalogue.debris()) {
                writer.writeRecord(columns.stream()
                        .map(column -> column.cell.apply(debris))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be written", e);
        }
        return text.toString();
    }
}
