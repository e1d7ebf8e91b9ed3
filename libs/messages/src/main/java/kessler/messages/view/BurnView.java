package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import kessler.motion.OrbitFrame;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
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

    static List<BurnView> allOf(Part part, Mission mission) {
        List<BurnView> burns = new ArrayList<>();
        for (int index = 0; index < part.segments().size(); index++) {
            Segment segment = part.segments().get(index);
            if (segment.action() instanceof Segment.Burn burn) {
                burns.add(of(
                        segment,
                        burn.deltaVMps(),
                        mission.segments().get(part.firstIndex() + index + 1).massKg()));
            }
        }
        return burns;
    }

    private static BurnView of(Segment segment, Vector3D burnMps, double massAfterKg) {
        OrbitFrame parts = OrbitFrame.of(segment.state(), burnMps);
        return new BurnView(
                segment.epochMjd2000(),
                Epochs.toUtc(segment.epochMjd2000()),
                burnMps.getNorm(),
                parts.radial(),
                parts.alongTrack(),
                parts.crossTrack(),
                segment.massKg(),
                massAfterKg);
    }
}
