package kessler.transfers.internal.chemical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.impulsive.AveragedLeg;
import kessler.transfers.internal.impulsive.FlownLeg;
import kessler.transfers.internal.impulsive.LegCosts;
import kessler.transfers.internal.impulsive.LegLimits;
import kessler.transfers.internal.impulsive.MeanElements;
import kessler.transfers.model.Reasons;
import kessler.transfers.model.UnflyableException;

/** Flies one plan from its start to its disposal. */
final class ChemicalFlight {
    private static final int MOST_DSM = 5;
    private static final int MOST_ATTEMPTS = 6;
    private static final int MOST_EFFORT = 4;

    /** A flown leg that costs this much more than it promised is worth another try. */
    private static final double DISAPPOINTMENT_MPS = 1.5;

    private record Trial(LegCosts costs, double departureMjd2000, double arrivalMjd2000) {
        double promisedMps() {
            return costs.costMps(departureMjd2000, arrivalMjd2000);
        }
    }

    private final Servicing servicing;
    private final ChemicalEngine engine;
    private final FlightPlan plan;
    private final int effort;
    private final SplittableRandom random = new SplittableRandom(1);

    ChemicalFlight(Servicing servicing, ChemicalEngine engine, FlightPlan plan, int effort) {
        this.servicing = servicing;
        this.engine = engine;
        this.plan = plan;
        this.effort = Math.max(0, Math.min(effort, MOST_EFFORT));
    }

    Mission fly() throws UnflyableException {
        List<FlightPlan.Stop> stops = plan.stops();
        FlightPath path = start(stops.get(0));
        for (int leg = 0; leg + 1 < stops.size(); leg++) {
            transfer(path, leg);
        }
        Debris last = stops.get(stops.size() - 1).debris();
        remove(path, last);
        servicing.disposalGoal().ifPresent(goal -> {
            path.begin(Phase.DISPOSAL, last, Load.NONE);
            Hohmann.descend(path, goal);
        });
        return path.finish(plan.servicer());
    }

    private FlightPath start(FlightPlan.Stop first) throws UnflyableException {
        Orbit target = servicing.orbit(first.debris());
        double arrivalMjd2000 = first.arrivalMjd2000();
        if (plan.servicer().isPresent()) {
            return new FlightPath(servicing, arrivalMjd2000, target.stateAt(arrivalMjd2000));
        }
        ChemicalEngine.Launch launch = engine.cheapestLaunch(target.meanAt(arrivalMjd2000), plan.earliestMjd2000());
        LegLimits limits = new LegLimits(MOST_DSM, launch.drift().floorM(), true);
        List<Trial> trials = new ArrayList<>();
        for (int trial = 0; trial < MOST_ATTEMPTS; trial++) {
            double launchMjd2000 =
                    launch.dropOff().epochMjd2000() + trial * ChemicalEngine.CLIMB_DAYS / (4 * MOST_ATTEMPTS);
            State dropped = MeanElements.stateOf(
                    new DropOff(servicing.rules()).towards(target.meanAt(arrivalMjd2000), launchMjd2000));
            trials.add(new Trial(
                    new LegCosts(limits, new Coasting(launchMjd2000, dropped), target, AveragedLeg.coarse(limits)),
                    launchMjd2000,
                    arrivalMjd2000));
        }
        FlownLeg climb = cheapest(trials)
                .orElseThrow(() -> new UnflyableException(
                        0,
                        "no climb was found from the launch orbit to debris "
                                + first.debris().id() + ". Choose another date, or leave the launch's plane free"));
        FlightPath path = new FlightPath(
                servicing,
                climb.burns().get(0).epochMjd2000(),
                climb.burns().get(0).before());
        path.begin(Phase.LAUNCH, first.debris(), Load.NONE);
        path.follow(climb);
        return path;
    }

    private void transfer(FlightPath path, int leg) throws UnflyableException {
        Debris from = plan.stops().get(leg).debris();
        FlightPlan.Stop next = plan.stops().get(leg + 1);
        boolean tows = servicing.tow(from).isPresent();
        if (tows) {
            remove(path, from);
            path.begin(Phase.TRANSFER, next.debris(), Load.NONE);
            Hohmann.lift(path, servicing.floorM());
        }
        Orbit start = tows ? new Coasting(path.epochMjd2000(), path.state()) : servicing.orbit(from);
        Orbit target = servicing.orbit(next.debris());
        double freeMjd2000 = path.epochMjd2000() + (tows ? Epochs.MARGIN_DAYS : servicing.stayDays(from));
        double floorM = engine.drift(
                        start.meanAt(freeMjd2000), target.meanAt(next.arrivalMjd2000()), servicing.floorM())
                .floorM();
        FlownLeg flown = cheapest(trials(start, target, freeMjd2000, next.arrivalMjd2000(), floorM))
                .or(() -> cheapest(trials(start, target, freeMjd2000, next.arrivalMjd2000(), servicing.floorM())))
                .orElseThrow(() -> new UnflyableException(leg, Reasons.noWay(servicing.rules(), from, next.debris())));
        if (!tows) {
            path.stayUntil(from, flown.burns().get(0).epochMjd2000());
            path.begin(Phase.TRANSFER, next.debris(), Load.NONE);
        }
        path.follow(flown);
    }

    /** The stay, and any tow and hand-over. */
    private void remove(FlightPath path, Debris debris) {
        path.stayUntil(debris, path.epochMjd2000() + servicing.stayDays(debris));
        servicing.tow(debris).ifPresent(load -> {
            path.begin(Phase.TOW, debris, load);
            Hohmann.descend(path, servicing.towGoal());
            path.begin(Phase.HANDOVER, debris, Load.NONE);
            path.coastUntil(path.epochMjd2000() + servicing.handoverDays());
        });
    }

    /** With few manoeuvres the end burns cannot wait for a good place, so many more epochs are tried. */
    private List<Trial> trials(Orbit from, Orbit to, double freeMjd2000, double arrivalMjd2000, double floorM) {
        LegLimits limits = new LegLimits(servicing.rules().maxDsmPerLeg(), floorM, true);
        LegCosts costs = new LegCosts(limits, from, to, AveragedLeg.coarse(limits));
        int count = plan.slackDays() == 0 ? 1 : (limits.maxDsm() < 2 ? 100 : MOST_ATTEMPTS) << effort;
        return Stream.generate(() -> new Trial(
                        costs,
                        freeMjd2000 + plan.slackDays() * random.nextDouble(),
                        arrivalMjd2000 - plan.slackDays() * random.nextDouble()))
                .limit(count)
                .toList();
    }

    /** Flies the most promising trials in turn, until one bears its promise out. */
    private static Optional<FlownLeg> cheapest(List<Trial> trials) {
        Optional<FlownLeg> best = Optional.empty();
        for (Trial trial : trials.stream()
                .sorted(Comparator.comparingDouble(Trial::promisedMps))
                .limit(MOST_ATTEMPTS)
                .toList()) {
            double bestMps = best.map(FlownLeg::deltaVMps).orElse(Double.POSITIVE_INFINITY);
            if (bestMps < trial.promisedMps() + DISAPPOINTMENT_MPS) {
                break;
            }
            best = trial.costs()
                    .fly(trial.departureMjd2000(), trial.arrivalMjd2000())
                    .filter(leg -> leg.deltaVMps() < bestMps)
                    .map(Optional::of)
                    .orElse(best);
        }
        return best;
    }
}
