package kessler.cli.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;

/** A flown chemical mission to two stages of 8 t, which leaves two other objects. */
public final class TwoStages {
    private static final double EPOCH = 10_227;
    private static final DebrisProperties STAGE = DebrisProperties.of(Map.of("mass_kg", 8000.0));

    public static final Catalogue CATALOGUE = Catalogue.of(
            List.of(
                    object(11, "FIRST R/B", 0),
                    object(12, "SECOND R/B", 0.02),
                    object(13, "FAR", 3),
                    object(14, "SAT", 1)),
            Map.of(11, STAGE, 12, STAGE));
    public static final Rules RULES =
            Rules.CHEMICAL.toBuilder().mustNotRemove(Set.of(14)).build().datedFor(CATALOGUE);
    public static final Mission MISSION = fly();

    private TwoStages() {}

    private static Debris object(int id, String name, double nodeRad) {
        return new Debris(id, name, new Elements(EPOCH, 7.22e6, 0.001, 1.239, nodeRad, id, 0));
    }

    private static Mission fly() {
        Itinerary order =
                new Itinerary(List.of(new Visit(11, EPOCH + 10, EPOCH + 40), new Visit(12, EPOCH + 70, EPOCH + 100)));
        return ((FlightOutcome.Flown) MissionFlight.fly(CATALOGUE, RULES, new FlightTask(order, EPOCH, EPOCH + 120, 0)))
                .mission();
    }
}
