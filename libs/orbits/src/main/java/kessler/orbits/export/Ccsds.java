package kessler.orbits.export;

import static kessler.orbits.export.Notation.decimal;
import static kessler.orbits.export.Notation.utc;

import java.time.Instant;
import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import kessler.orbits.export.Trajectory.Sample;

/** The CCSDS orbit data messages OEM and OPM, version 2, in key = value notation. */
final class Ccsds {
    /** The model's z axis is the Earth's pole of the day, and catalogues of real objects count nodes in this frame. */
    private static final String FRAME = "TEME";

    /**
     * A debris' velocity leaves out the drift of its node and pericentre, so it is some m/s from the rate of its
     * position. That makes readers that fit both swing, unless the degree is low and the steps are short.
     */
    private static final int STAY_DEGREE = 3;

    private static final double STAY_STEP_S = 120;

    private static final double STEP_S = 240;
    private static final int MAX_VALUE_LENGTH = 200;
    private static final int KM_DECIMALS = 6;
    private static final int KM_PER_S_DECIMALS = 9;
    private static final int BURN_DECIMALS = 12;

    private final StringBuilder text = new StringBuilder();
    private final Trajectory trajectory;

    private Ccsds(String kind, Trajectory trajectory) {
        this.trajectory = trajectory;
        put("CCSDS_" + kind + "_VERS", "2.0");
        comment("A plan under J2 alone, for mission design. It is not a prediction for operations.");
        put("CREATION_DATE", utc(Instant.now()));
        put("ORIGINATOR", "KESSLER");
    }

    /** One segment from each event to the next, so that no reader interpolates across a burn. */
    static String oem(Trajectory trajectory) {
        Ccsds message = new Ccsds("OEM", trajectory);
        for (int index = 0; index + 1 < trajectory.events().size(); index++) {
            message.segment(index);
        }
        return message.text.toString();
    }

    static String opm(Trajectory trajectory, Rules rules) {
        Ccsds message = new Ccsds("OPM", trajectory);
        message.text.append('\n');
        message.metadata();
        message.firstState();
        trajectory.burns().forEach(burn -> message.manoeuvre(burn, rules));
        return message.text.toString();
    }

    private void segment(int index) {
        boolean stay = trajectory.stayAfter(index).isPresent();
        List<Sample> samples = trajectory.samplesAfter(index, stay ? STAY_STEP_S : STEP_S);
        int degree = stay ? STAY_DEGREE : Trajectory.DEGREE;
        text.append("\nMETA_START\n");
        comment(trajectory
                .stayAfter(index)
                .map(debris -> "Stay at " + label(debris))
                .orElse("Coast"));
        metadata();
        put("START_TIME", utc(samples.get(0).epochMjd2000()));
        put("STOP_TIME", utc(samples.get(samples.size() - 1).epochMjd2000()));
        put("INTERPOLATION", "LAGRANGE");
        put("INTERPOLATION_DEGREE", Integer.toString(Math.max(1, Math.min(degree, samples.size() - 1))));
        text.append("META_STOP\n\n");
        for (Sample sample : samples) {
            text.append(utc(sample.epochMjd2000()));
            for (double metres : sample.state().positionM().toArray()) {
                text.append(' ').append(decimal(metres / 1000, KM_DECIMALS));
            }
            for (double speedMps : sample.state().velocityMps().toArray()) {
                text.append(' ').append(decimal(speedMps / 1000, KM_PER_S_DECIMALS));
            }
            text.append('\n');
        }
    }

    private void metadata() {
        put("OBJECT_NAME", trajectory.name().isBlank() ? "UNKNOWN" : trajectory.name());
        put("OBJECT_ID", "UNKNOWN");
        put("CENTER_NAME", "EARTH");
        put("REF_FRAME", FRAME);
        put("TIME_SYSTEM", "UTC");
    }

    private void firstState() {
        MissionEvent first = trajectory.events().get(0);
        text.append('\n');
        comment("During each stay the spacecraft follows its debris and sheds a kit, so this state and these");
        comment("manoeuvres alone do not give the trajectory. The OEM holds it.");
        put("EPOCH", utc(first.epochMjd2000()));
        putAll(List.of("X", "Y", "Z"), first.state().positionM().toArray(), KM_DECIMALS, "km");
        putAll(List.of("X_DOT", "Y_DOT", "Z_DOT"), first.state().velocityMps().toArray(), KM_PER_S_DECIMALS, "km/s");
        text.append('\n');
        put("MASS", decimal(first.massKg(), 6) + " [kg]");
    }

    private void manoeuvre(MissionEvent burn, Rules rules) {
        text.append('\n');
        comment(trajectory.kindOf(burn)
                + trajectory
                        .catalogue()
                        .find(burn.debrisId())
                        .map(debris -> ", " + label(debris))
                        .orElse(""));
        put("MAN_EPOCH_IGNITION", utc(burn.epochMjd2000()));
        put("MAN_DURATION", "0.0 [s]");
        // The standard wants a negative change, however small the burn.
        put("MAN_DELTA_MASS", decimal(-Math.max(1e-6, BurnTable.propellantKg(burn, rules)), 6) + " [kg]");
        put("MAN_REF_FRAME", FRAME);
        putAll(List.of("MAN_DV_1", "MAN_DV_2", "MAN_DV_3"), burn.burnMps().toArray(), BURN_DECIMALS, "km/s");
    }

    private void putAll(List<String> keys, double[] inMetres, int decimals, String unit) {
        for (int axis = 0; axis < keys.size(); axis++) {
            put(keys.get(axis), decimal(inMetres[axis] / 1000, decimals) + " [" + unit + "]");
        }
    }

    private void put(String key, String value) {
        text.append(key).append(" = ").append(ascii(value)).append('\n');
    }

    private void comment(String remark) {
        text.append("COMMENT ").append(ascii(remark)).append('\n');
    }

    private static String label(Debris debris) {
        return ("debris " + debris.id() + " " + debris.name()).strip();
    }

    /** The standard allows only printable ASCII, in lines of up to 254 characters. */
    private static String ascii(String value) {
        return value.substring(0, Math.min(value.length(), MAX_VALUE_LENGTH)).replaceAll("[^ -~]", "?");
    }
}
