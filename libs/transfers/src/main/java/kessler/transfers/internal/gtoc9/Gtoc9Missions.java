package kessler.transfers.internal.gtoc9;

import static org.hipparchus.geometry.euclidean.threed.Vector3D.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import kessler.transfers.internal.impulsive.FlownLeg;

/** Joins flown legs into a mission, and works its masses backwards from the dry mass. */
public final class Gtoc9Missions {
    /** The limits on times are exact, so every stay, leg and gap keeps this far inside them. */
    public static final double TIME_MARGIN_DAYS = 1e-7;

    private static final double MASS_MARGIN_KG = 1e-6;

    private Gtoc9Missions() {}

    /** The mission that makes these burns, with the shortest stays at its first and last debris. */
    public static Mission of(Rules rules, Debris first, Debris last, List<MissionEvent> burns) {
        double stayDays = rules.minStayDays() + TIME_MARGIN_DAYS;
        List<MissionEvent> events = new ArrayList<>(burns);
        events.add(0, atRest(first, burns.get(0).epochMjd2000() - stayDays));
        events.add(atRest(last, burns.get(burns.size() - 1).epochMjd2000() + stayDays));
        return weighed(rules, events);
    }

    /** A leg's lines, with no masses yet. */
    public static List<MissionEvent> events(Debris from, Debris to, FlownLeg leg) {
        List<MissionEvent> events = new ArrayList<>();
        for (FlownLeg.Manoeuvre burn : leg.burns()) {
            int id = events.isEmpty()
                    ? from.id()
                    : events.size() == leg.burns().size() - 1 ? to.id() : MissionEvent.DEEP_SPACE;
            events.add(new MissionEvent(burn.epochMjd2000(), burn.before(), 0, burn.deltaVMps(), id));
        }
        return events;
    }

    /** The mission that removes a single debris. */
    public static Mission alone(Rules rules, Debris debris, double arrivalMjd2000) {
        double departureMjd2000 = arrivalMjd2000 + rules.minStayDays() + TIME_MARGIN_DAYS;
        return weighed(rules, List.of(atRest(debris, arrivalMjd2000), atRest(debris, departureMjd2000)));
    }

    private static MissionEvent atRest(Debris debris, double epochMjd2000) {
        return new MissionEvent(epochMjd2000, debris.stateAt(epochMjd2000), 0, ZERO, debris.id());
    }

    private static Mission weighed(Rules rules, List<MissionEvent> events) {
        List<MissionEvent> weighed = new ArrayList<>();
        double massKg = rules.dryMassKg() + MASS_MARGIN_KG;
        for (int line = events.size() - 1; line >= 0; line--) {
            MissionEvent event = events.get(line);
            massKg *= Math.exp(event.burnMps().getNorm() / rules.exhaustSpeedMps());
            weighed.add(
                    new MissionEvent(event.epochMjd2000(), event.state(), massKg, event.burnMps(), event.debrisId()));
            if (line > 0 && !event.isDeepSpace() && events.get(line - 1).debrisId() == event.debrisId()) {
                massKg += rules.kitMassKg();
            }
        }
        Collections.reverse(weighed);
        return new Mission(weighed);
    }
}
