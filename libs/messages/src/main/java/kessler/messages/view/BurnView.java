package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.Segment;
import kessler.orbits.Timeline;
import kessler.orbits.Timeline.Part;
import kessler.orbits.export.OrbitFrame;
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

    static List<BurnView> allOf(Part part, Timeline timeline) {
        List<BurnView> burns = new ArrayList<>();
        for (Segment segment : part.segments()) {
            if (segment.action() instanceof Segment.Burn burn) {
                burns.add(of(segment, burn.deltaVMps(), timeline.ispS() * Earth.G0_MPS2));
            }
        }
        return burns;
    }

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
