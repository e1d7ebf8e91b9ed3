package kessler.orbits.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.input.InputFiles;

/**
 * Mission files of both kinds. GTOC9's has one event a line, as {@code t, x, y, z, vx, vy, vz, m, dVx, dVy, dVz, id}. The
 * earth model's is a timeline in JSON.
 */
public final class MissionFile {
    public static final int MAX_BYTES = 1_000_000;

    /** Room for a timeline with a train of pulses on every day of twenty years. */
    public static final int MAX_TIMELINE_BYTES = 8_000_000;

    private static final Pattern TIMELINE_START = Pattern.compile("\\uFEFF?\\s*+\\{");

    /** As Kessler or a spreadsheet saves one, and no export of it. The console's views/folder.js has the same rule. */
    private static final Pattern NAME = Pattern.compile(
            "mission-(?!.*-(burns|arcs)\\.csv$).*\\.(txt|json|csv|tsv|xlsx?|ods)", Pattern.CASE_INSENSITIVE);

    private MissionFile() {}

    /** Whether a file of this name in a folder is one of the folder's missions. */
    public static boolean isNamedAsOne(String fileName) {
        return NAME.matcher(fileName).matches();
    }

    /** The name of a campaign's GTOC9 mission, counted from 1. */
    public static String name(int number) {
        return String.format(Locale.ROOT, "mission-%02d.txt", number);
    }

    /** The name of a campaign's mission of either kind, counted from 1. */
    public static String name(int number, Mission mission) {
        return mission.model() == Model.EARTH ? name(number).replace(".txt", ".json") : name(number);
    }

    /** Whether this is the text of a timeline, and not of a GTOC9 file. */
    public static boolean isTimeline(String text) {
        return TIMELINE_START.matcher(text).lookingAt();
    }

    /** The text of the mission. Every number reads back to the same double. */
    public static String write(Mission mission) {
        return mission.model() == Model.EARTH
                ? TimelineJson.write(mission)
                : TwelveColumns.write(TwelveColumns.events(mission));
    }

    public static Mission read(Path file) {
        byte[] content = InputFiles.read(file, MAX_TIMELINE_BYTES);
        InputFiles.requireSize(file.toString(), content.length, MAX_TIMELINE_BYTES);
        return parse(new String(content, UTF_8), file.toString());
    }

    /** Reads the mission, and checks none of the rules. The source names the text in messages. */
    public static Mission parse(String text, String source) {
        if (isTimeline(text)) {
            InputFiles.requireSize(source, text.length(), MAX_TIMELINE_BYTES);
            return TimelineJson.parse(text.substring(text.indexOf('{')), source);
        }
        InputFiles.requireSize(source, text.length(), MAX_BYTES);
        return TwelveColumns.parse(text, source);
    }

    /** A folder's missions in the order of their numbers, or the file itself. */
    public static List<Path> list(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return List.of(fileOrFolder);
        }
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found =
                Files.newDirectoryStream(fileOrFolder, file -> isNamedAsOne(String.valueOf(file.getFileName())))) {
            found.forEach(files::add);
        } catch (IOException e) {
            throw new InputException(fileOrFolder + " cannot be listed. Check its permissions", e);
        }
        if (files.isEmpty()) {
            throw new InputException(fileOrFolder
                    + " holds no mission-*.txt file, and no mission-*.json. Name another folder, or the files");
        }
        files.sort(Comparator.<Path>comparingInt(file -> file.toString().length())
                .thenComparing(Comparator.naturalOrder()));
        return List.copyOf(files);
    }
}
