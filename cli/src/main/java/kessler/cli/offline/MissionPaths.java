package kessler.cli.offline;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import kessler.orbits.files.MissionFile;

/** The mission files that a command's arguments stand for. */
final class MissionPaths {
    private MissionPaths() {}

    static List<Path> files(List<Path> filesOrFolders) {
        return filesOrFolders.stream()
                .flatMap(path -> MissionFile.list(path).stream())
                .toList();
    }

    /** The file's name, or its whole path where the files are not all in one folder. */
    static String label(Path file, List<Path> all) {
        boolean oneFolder = all.stream().allMatch(other -> Objects.equals(other.getParent(), file.getParent()));
        return String.valueOf(oneFolder ? file.getFileName() : file);
    }
}
