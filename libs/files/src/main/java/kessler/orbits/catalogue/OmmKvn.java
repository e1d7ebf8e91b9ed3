package kessler.orbits.catalogue;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;

/** Reads OMM in key = value notation: any number of messages, one after another. */
final class OmmKvn {
    private static final String VERSION_KEY = "CCSDS_OMM_VERS";
    private static final Pattern SIGN =
            Pattern.compile("(?m)^[ \\t]{0,20}(?:" + VERSION_KEY + "|MEAN_MOTION)[ \\t]{0,80}=");
    private static final Pattern WITH_UNIT = Pattern.compile("([^\\[]*+)\\[([^\\]]*+)\\]");

    private OmmKvn() {}

    static boolean recognises(String text) {
        return SIGN.matcher(text).find();
    }

    static void read(InputText text, Collector collector) {
        OmmRecord record = new OmmRecord(1, collector);
        Iterator<String> lines = text.reader('\n').lines().iterator();
        int fieldsBefore = 0;
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (line.isEmpty() || line.startsWith("COMMENT") || line.startsWith("#")) {
                continue;
            }
            String[] pair = line.split("=", 2);
            if (pair.length < 2) {
                collector.passOver(number, Text.quote(line));
                continue;
            }
            Optional<OmmField> field = OmmField.named(pair[0]);
            boolean nextMessage = pair[0].strip().equals(VERSION_KEY)
                    || (field.equals(Optional.of(OmmField.OBJECT_NAME)) && record.has(OmmField.OBJECT_NAME));
            if (nextMessage && !record.isEmpty()) {
                fieldsBefore = record.fields();
                record.collect();
                record = new OmmRecord(number, collector);
            }
            if (!lines.hasNext() && !text.endsInLineEnd() && record.fields() + 1 < fieldsBefore) {
                record.damage(collector.error(
                        number,
                        "the last message ends in mid-line, with fewer fields than the one before it. If the download"
                                + " was cut short, fetch it again"));
            } else if (field.isPresent()) {
                put(record, field.get(), pair[1], number);
            }
        }
        record.collect();
    }

    /** Brackets at the end of a name are part of it. */
    private static void put(OmmRecord record, OmmField field, String value, int line) {
        Matcher withUnit = WITH_UNIT.matcher(value);
        if (field != OmmField.OBJECT_NAME && withUnit.matches()) {
            record.put(field, withUnit.group(1), withUnit.group(2).strip(), line);
        } else {
            record.put(field, value, "", line);
        }
    }
}
