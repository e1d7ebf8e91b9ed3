package kessler.transfers.internal.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.transfers.model.MissionProfile;

/** A real mission: launched, or in orbit already; with proximity work at each object, a margin, and a disposal. */
public final class EarthProfile implements MissionProfile {
    /** Keeps the rocket equation finite for a hopeless mission. */
    private static final double MOST_EXHAUST_SPEEDS = 50;

    private final Servicing servicing;
    private final Estimates estimates;
    private final OptionalInt servicer;
    private final Rules rules;

    /** The exhaust speed, less by the margin. */
    private final double exhaustMps;

    public EarthProfile(Servicing servicing, Engine engine, OptionalInt servicer) {
        this.servicing = servicing;
        this.servicer = servicer;
        estimates = new Estimates(servicing, engine);
        rules = servicing.rules();
        exhaustMps = rules.exhaustSpeedMps() / (1 + rules.get(RuleKey.DV_MARGIN));
    }

    @Override
    public Passage launch(Debris first, double arrivalMjd2000) {
        if (!servicing.scenario().servicerAt(first.id()).equals(servicer)) {
            return Passage.IMPOSSIBLE;
        }
        if (servicer.isEmpty()) {
            return estimates.launch(first, arrivalMjd2000, rules.windowStartMjd2000());
        }
        return arrivalMjd2000 >= servicing.inOrbit(servicer.getAsInt()).dateMjd2000()
                ? Passage.NONE
                : Passage.IMPOSSIBLE;
    }

    @Override
    public Passage end(Debris last, double arrivalMjd2000) {
        return estimates.end(last, arrivalMjd2000);
    }

    @Override
    public int mostStops() {
        return rules.tows()
                ? Integer.MAX_VALUE
                : servicing.kits(servicer, rules.find(RuleKey.MAX_KITS).orElse(Integer.MAX_VALUE));
    }

    /** Only the total Δv is known, so each kit is taken to go in the middle of an equal share of it. */
    @Override
    public double launchMassKg(int stops, double deltaVMps) {
        double ratio =
                Math.min(MOST_EXHAUST_SPEEDS, (deltaVMps + stops * rules.get(RuleKey.PROXIMITY_DV_MPS)) / exhaustMps);
        double kits = stops < 1 || ratio < 1e-9 ? stops : Math.expm1(ratio) / (2 * Math.sinh(ratio / (2 * stops)));
        int unused = Math.max(0, servicing.kits(servicer, stops) - stops);
        return (rules.dryMassKg() + unused * servicing.kitKg()) * Math.exp(ratio) + kits * servicing.kitKg();
    }

    @Override
    public double propellantKg(int stops, double launchMassKg) {
        return launchMassKg - rules.dryMassKg() - Math.max(stops, servicing.kits(servicer, stops)) * servicing.kitKg();
    }

    @Override
    public double propellantKg(Mission mission) {
        double massKg = mission.isLaunched() ? mission.launchMassKg() : Margin.startMassKg(servicing, mission);
        return propellantKg(mission.itinerary().visits().size(), massKg);
    }

    @Override
    public double tankKg() {
        return servicer.isPresent() ? servicing.inOrbit(servicer.getAsInt()).propellantKg() : rules.maxPropellantKg();
    }

    @Override
    public double costMeur(int stops, double deltaVMps) {
        return servicer.isPresent() ? 0 : rules.missionCostMeur(launchMassKg(stops, deltaVMps));
    }

    @Override
    public double mostDeltaVMps() {
        return exhaustMps * Math.log1p(tankKg() / rules.dryMassKg());
    }

    /** A servicer that does not remove its place has one leg for each stop, and the first is from that place. */
    @Override
    public List<Double> legsMps(Mission mission) {
        Mission timeline = mission;
        List<Double> legsMps = new ArrayList<>();
        double sumMps = 0;
        for (Mission.Part part : timeline.parts()) {
            if (part.phase() != Phase.LAUNCH && part.phase() != Phase.STAY) {
                double makeUpMps =
                        part.segments().stream().mapToDouble(Segment::makeUpMps).sum();
                sumMps += (part.deltaVMps() + makeUpMps)
                        * estimates.weight(part.segments().get(0).towedKg());
            }
            if (part.phase() == Phase.TRANSFER) {
                legsMps.add(sumMps);
                sumMps = 0;
            }
        }
        return legsMps;
    }

    @Override
    public Optional<Mission> withoutFirst(Mission mission) {
        return Optional.empty();
    }

    @Override
    public Optional<Mission> withoutLast(Mission mission) {
        return Optional.empty();
    }
}
