package kessler.messages.view;

import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import org.hipparchus.util.MathUtils;

/**
 * A stay at one debris, and that debris' orbit.
 *
 * @param arrivalMassKg after the arrival burn
 * @param departureMassKg with the kit gone, before the departure burn
 * @param nodeRad at the arrival, from 0 to 2π
 */
public record VisitView(
        int id,
        String name,
        double arrivalMjd2000,
        double departureMjd2000,
        double arrivalMassKg,
        double departureMassKg,
        double nodeRad,
        double nodeRateRadPerDay,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad) {

    static VisitView of(MissionEvent arrival, MissionEvent departure, Catalogue catalogue, Rules rules) {
        Debris debris = catalogue.get(arrival.debrisId());
        Elements orbit = debris.elements().driftedTo(arrival.epochMjd2000());
        return new VisitView(
                debris.id(),
                debris.name(),
                arrival.epochMjd2000(),
                departure.epochMjd2000(),
                BurnView.of(arrival, rules).massAfterKg(),
                departure.massKg(),
                MathUtils.normalizeAngle(orbit.nodeRad(), Math.PI),
                orbit.nodeRateRadPerS() * Earth.DAY_S,
                orbit.semiMajorAxisM(),
                orbit.eccentricity(),
                orbit.inclinationRad());
    }
}
