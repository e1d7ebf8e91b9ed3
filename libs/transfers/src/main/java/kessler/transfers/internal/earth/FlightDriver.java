package kessler.transfers.internal.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kessler.motion.Apsides;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.scenario.Disposals;
import kessler.scenario.Ledger;
import kessler.scenario.MassBudget;
import kessler.scenario.Spending;
import kessler.scenario.Stop;
import kessler.scenario.Vehicle;
import kessler.transfers.internal.earth.Pilot.Point;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.UnflyableException;

/**
 * Flies a plan from its start to its disposal, with any engine. What a flight needs depends on the mass that it starts
 * with, so it is flown from a guess, and again until its kits and its margin are enough, with little to spare.
 */
final class FlightDriver {
    private static final double MASS_MARGIN_KG = 1e-3;

    /** An estimate is less sure than a flight, and gets so many times the reserve. */
    private static final double FIRST_RESERVES = 3;

    private final Estimates estimates;
    private final Servicing servicing;
    private final Disposals disposals;
    private final Ledger ledger;
    private final FlightPlan plan;
    private final Vehicle vehicle;
    private final Pilot pilot;

    FlightDriver(Estimates estimates, FlightPlan plan, int effort) {
        this.estimates = estimates;
        this.plan = plan;
        servicing = estimates.servicing();
        disposals = servicing.disposals();
        ledger = Ledger.of(servicing.rules());
        vehicle = plan.vehicle();
        pilot = estimates.engine().pilot(plan, effort);
    }

    /** A mission that needs more than its vehicle holds is flown all the same, so that its masses show the fault. */
    Mission fly() throws UnflyableException {
        Pilot.Sizing sizing = pilot.sizing();
        Spending expected = estimates.spending(plan);
        Mission enough = null;
        for (int round = 0; round < sizing.mostFlights(); round++) {
            double reserve = sizing.reserveShare() * (round == 0 ? FIRST_RESERVES : round);
            Spending loaded = expected.with(withReserve(expected.kits(), reserve));
            MassBudget load = load(vehicle.needs(loaded), reserve);
            Flight flight = new Flight(loaded.kits());
            Mission mission;
            try {
                mission = flight.fly(load);
            } catch (UnflyableException failure) {
                if (enough == null) {
                    throw failure;
                }
                break;
            }
            Spending flown = Spending.of(mission);
            expected = flown.with(flight.neededKits);
            if (flight.hadItsKits()
                    && (!vehicle.isLaunched() || vehicle.needs(flown).propellantKg() <= load.propellantKg())) {
                enough = mission;
                MassBudget needed = vehicle.needs(expected);
                double spareKg =
                        vehicle.isLaunched() ? load.startKg() - needed.startKg() : load.kitsKg() - needed.kitsKg();
                if (spareKg
                        <= sizing.spareShare() * (needed.propellantKg() + sizedInFlightKg(flight.neededKits))
                                + 2 * MASS_MARGIN_KG) {
                    break;
                }
            }
        }
        if (enough == null) {
            throw new UnflyableException("no launch mass was found that leaves dv_margin. Choose other dates");
        }
        return enough;
    }

    /** A reserve does not take a launch over its limits. */
    private MassBudget load(MassBudget needed, double reserve) {
        if (!vehicle.isLaunched()) {
            return needed.withPropellant(vehicle.tankKg());
        }
        double mostKg = Math.min(vehicle.tankKg(), vehicle.mostStartKg() - needed.emptyKg()) - MASS_MARGIN_KG;
        double wantedKg = (1 + reserve) * needed.propellantKg() + MASS_MARGIN_KG;
        return needed.withPropellant(needed.propellantKg() < mostKg ? Math.min(mostKg, wantedKg) : wantedKg);
    }

    private List<Kit> withReserve(List<Kit> kits, double reserve) {
        return IntStream.range(0, kits.size())
                .mapToObj(index -> isSizedInFlight(index)
                        ? new Kit(
                                (1 + reserve) * kits.get(index).massKg(),
                                kits.get(index).deltaVMps())
                        : kits.get(index))
                .toList();
    }

    private double sizedInFlightKg(List<Kit> kits) {
        return IntStream.range(0, kits.size())
                .filter(this::isSizedInFlight)
                .mapToDouble(index -> kits.get(index).massKg())
                .sum();
    }

    /** The servicer's own kit, and one that follows a tow, start from an orbit that only the flight shows. */
    private boolean isSizedInFlight(int kit) {
        return kit > plan.lastVisit()
                || (servicing.rules().tows()
                        && servicing.rules().find(RuleKey.KIT_MASS_KG).isEmpty());
    }

    /** One flight, with these kits on board. */
    private final class Flight {
        final List<Kit> neededKits = new ArrayList<>();
        private final List<Kit> kits;
        private final List<Segment> segments = new ArrayList<>();

        Flight(List<Kit> kits) {
            this.kits = kits;
        }

        boolean hadItsKits() {
            return IntStream.range(0, kits.size())
                    .allMatch(index ->
                            kits.get(index).massKg() >= neededKits.get(index).massKg());
        }

        Mission fly(MassBudget load) throws UnflyableException {
            Point point = remove(start(load.startKg()), 0);
            for (int visit = 1; visit <= plan.lastVisit(); visit++) {
                point = remove(
                        add(pilot.transfer(
                                point,
                                plan.debris(visit - 1),
                                !servicing.rules().tows(),
                                visit)),
                        visit);
            }
            dispose(point);
            Rules rules = servicing.rules();
            return new Mission(
                    Model.EARTH,
                    vehicle.servicer(),
                    load.kits(),
                    rules.ispS(),
                    rules.find(RuleKey.THRUST_N).orElse(0.0),
                    segments);
        }

        private Point start(double massKg) throws UnflyableException {
            if (vehicle.isLaunched()) {
                return add(pilot.launch(massKg));
            }
            Debris place = servicing.place(vehicle);
            return servicing.passesItsPlace(vehicle)
                    ? add(pilot.transfer(beside(place, plan.startMjd2000(), massKg), place, true, 0))
                    : beside(place, plan.arrivalMjd2000(0), massKg);
        }

        /** The stay, and any tow and hand-over. */
        private Point remove(Point arrival, int visit) throws UnflyableException {
            Debris debris = plan.debris(visit);
            double kitKg = kits.get(visit).massKg();
            double proximityMps = servicing.rules().get(RuleKey.PROXIMITY_DV_MPS);
            Stop stop = new Stop(debris.id(), servicing.stayDays(debris), proximityMps, kits.get(visit), 0, 0);
            Point point = beside(debris, arrival.mjd2000() + stop.days(), ledger.afterStayKg(arrival.massKg(), stop));
            Apsides left = Apsides.of(servicing.orbit(debris).predictedAt(point.mjd2000()));
            int stayIndex = segments.size();
            Optional<Load> tow = servicing.tow(debris);
            if (tow.isPresent()) {
                point = add(pilot.descend(
                        point,
                        Phase.TOW,
                        visit,
                        disposals.towGoal(),
                        new Load(tow.get().massKg() + kitKg, tow.get().areaM2())));
                left = Apsides.of(point.state(), point.mjd2000());
                point = add(pilot.handOver(point, visit, disposals.handoverDays()));
            }
            Kit needed = disposals.kit(debris.id(), left);
            if (!disposals.canBeBuilt(needed)) {
                throw new UnflyableException(
                        MissionPart.STOP,
                        visit,
                        "on " + Epochs.toDate(left.epochMjd2000()) + " no kit that the rules allow brings debris "
                                + debris.id() + " down. Raise kit_mass_kg or kit_isp_s");
            }
            neededKits.add(needed);
            segments.add(
                    stayIndex,
                    new Segment(
                            Phase.STAY,
                            debris.id(),
                            arrival.mjd2000(),
                            beside(debris, arrival.mjd2000(), 0).state(),
                            arrival.massKg(),
                            0,
                            proximityMps,
                            new Segment.Stay(new Kit(kitKg, needed.deltaVMps()))));
            return point;
        }

        private void dispose(Point start) throws UnflyableException {
            int last = plan.lastVisit();
            double kitKg = kits.get(last + 1).massKg();
            Optional<Disposals.Goal> goal =
                    disposals.servicerGoal(Apsides.of(start.state(), start.mjd2000()), atLeastDry(start.massKg()));
            Point end =
                    goal.isPresent() ? add(pilot.descend(start, Phase.DISPOSAL, last, goal.get(), Load.NONE)) : start;
            if (end.mjd2000() > plan.latestMjd2000()) {
                throw new UnflyableException(
                        MissionPart.DISPOSAL,
                        last,
                        "the last descent ends on " + Epochs.toDate(end.mjd2000()) + ", after the mission's last date, "
                                + Epochs.toDate(plan.latestMjd2000()) + ". Give it more time, or more thrust");
            }
            Kit needed = disposals.ownKit(Apsides.of(end.state(), end.mjd2000()), atLeastDry(end.massKg() - kitKg));
            if (!Double.isFinite(needed.massKg())) {
                throw new UnflyableException(
                        MissionPart.DISPOSAL, last, "no kit can bring the servicer down. Raise kit_isp_s");
            }
            neededKits.add(needed);
            segments.add(new Segment(
                    Phase.DISPOSAL,
                    plan.debris(last).id(),
                    end.mjd2000(),
                    end.state(),
                    end.massKg(),
                    0,
                    0,
                    new Segment.End(new Kit(kitKg, needed.deltaVMps()))));
        }

        private Point add(Pilot.Stretch stretch) {
            segments.addAll(stretch.segments());
            return stretch.end();
        }
    }

    /** A flight that is short of propellant may have burnt into its dry mass. */
    private double atLeastDry(double massKg) {
        return Math.max(massKg, servicing.rules().dryMassKg());
    }

    private Point beside(Debris debris, double mjd2000, double massKg) {
        return new Point(mjd2000, servicing.orbit(debris).stateAt(mjd2000), massKg);
    }
}
