package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.InputException;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;

/** CSSI's space weather, as GMAT, STK and Orekit take it. Its columns are fixed, and a forecast leaves some blank. */
final class CssiWeather {
    private static final List<String> HEADINGS = List.of("DATE", "AP_AVG", "F10.7_OBS", "F10.7_DATA_TYPE");
    private static final int DATE_END = 10;
    private static final int AP_START = 78;
    private static final int AP_END = 82;
    private static final int FLUX_START = 112;
    private static final int FLUX_END = 118;

    private CssiWeather() {}

    static boolean recognises(String text) {
        return text.lines().anyMatch(line -> line.strip().equals("BEGIN OBSERVED"));
    }

    /** The days and months under the headings of the CSV form. MONTHLY_FIT, a second forecast, is left out. */
    static Table table(String text, String source) {
        List<Row> rows = new ArrayList<>(List.of(new Row(0, HEADINGS)));
        String section = "";
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (line.startsWith("BEGIN ") || line.startsWith("END ")) {
                section = line.startsWith("END ") ? "" : line.substring("BEGIN ".length());
            } else if (section.matches("OBSERVED|\\w+_PREDICTED") && !line.isEmpty() && !line.startsWith("#")) {
                if (line.length() < FLUX_END || line.charAt(FLUX_END - 2) != '.') {
                    throw new InputException(source + " line " + number + ": the flux is not in its columns. Spaces"
                            + " count in this format; if the download was cut short, fetch it again");
                }
                rows.add(new Row(
                        number,
                        List.of(
                                line.substring(0, DATE_END).replaceAll(" +", "-"),
                                line.substring(AP_START, AP_END).strip(),
                                line.substring(FLUX_START, FLUX_END).strip(),
                                section.equals("OBSERVED") ? "OBS" : "PRD")));
            }
        }
        if (!section.isEmpty()) {
            throw new InputException(source + " ends inside a section. The download was cut short: fetch it again");
        }
        return new Table(rows, ',');
    }
}
