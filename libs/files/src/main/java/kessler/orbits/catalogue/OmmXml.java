package kessler.orbits.catalogue;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kessler.orbits.InputException;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads OMM as XML: one message, or many inside an NDM. No DTD is read and no entity is resolved. */
final class OmmXml {
    private static final int MAX_DEPTH = 20;

    private final XMLStreamReader xml;
    private final int linesAbove;
    private final Collector collector;
    private @Nullable OmmRecord record;
    private int depth;

    private OmmXml(XMLStreamReader xml, int linesAbove, Collector collector) {
        this.linesAbove = linesAbove;
        this.xml = xml;
        this.collector = collector;
    }

    static boolean recognises(String text) {
        return text.stripLeading().startsWith("<");
    }

    static void read(InputText text, String opening, Collector collector) {
        if (opening.contains("<!DOCTYPE")) {
            throw new InputException(collector.source() + " has a DOCTYPE, which OMM never has and Kessler does not"
                    + " read. If a server sent a web page, download the file again");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // A message cut out of a larger file keeps prefixes that nothing declares.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (Reader reader = text.reader('<')) {
            long blanks = reader.skip(opening.indexOf('<'));
            int linesAbove = (int) opening.chars()
                    .limit(blanks)
                    .filter(letter -> letter == '\n')
                    .count();
            new OmmXml(factory.createXMLStreamReader(reader), linesAbove, collector).readAll();
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
            collector.breakOff(collector.error(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "the XML is broken: " + Text.quote(cause) + ". If the download was cut short, fetch it again"));
        }
    }

    private void readAll() throws XMLStreamException {
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> start(nameWithoutPrefix());
                case XMLStreamConstants.END_ELEMENT -> end(nameWithoutPrefix());
                default -> {}
            }
        }
    }

    private String nameWithoutPrefix() {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }

    private void start(String name) throws XMLStreamException {
        if (depth == 0 && !name.equalsIgnoreCase("ndm") && !name.equalsIgnoreCase("omm")) {
            throw collector.error(
                    line(),
                    "the XML is " + Text.quote(name) + ", not ndm or omm. If a server sent a web"
                            + " page, download the file again");
        }
        Optional<OmmField> field =
                OmmField.named(name + Objects.requireNonNullElse(xml.getAttributeValue(null, "parameter"), ""));
        if (record != null && field.isPresent()) {
            String unit = Objects.requireNonNullElse(xml.getAttributeValue(null, "units"), "");
            record.put(field.get(), xml.getElementText(), unit, line());
            return;
        }
        if (++depth > MAX_DEPTH) {
            throw collector.error(line(), "the XML is nested over " + MAX_DEPTH + " deep. Check that it is OMM");
        }
        if (name.equalsIgnoreCase("omm")) {
            collectRecord();
            record = new OmmRecord(line(), collector);
        }
    }

    private void end(String name) {
        depth--;
        if (name.equalsIgnoreCase("omm")) {
            collectRecord();
        }
    }

    private void collectRecord() {
        if (record != null && record.isBlank()) {
            collector.passOver(line(), "an empty message");
        } else if (record != null) {
            record.collect();
        }
        record = null;
    }

    private int line() {
        return linesAbove + xml.getLocation().getLineNumber();
    }
}
