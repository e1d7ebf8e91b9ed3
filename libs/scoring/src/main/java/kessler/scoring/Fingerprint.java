package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Names content by its SHA-256 hash. */
final class Fingerprint {
    private static final int EVENT_BYTES = 11 * Double.BYTES + Integer.BYTES;

    private static final Pattern SERVICER = Pattern.compile("servicer (-?\\d+):");

    private Fingerprint() {}

    /** Hashes the numbers and not their text, which differs between JDKs. */
    static String of(Mission mission) {
        return mission.model() == Model.EARTH ? ofTimeline(mission) : of(TwelveColumns.events(mission));
    }

    /** The servicer in orbit that flies the mission with this fingerprint. */
    static OptionalInt servicerOf(String fingerprint) {
        Matcher named = SERVICER.matcher(fingerprint);
        return named.lookingAt() ? OptionalInt.of(Integer.parseInt(named.group(1))) : OptionalInt.empty();
    }

    /** The servicer stays readable: a {@link MissionSummary} is a released record, and has no other place for it. */
    private static String ofTimeline(Mission timeline) {
        DoubleStream.Builder numbers =
                DoubleStream.builder().add(timeline.kits()).add(timeline.ispS()).add(timeline.thrustN());
        for (Segment segment : timeline.segments()) {
            numbers.add(segment.phase().name().hashCode())
                    .add(segment.objectId())
                    .add(segment.towedKg())
                    .add(segment.makeUpMps())
                    .add(segment.kit().massKg())
                    .add(segment.kit().deltaVMps());
            if (segment.action() instanceof Segment.Thrust train) {
                numbers.add(train.periodS()).add(train.count());
                for (Segment.Pulse pulse : train.pulses()) {
                    Arrays.stream(pulse.direction().toArray())
                            .forEach(numbers.add(pulse.offsetS()).add(pulse.durationS()));
                }
            }
        }
        double[] beyondEvents = numbers.build().map(number -> number + 0.0).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(beyondEvents.length * Double.BYTES);
        bytes.asDoubleBuffer().put(beyondEvents);
        String hash =
                of((of(timeline.segments().stream().map(Fingerprint::event).toList()) + of(bytes.array()))
                        .getBytes(UTF_8));
        return timeline.servicer().isPresent()
                ? "servicer " + timeline.servicer().getAsInt() + ":" + hash
                : hash;
    }

    private static MissionEvent event(Segment segment) {
        return new MissionEvent(
                segment.epochMjd2000(),
                segment.state(),
                segment.massKg(),
                segment.action() instanceof Segment.Burn burn ? burn.deltaVMps() : Vector3D.ZERO,
                segment.objectId());
    }

    static String of(List<MissionEvent> events) {
        ByteBuffer bytes = ByteBuffer.allocate(events.size() * EVENT_BYTES);
        for (MissionEvent event : events) {
            bytes.putDouble(event.epochMjd2000()).putDouble(event.massKg()).putInt(event.debrisId());
            put(bytes, event.state().positionM());
            put(bytes, event.state().velocityMps());
            put(bytes, event.burnMps());
        }
        return of(bytes.array());
    }

    static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private static void put(ByteBuffer bytes, Vector3D vector) {
        for (double component : vector.toArray()) {
            // Adding zero turns -0.0 into 0.0.
            bytes.putDouble(component + 0.0);
        }
    }
}
