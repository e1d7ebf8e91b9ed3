package kessler.exports;

import static kessler.exports.Notation.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kessler.motion.OrbitFrame;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A mission's burns, and its trains of pulses, as CSV. */
final class BurnTable {
    private static final String HEADER = "mission,utc,epoch_mjd2000,kind,debris_id,debris_name,dv_m_s,radial_m_s,"
            + "along_track_m_s,cross_track_m_s,mass_before_kg,propellant_kg";
    private static final String EARTH_HEADER = ",phase,burning_s,towed_kg,altitude_km";
    private static final int DECIMALS = 6;

    private BurnTable() {}

    static String write(Trajectory trajectory) {
        boolean earth = trajectory.mission().model() == Model.EARTH;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of((earth ? HEADER + EARTH_HEADER : HEADER).split(",", -1)));
        for (int index = 0; index < trajectory.segments().size(); index++) {
            Segment segment = trajectory.segments().get(index);
            double deltaVMps = trajectory.mission().deltaVMps(segment);
            if (deltaVMps == 0) {
                continue;
            }
            List<String> cells = new ArrayList<>(List.of(
                    Text.withFormulaGuard(trajectory.name()),
                    Notation.utc(segment.epochMjd2000()),
                    Numbers.exact(segment.epochMjd2000()),
                    segment.action() instanceof Segment.Thrust ? "thrust" : trajectory.purpose(index),
                    trajectory
                            .debris(index)
                            .map(debris -> Integer.toString(debris.id()))
                            .orElse(""),
                    Text.withFormulaGuard(
                            trajectory.debris(index).map(Debris::name).orElse(""))));
            Vector3D partsMps = partsMps(segment, deltaVMps);
            for (double value : new double[] {
                deltaVMps,
                partsMps.getX(),
                partsMps.getY(),
                partsMps.getZ(),
                segment.massKg(),
                trajectory.propellantKg(index)
            }) {
                cells.add(decimal(value, DECIMALS));
            }
            if (earth) {
                cells.add(segment.phase().name().toLowerCase(Locale.ROOT));
                cells.add(decimal(segment.action() instanceof Segment.Thrust thrust ? thrust.burningS() : 0, 3));
                cells.add(decimal(segment.towedKg(), 3));
                cells.add(decimal((segment.state().positionM().getNorm() - Earth.RADIUS_M) / 1000, 3));
            }
            rows.add(cells);
        }
        return Csv.of(rows);
    }

    /** Radial, along-track and cross-track. The parts of a train's pulses are added, so opposite ones cancel. */
    private static Vector3D partsMps(Segment segment, double deltaVMps) {
        if (segment.action() instanceof Segment.Thrust thrust) {
            return thrust.pulses().stream()
                    .map(pulse -> pulse.direction()
                            .scalarMultiply(deltaVMps * thrust.count() * pulse.durationS() / thrust.burningS()))
                    .reduce(Vector3D.ZERO, Vector3D::add);
        }
        OrbitFrame parts = OrbitFrame.of(segment.state(), ((Segment.Burn) segment.action()).deltaVMps());
        return new Vector3D(parts.radial(), parts.alongTrack(), parts.crossTrack());
    }
}
