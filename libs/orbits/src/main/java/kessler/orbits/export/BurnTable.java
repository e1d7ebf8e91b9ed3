package kessler.orbits.export;

import static kessler.orbits.export.Notation.decimal;

import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import kessler.orbits.spi.text.Numbers;
import kessler.orbits.spi.text.Text;

/** A mission's burns as CSV. */
final class BurnTable {
    private static final String HEADER = "mission,utc,epoch_mjd2000,kind,debris_id,debris_name,dv_m_s,radial_m_s,"
            + "along_track_m_s,cross_track_m_s,mass_before_kg,propellant_kg\n";

    private BurnTable() {}

    static String write(Trajectory trajectory, Rules rules) {
        StringBuilder text = new StringBuilder(HEADER);
        for (MissionEvent burn : trajectory.burns()) {
            OrbitFrame parts = OrbitFrame.of(burn.state(), burn.burnMps());
            String debris = burn.isDeepSpace()
                    ? ","
                    : burn.debrisId() + ","
                            + Text.csvCell(
                                    trajectory.catalogue().get(burn.debrisId()).name());
            text.append(String.join(
                            ",",
                            Text.csvCell(trajectory.name()),
                            Notation.utc(burn.epochMjd2000()),
                            Numbers.exact(burn.epochMjd2000()),
                            trajectory.kindOf(burn),
                            debris,
                            decimal(burn.burnMps().getNorm(), 6),
                            decimal(parts.radial(), 6),
                            decimal(parts.alongTrack(), 6),
                            decimal(parts.crossTrack(), 6),
                            decimal(burn.massKg(), 6),
                            decimal(propellantKg(burn, rules), 6)))
                    .append('\n');
        }
        return text.toString();
    }

    static double propellantKg(MissionEvent burn, Rules rules) {
        return -burn.massKg() * Math.expm1(-burn.burnMps().getNorm() / rules.exhaustSpeedMps());
    }
}
