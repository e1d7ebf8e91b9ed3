package kessler.scoring;

import static org.hipparchus.geometry.euclidean.threed.Vector3D.ZERO;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import kessler.scoring.internal.flight.Cancellation;
import kessler.scoring.internal.flight.PoweredArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Makes valid missions with no optimiser: it flies any burns, and then puts a debris where they lead. */
final class GameMissions {
    private static final Rules RULES = Rules.KESSLER;

    private final List<Debris> debris =
            new ArrayList<>(CatalogueGenerator.generate(5, 1).debris());

    Catalogue catalogue() {
        return Catalogue.of(debris);
    }

    /** A stay of five days at one of the debris 0 to 4. */
    Mission stay(int id, double startMjd2000) {
        Debris target = debris.get(id);
        return TwelveColumns.mission(List.of(
                new MissionEvent(
                        startMjd2000, target.elements().driftedTo(startMjd2000).state(), 2030, ZERO, id),
                new MissionEvent(
                        startMjd2000 + 5,
                        target.elements().driftedTo(startMjd2000 + 5).state(),
                        2000,
                        ZERO,
                        id)));
    }

    /** From debris 0 to a new debris, by arcs of equal length with a manoeuvre between each two. */
    Mission leg(double startMjd2000, double launchKg, int manoeuvres, double arcDays, Vector3D burnMps) {
        List<MissionEvent> events = new ArrayList<>();
        Debris origin = debris.get(0);
        events.add(new MissionEvent(
                startMjd2000, origin.elements().driftedTo(startMjd2000).state(), launchKg, ZERO, 0));
        MissionEvent last = new MissionEvent(
                startMjd2000 + 5,
                origin.elements().driftedTo(startMjd2000 + 5).state(),
                launchKg - RULES.kitMassKg(),
                burnMps,
                0);
        events.add(last);
        for (int arc = 0; arc <= manoeuvres; arc++) {
            State end = PoweredArc.coast(last.state().afterBurn(burnMps), arcDays * Earth.DAY_S, Cancellation.NEVER)
                    .orElseThrow();
            int id = arc < manoeuvres ? MissionEvent.DEEP_SPACE : debris.size();
            last = new MissionEvent(last.epochMjd2000() + arcDays, end, massAfter(last), burnMps, id);
            events.add(last);
        }
        Debris target =
                new Debris(last.debrisId(), "", elementsOf(last.state().afterBurn(burnMps), last.epochMjd2000()));
        debris.add(target);
        double endMjd2000 = last.epochMjd2000() + 5;
        events.add(new MissionEvent(
                endMjd2000,
                target.elements().driftedTo(endMjd2000).state(),
                massAfter(last) - RULES.kitMassKg(),
                ZERO,
                target.id()));
        return TwelveColumns.mission(events);
    }

    private static double massAfter(MissionEvent event) {
        return event.massKg() * Math.exp(-event.burnMps().getNorm() / RULES.exhaustSpeedMps());
    }

    static Elements elementsOf(State state, double epochMjd2000) {
        KeplerianOrbit orbit = new KeplerianOrbit(
                new PVCoordinates(state.positionM(), state.velocityMps()),
                Frame.getRoot(),
                AbsoluteDate.ARBITRARY_EPOCH,
                Earth.MU_M3_PER_S2);
        return new Elements(
                epochMjd2000,
                orbit.getA(),
                orbit.getE(),
                orbit.getI(),
                orbit.getRightAscensionOfAscendingNode(),
                orbit.getPerigeeArgument(),
                orbit.getMeanAnomaly());
    }
}
