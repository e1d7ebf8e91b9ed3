package kessler.scoring;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Names content by its SHA-256 hash. */
final class Fingerprint {
    private static final int EVENT_BYTES = 11 * Double.BYTES + Integer.BYTES;

    private Fingerprint() {}

    /** Hashes the numbers and not their text, which differs between JDKs. */
    static String of(Mission mission) {
        ByteBuffer bytes = ByteBuffer.allocate(mission.events().size() * EVENT_BYTES);
        for (MissionEvent event : mission.events()) {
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
