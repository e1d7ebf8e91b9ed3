package kessler.transfers.internal.gtoc9;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.scenario.Ledger;
import kessler.scenario.Scenario;
import kessler.transfers.internal.impulsive.FlownLeg;

/** Joins flown legs into a mission, and works its masses backwards from the dry mass. */
final class Gtoc9Missions {

    private static final double MASS_MARGIN_KG = 1e-6;

    private final Scenario scenario;
    private final Rules rules;

    Gtoc9Missions(Scenario scenario) {
        this.scenario = scenario;
        rules = scenario.rules();
    }

    /** The mission that flies these legs between these objects, with the shortest stays at its two ends. */
    Mission of(List<Integer> debrisIds, List<FlownLeg> legs) {
        List<Segment> segments = new ArrayList<>();
        segments.add(firstStay(debrisIds.get(0), legs.get(0).burns().get(0).epochMjd2000() - stayDays()));
        for (int leg = 0; leg < legs.size(); leg++) {
            int toId = debrisIds.get(leg + 1);
            List<FlownLeg.Manoeuvre> burns = legs.get(leg).burns();
            for (int index = 0; index < burns.size(); index++) {
                FlownLeg.Manoeuvre burn = burns.get(index);
                boolean arrives = index == burns.size() - 1;
                segments.add(new Segment(
                        Phase.TRANSFER,
                        toId,
                        burn.epochMjd2000(),
                        burn.before(),
                        0,
                        0,
                        0,
                        new Segment.Burn(burn.deltaVMps())));
                segments.add(new Segment(
                        arrives ? Phase.STAY : Phase.TRANSFER,
                        toId,
                        burn.epochMjd2000(),
                        burn.before().afterBurn(burn.deltaVMps()),
                        0,
                        0,
                        0,
                        arrives ? stay() : new Segment.Coast()));
            }
        }
        return ended(segments);
    }

    /** The mission that removes a single debris. */
    Mission alone(int debrisId, double arrivalMjd2000) {
        return ended(List.of(firstStay(debrisId, arrivalMjd2000)));
    }

    /** The part of a flown mission from one of its stays to another, both counted from 0 and included. */
    Mission between(Mission mission, int firstStay, int lastStay) {
        List<Mission.Part> stays = mission.parts(Phase.STAY);
        Mission.Part first = stays.get(firstStay);
        if (firstStay == lastStay) {
            return alone(first.objectId(), first.startMjd2000());
        }
        List<Segment> segments = new ArrayList<>(mission.segments()
                .subList(first.firstIndex(), stays.get(lastStay).firstIndex() + 1));
        segments.set(0, firstStay(first.objectId(), first.endMjd2000() - stayDays()));
        return ended(segments);
    }

    private Mission ended(List<Segment> toLastStay) {
        Segment lastStay = toLastStay.get(toLastStay.size() - 1);
        List<Segment> segments = new ArrayList<>(toLastStay);
        segments.add(atRest(
                Phase.DISPOSAL, lastStay.objectId(), lastStay.epochMjd2000() + stayDays(), new Segment.End(Kit.NONE)));
        double massKg = rules.dryMassKg() + MASS_MARGIN_KG;
        Ledger ledger = Ledger.of(rules);
        int kits = 0;
        for (int index = segments.size() - 1; index >= 0; index--) {
            Segment segment = segments.get(index);
            if (segment.action() instanceof Segment.Burn burn) {
                massKg *= ledger.growth(burn.deltaVMps().getNorm());
            }
            massKg += segment.kit().massKg();
            kits += segment.phase() == Phase.STAY ? 1 : 0;
            segments.set(index, segment.weighed(massKg, 0));
        }
        return new Mission(Model.GTOC9, OptionalInt.empty(), kits, 0, 0, segments);
    }

    private Segment firstStay(int debrisId, double arrivalMjd2000) {
        return atRest(Phase.STAY, debrisId, arrivalMjd2000, stay());
    }

    private Segment atRest(Phase phase, int debrisId, double epochMjd2000, Segment.Action action) {
        return new Segment(
                phase, debrisId, epochMjd2000, scenario.orbit(debrisId).stateAt(epochMjd2000), 0, 0, 0, action);
    }

    private Segment.Stay stay() {
        return new Segment.Stay(new Kit(rules.kitMassKg(), 0));
    }

    private double stayDays() {
        return rules.minStayDays() + Epochs.MARGIN_DAYS;
    }
}
