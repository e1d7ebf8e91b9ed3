package kessler.exports;

import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;

/** A format that a mission can be written in. */
public enum ExportFormat {
    /** A CCSDS orbit ephemeris message, in key = value notation: the whole trajectory. */
    OEM(".oem", "text/plain"),
    /** A CCSDS orbit parameter message, in key = value notation: the first state and every burn. */
    OPM(".opm", "text/plain"),
    /** A scene for Cesium: the spacecraft, and each debris until it is removed. */
    CZML(".czml", "application/json"),
    /** A table with one burn, or train of pulses, a row. */
    BURNS("-burns.csv", "text/csv"),
    /** A table of coasts, thrust arcs, burns and stays, from which any integrator can fly the mission again. */
    ARCS("-arcs.csv", "text/csv"),
    /** The OEM as version 1.0, for GMAT, which takes no other. */
    OEM1("-v1.oem", "text/plain");

    private final String suffix;
    private final String mediaType;

    ExportFormat(String suffix, String mediaType) {
        this.suffix = suffix;
        this.mediaType = mediaType;
    }

    /** The name of the export, from that of the mission or of its file: mission-01.txt gives mission-01.oem. */
    public String fileName(String missionName) {
        return stem(missionName) + suffix;
    }

    public String mediaType() {
        return mediaType;
    }

    /**
     * The text of the export. It checks that the mission can be drawn, not that it is valid.
     *
     * @param name that of the mission or of its file
     * @throws InputException if the mission's lines do not join up, or do not meet the debris of this catalogue
     */
    public String write(String name, Mission mission, Catalogue catalogue, Rules rules) {
        Trajectory trajectory = new Trajectory(stem(name), mission, Scenario.of(catalogue, rules));
        return switch (this) {
            case OEM -> Ccsds.oem(trajectory, "2.0");
            case OEM1 -> Ccsds.oem(trajectory, "1.0");
            case ARCS -> ArcTable.write(trajectory);
            case OPM -> Ccsds.opm(trajectory);
            case CZML -> Czml.write(trajectory);
            case BURNS -> BurnTable.write(trajectory);
        };
    }

    private static String stem(String name) {
        return name.replaceFirst("\\.(txt|json)$", "");
    }
}
