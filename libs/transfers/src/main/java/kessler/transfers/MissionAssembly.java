package kessler.transfers;

import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import kessler.transfers.internal.gtoc9.Gtoc9Missions;
import kessler.transfers.internal.impulsive.FlownLeg;

/** Joins flown legs into a GTOC9 mission, and works its masses backwards from the dry mass. */
public final class MissionAssembly {
    /** The limits on times are exact, so every stay, leg and gap keeps this far inside them. */
    public static final double TIME_MARGIN_DAYS = Gtoc9Missions.TIME_MARGIN_DAYS;

    private MissionAssembly() {}

    /** The mission that flies these legs, in order, with the shortest stays at its first and last debris. */
    public static Mission of(Rules rules, List<Leg> legs) {
        List<MissionEvent> burns = legs.stream()
                .flatMap(leg -> Gtoc9Missions.events(leg.from(), leg.to(), flown(leg)).stream())
                .toList();
        return Gtoc9Missions.of(
                game(rules), legs.get(0).from(), legs.get(legs.size() - 1).to(), burns);
    }

    /** The mission that removes a single debris. */
    public static Mission alone(Rules rules, Debris debris, double arrivalMjd2000) {
        return Gtoc9Missions.alone(game(rules), debris, arrivalMjd2000);
    }

    private static FlownLeg flown(Leg leg) {
        return new FlownLeg(leg.burns().stream()
                .map(burn -> new FlownLeg.Manoeuvre(burn.epochMjd2000(), burn.before(), burn.deltaVMps()))
                .toList());
    }

    private static Rules game(Rules rules) {
        if (rules.isEarth()) {
            throw new InputException("a mission of the earth model has a launch and a disposal besides its legs. Fly it"
                    + " with MissionFlight.fly or MissionFlight.flyLeg");
        }
        return rules;
    }
}
