package kessler.messages.view;

import kessler.orbits.Epochs;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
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

    static BurnView of(MissionEvent event, Rules rules) {
        Vector3D burnMps = event.burnMps();
        OrbitFrame parts = OrbitFrame.of(event.state(), burnMps);
        return new BurnView(
                event.epochMjd2000(),
                Epochs.toUtc(event.epochMjd2000()),
                burnMps.getNorm(),
                parts.radial(),
                parts.alongTrack(),
                parts.crossTrack(),
                event.massKg(),
                event.massKg() * Math.exp(-burnMps.getNorm() / rules.exhaustSpeedMps()));
    }
}
