package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Made-up objects, written as the files that people have. */
public final class Samples {
    public static final String TABLE = """
            id,name,epoch,a_km,e,i_deg,raan_deg,argp_deg,M_deg
            7,Upper stage,2029-05-04,7200,0.01,71,40,50,60
            8,Adapter,2029-05-05,7100,0.02,72,41,51,61
            """;

    public static final String OMM_CSV = """
            OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
            ONE R/B,2025-02-01T12:00:00,14.25,.0015,98.5,108.25,201.5,88.125,50001,.25E-3
            TWO R/B,2025-02-01T12:00:00,14.25,.0015,98.5,108.25,201.5,88.125,50002,.25E-3
            """;

    public static final String OBJECTS = """
            norad,name,mass_kg,area_m2,value_meur,stay_days
            7,Upper stage,1400.5,12.25,30,45
            8,Adapter,,2,,
            """;

    public static final String WEATHER = """
            DATE,AP_AVG,F10.7_OBS,F10.7_ADJ
            2030-01-01,4,100.0,97.0
            2030-01-02,9,111.0,107.5
            2030-02-01,,169.0,165.0
            """;

    private Samples() {}

    public static String tle(String number, String epoch) {
        return tle(number, epoch, "14.25000000");
    }

    static String tle(String number, String epoch, String revolutionsPerDay) {
        return signed("1 " + number + "U 20001A   " + epoch + "  .00000100  00000+0  25000-3 0  999")
                + signed("2 " + number + "  98.5000 108.2500 0015000 201.5000  88.1250 " + revolutionsPerDay + "    1");
    }

    /** The line with its checksum and its end. */
    static String signed(String line) {
        int sum = line.chars()
                .map(letter -> letter == '-' ? 1 : Math.max(0, Character.digit(letter, 10)))
                .sum();
        return line + sum % 10 + "\n";
    }

    public static String json(int id, String epoch, String more) {
        return "{\"NORAD_CAT_ID\": " + id + ", \"EPOCH\": \"" + epoch + "\", \"MEAN_MOTION\": 14.25, \"ECCENTRICITY\":"
                + " 0.0015, \"INCLINATION\": 98.5, \"RA_OF_ASC_NODE\": 108.25, \"ARG_OF_PERICENTER\": 201.5,"
                + " \"MEAN_ANOMALY\": 88.125" + more + "}";
    }

    public static String kvn(int id) {
        return "CCSDS_OMM_VERS = 2.0\n"
                + json(id, "2025-02-01", ", \"BSTAR\": 2e-4, \"MEAN_MOTION_DOT\": 0")
                        .replaceAll("[{}\"]", "")
                        .replace(", ", "\n")
                        .replace(": ", " = ")
                + "\n";
    }

    public static String xml(int id) {
        return "<omm>\n" + kvn(id).replaceAll("(\\w+) = (.*)", "<$1>$2</$1>") + "</omm>\n";
    }

    public static byte[] gzip(String text, int times) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] once = text.getBytes(UTF_8);
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            for (int time = 0; time < times; time++) {
                out.write(once);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A zip file of these names, each followed by its text. */
    public static byte[] zip(String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int index = 0; index < namesAndTexts.length; index += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[index]);
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(namesAndTexts[index + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
