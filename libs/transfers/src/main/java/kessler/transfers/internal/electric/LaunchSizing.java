package kessler.transfers.internal.electric;

import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.Servicer;
import kessler.transfers.internal.earth.EarthProfile;
import kessler.transfers.internal.earth.EarthTransfers;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Margin;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/**
 * Finds the mass with which a mission starts. Pulses depend on the mass, so it cannot be worked back from the end: the
 * mission is flown from a guess, and again until the rules' margin is left with little to spare.
 */
record LaunchSizing(Servicing servicing, ElectricEngine engine, FlightPlan plan) {
    private static final int MOST_FLIGHTS = 5;

    /** The share of the propellant that is added to the estimate, and to what the last flight needed. */
    private static final double FIRST_RESERVE = 0.03;

    private static final double LATER_RESERVE = 0.01;

    /** The share of the propellant that may be left to spare, by effort. */
    private static final double[] MOST_SPARE = {0.08, 0.05, 0.025};

    Mission fly(int effort) throws UnflyableException {
        int stays = (int) plan.stops().stream()
                .filter(stop -> servicing.removes(stop.debris()))
                .count();
        int kits = servicing.kits(plan.servicer(), stays);
        double emptyKg = servicing.rules().dryMassKg() + kits * servicing.kitKg();
        if (plan.servicer().isPresent()) {
            Servicer servicer = servicing.inOrbit(plan.servicer().getAsInt());
            return new ElectricFlight(servicing, engine, plan).fly(kits, emptyKg + servicer.propellantKg());
        }
        double tankKg = servicing.rules().maxPropellantKg();
        double mostSpare = MOST_SPARE[Math.max(0, Math.min(effort, MOST_SPARE.length - 1))];
        double loadKg = Math.min(tankKg, (1 + FIRST_RESERVE) * (estimatedMassKg() - emptyKg));
        Mission enough = null;
        for (int flight = 1; flight <= MOST_FLIGHTS; flight++) {
            Mission timeline;
            try {
                timeline = new ElectricFlight(servicing, engine, plan).fly(kits, emptyKg + loadKg);
            } catch (UnflyableException failure) {
                if (enough == null) {
                    throw failure;
                }
                break;
            }
            double neededKg = Margin.startMassKg(servicing, timeline) - emptyKg;
            if (neededKg <= loadKg) {
                boolean again = enough == null && loadKg > (1 + mostSpare) * neededKg;
                enough = timeline;
                if (!again) {
                    break;
                }
            }
            double nextKg = (1 + flight * LATER_RESERVE) * neededKg;
            // A mission that needs more than the tank is flown with what it needs, so that its mass shows the fault.
            loadKg = neededKg <= tankKg ? Math.min(tankKg, nextKg) : nextKg;
        }
        if (enough == null) {
            throw new UnflyableException(0, "no launch mass was found that leaves dv_margin. Choose other dates");
        }
        return enough;
    }

    private double estimatedMassKg() {
        TransferModel model = new EarthTransfers(servicing, engine);
        MissionProfile profile = new EarthProfile(servicing, engine, plan.servicer());
        List<FlightPlan.Stop> stops = plan.stops();
        FlightPlan.Stop first = stops.get(0);
        FlightPlan.Stop last = stops.get(stops.size() - 1);
        double mps =
                engine.launch(servicing.orbit(first.debris()).meanAt(first.arrivalMjd2000()), plan.earliestMjd2000())
                                .deltaVMps()
                        + profile.end(last.debris(), last.arrivalMjd2000()).deltaVMps();
        for (int leg = 0; leg + 1 < stops.size(); leg++) {
            mps += model.between(stops.get(leg).debris(), stops.get(leg + 1).debris())
                    .estimateMps(
                            stops.get(leg).arrivalMjd2000() + servicing.rules().minStayDays(),
                            stops.get(leg + 1).arrivalMjd2000());
        }
        return profile.launchMassKg(stops.size(), mps);
    }
}
