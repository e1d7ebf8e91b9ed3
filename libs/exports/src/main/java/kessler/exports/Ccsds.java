package kessler.exports;

import static kessler.exports.Notation.decimal;

import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kessler.exports.Samples.Sample;
import kessler.orbits.Earth;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The CCSDS orbit data messages OEM and OPM, in key = value notation. Orekit's writers do not start without a table of
 * leap seconds, which is a download.
 */
final class Ccsds {
    /** The standard keeps TEME for mean elements, and GMAT refuses it here. */
    private static final String FRAME = "TOD";

    /**
     * A GTOC9 debris' velocity leaves out the drift of its node and pericentre, so it is some m/s from the rate of its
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

    private final TrueOfDate frame;

    private Ccsds(String kind, String version, Trajectory trajectory) {
        this.trajectory = trajectory;
        frame = new TrueOfDate(trajectory.scenario().hasRealObjects());
        put("CCSDS_" + kind + "_VERS", version);
        comment("A plan under J2 and its own thrust, for mission design. It is not a prediction for operations.");
        put("CREATION_DATE", Notation.utc(Instant.now()).replace("Z", ""));
        put("ORIGINATOR", "KESSLER");
    }

    /** One segment for each of the mission's, so that no reader interpolates across a burn. */
    static String oem(Trajectory trajectory, String version) {
        Ccsds message = new Ccsds("OEM", version, trajectory);
        Samples.segments(trajectory).forEach(message::segment);
        return message.text.toString();
    }

    static String opm(Trajectory trajectory) {
        Ccsds message = new Ccsds("OPM", "2.0", trajectory);
        message.text.append('\n');
        message.metadata();
        message.firstState();
        IntStream.range(0, trajectory.segments().size()).forEach(message::manoeuvres);
        return message.text.toString();
    }

    private void segment(int index) {
        Segment segment = trajectory.segments().get(index);
        boolean drifts =
                segment.action() instanceof Segment.Stay && trajectory.mission().model() == Model.GTOC9;
        List<Sample> samples = Samples.of(trajectory, index, drifts ? STAY_STEP_S : STEP_S);
        int degree = drifts ? STAY_DEGREE : Samples.DEGREE;
        text.append("\nMETA_START\n");
        comment(trajectory.title(segment));
        metadata();
        put("START_TIME", utc(samples.get(0).epochMjd2000()));
        put("STOP_TIME", utc(samples.get(samples.size() - 1).epochMjd2000()));
        put("INTERPOLATION", "LAGRANGE");
        put("INTERPOLATION_DEGREE", Integer.toString(Math.max(1, Math.min(degree, samples.size() - 1))));
        text.append("META_STOP\n\n");
        for (Sample sample : samples) {
            UnaryOperator<Vector3D> turn = frame.at(sample.epochMjd2000());
            text.append(utc(sample.epochMjd2000()));
            for (double metres : turn.apply(sample.state().positionM()).toArray()) {
                text.append(' ').append(decimal(metres / 1000, KM_DECIMALS));
            }
            for (double speedMps : turn.apply(sample.state().velocityMps()).toArray()) {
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
        Segment first = trajectory.segments().get(0);
        UnaryOperator<Vector3D> turn = frame.at(first.epochMjd2000());
        text.append('\n');
        comment("During each stay the spacecraft follows its debris and sheds a kit, so this state and these");
        comment("manoeuvres alone do not give the trajectory. The OEM holds it.");
        put("EPOCH", utc(first.epochMjd2000()));
        putAll(List.of("X", "Y", "Z"), turn.apply(first.state().positionM()).toArray(), KM_DECIMALS, "km");
        putAll(
                List.of("X_DOT", "Y_DOT", "Z_DOT"),
                turn.apply(first.state().velocityMps()).toArray(),
                KM_PER_S_DECIMALS,
                "km/s");
        text.append('\n');
        put("MASS", decimal(first.massKg(), 6) + " [kg]");
    }

    /** A burn is an impulse in the message's frame. Each pulse of a train lasts a time, and keeps to the orbit's axes. */
    private void manoeuvres(int index) {
        Segment segment = trajectory.segments().get(index);
        String object = trajectory
                .debris(index)
                .map(debris -> ", " + Trajectory.label(debris))
                .orElse("");
        if (segment.action() instanceof Segment.Burn burn && burn.deltaVMps().getNorm() > 0) {
            text.append('\n');
            comment(trajectory.purpose(index) + object);
            manoeuvre(
                    segment.epochMjd2000(),
                    0,
                    trajectory.propellantKg(index),
                    FRAME,
                    frame.at(segment.epochMjd2000()).apply(burn.deltaVMps()));
        } else if (segment.action() instanceof Segment.Thrust thrust) {
            for (int period = 0; period < thrust.count(); period++) {
                for (Segment.Pulse pulse : thrust.pulses()) {
                    double share = pulse.durationS() / thrust.burningS();
                    text.append('\n');
                    manoeuvre(
                            segment.epochMjd2000() + (period * thrust.periodS() + pulse.offsetS()) / Earth.DAY_S,
                            pulse.durationS(),
                            share * trajectory.propellantKg(index),
                            "RTN",
                            pulse.direction()
                                    .scalarMultiply(share * trajectory.mission().deltaVMps(segment)));
                }
            }
        }
    }

    private void manoeuvre(
            double epochMjd2000, double durationS, double propellantKg, String axes, Vector3D deltaVMps) {
        put("MAN_EPOCH_IGNITION", utc(epochMjd2000));
        put("MAN_DURATION", decimal(durationS, 3) + " [s]");
        // The standard wants a negative change, however small the burn.
        put("MAN_DELTA_MASS", decimal(-Math.max(1e-6, propellantKg), 6) + " [kg]");
        put("MAN_REF_FRAME", axes);
        putAll(List.of("MAN_DV_1", "MAN_DV_2", "MAN_DV_3"), deltaVMps.toArray(), BURN_DECIMALS, "km/s");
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

    /** The standard allows a closing Z, but GMAT does not. */
    private static String utc(double epochMjd2000) {
        return Notation.utc(epochMjd2000).replace("Z", "");
    }

    /** The standard allows only printable ASCII, in lines of up to 254 characters. */
    private static String ascii(String value) {
        return value.substring(0, Math.min(value.length(), MAX_VALUE_LENGTH)).replaceAll("[^ -~]", "?");
    }
}
