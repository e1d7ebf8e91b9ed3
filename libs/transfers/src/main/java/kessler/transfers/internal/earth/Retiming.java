package kessler.transfers.internal.earth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.transfers.model.UnflyableException;

/** New dates for a mission's order of visits, and what it then takes, on estimates alone. Thread-safe. */
public final class Retiming {
    /** Dates closer than this differ by less than the estimates can tell. */
    private static final double FINEST_STEP_DAYS = 2;

    private final Servicing servicing;
    private final Engine engine;
    private final Estimates estimates;
    private final Rules rules;

    public Retiming(Servicing servicing, Engine engine) {
        this.servicing = servicing;
        this.engine = engine;
        estimates = new Estimates(servicing, engine);
        rules = servicing.rules();
    }

    /** The plan with the best dates found near its own. Small steps are tried only where large ones find none. */
    public FlightPlan retimed(FlightPlan plan) throws UnflyableException {
        List<ChainDates.Span> spans = Collections.nCopies(
                plan.stops().size(), new ChainDates.Span(plan.earliestMjd2000(), plan.latestMjd2000()));
        ChainDates dates = new ChainDates(estimates, rules, plan, spans);
        try {
            return dates.improved(FINEST_STEP_DAYS);
        } catch (UnflyableException tooCoarse) {
            return dates.improved();
        }
    }

    /** The plan's Δv at its own dates. */
    public Spending estimate(FlightPlan plan) {
        List<Spending.Stop> stops = new ArrayList<>();
        FlightPlan.Stop last = plan.stops().get(0);
        double launchMps = plan.servicer().isPresent()
                ? 0
                : estimates
                        .launch(last.debris(), last.arrivalMjd2000(), plan.earliestMjd2000())
                        .deltaVMps();
        stops.add(new Spending.Stop(last.debris(), launchMps, towMps(last)));
        for (FlightPlan.Stop next : plan.stops().subList(1, plan.stops().size())) {
            double legMps = estimates
                    .between(last.debris(), next.debris())
                    .estimateMps(last.arrivalMjd2000() + rules.minStayDays(), next.arrivalMjd2000());
            stops.add(new Spending.Stop(next.debris(), legMps - weightedTowMps(last), towMps(next)));
            last = next;
        }
        return new Spending(
                stops, estimates.end(last.debris(), last.arrivalMjd2000()).deltaVMps() - weightedTowMps(last));
    }

    private double towMps(FlightPlan.Stop stop) {
        Debris debris = stop.debris();
        double leftMjd2000 = stop.arrivalMjd2000() + servicing.stayDays(debris);
        return servicing
                .tow(debris)
                .map(load -> engine.descent(servicing.orbit(debris).meanAt(leftMjd2000), servicing.towGoal(), load)
                        .deltaVMps())
                .orElse(0.0);
    }

    private double weightedTowMps(FlightPlan.Stop stop) {
        return servicing
                .tow(stop.debris())
                .map(load -> towMps(stop) * estimates.weight(load.massKg()))
                .orElse(0.0);
    }
}
