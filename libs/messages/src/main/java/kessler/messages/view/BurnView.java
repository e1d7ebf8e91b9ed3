package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import kessler.motion.OrbitFrame;
import kessler.orbits.Epochs;
import kessler.orbits.Mission.Part;
import kessler.orbits.Segment;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An impulse, resolved in the frame of the orbit just before it. Cross-track is along the angular momentum. */
public record BurnView(
        double epochMjd2000,
        String utc,
        double deltaVMps,
        double radialMps,
        double alongTrackMps,
        double crossTrackMps,
        double massBeforeKg,
        double massAfterKg) {

    static List<BurnView> allOf(Part part, double exhaustMps) {
        List<BurnView> burns = new ArrayList<>();
        for (Segment segment : part.segments()) {
            if (segment.action() instanceof Segment.Burn burn) {
                burns.add(of(segment, burn.deltaVMps(), exhaustMps));
            }
        }
        return burns;
    }

    /** The mass after it is not read from the next segment: stored campaigns hold this formula's, to the last bit. */
    private static BurnView of(Segment segment, Vector3D burnMps, double exhaustMps) {
        OrbitFrame parts = OrbitFrame.of(segment.state(), burnMps);
        return new BurnView(
                segment.epochMjd2000(),
                Epochs.toUtc(segment.epochMjd2000()),
                burnMps.getNorm(),
                parts.radial(),
                parts.alongTrack(),
                parts.crossTrack(),
                segment.massKg(),
                (segment.massKg() + segment.towedKg()) * Math.exp(-burnMps.getNorm() / exhaustMps) - segment.towedKg());
    }
}
