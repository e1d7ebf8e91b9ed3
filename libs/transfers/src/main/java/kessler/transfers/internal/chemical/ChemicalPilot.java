package kessler.transfers.internal.chemical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.impulsive.AveragedLeg;
import kessler.transfers.internal.impulsive.FlownLeg;
import kessler.transfers.internal.impulsive.LegCosts;
import kessler.transfers.internal.impulsive.LegLimits;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.Reasons;
import kessler.transfers.model.UnflyableException;

/** Flies with impulses. A path does not depend on the mass, so each is found once and then only weighed again. */
final class ChemicalPilot implements Pilot {
    private static final int MOST_DSM = 5;
    private static final int MOST_ATTEMPTS = 6;
    private static final int MOST_EFFORT = 4;

    /** A flown leg that costs this much more than it promised is worth another try. */
    private static final double DISAPPOINTMENT_MPS = 1.5;

    /** Only drag's Δv depends on the mass, and a flight after the first takes no time. */
    private static final Sizing SIZING = new Sizing(1e-6, 1e-4, 12);

    private record Trial(LegCosts costs, double departureMjd2000, double arrivalMjd2000) {
        double promisedMps() {
            return costs.costMps(departureMjd2000, arrivalMjd2000);
        }
    }

    private record Part(Phase phase, int visit) {}

    private final Servicing servicing;
    private final ChemicalEngine engine;
    private final FlightPlan plan;
    private final int effort;
    private final Drag drag;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Map<Part, FlightPath> paths = new HashMap<>();

    ChemicalPilot(Servicing servicing, ChemicalEngine engine, FlightPlan plan, int effort) {
        this.servicing = servicing;
        this.engine = engine;
        this.plan = plan;
        this.effort = Math.max(0, Math.min(effort, MOST_EFFORT));
        drag = Drag.of(servicing.scenario());
    }

    @Override
    public Sizing sizing() {
        return SIZING;
    }

    @Override
    public Stretch launch(double massKg) throws UnflyableException {
        Part part = new Part(Phase.LAUNCH, 0);
        FlightPath path = Optional.ofNullable(paths.get(part))
                .or(this::climb)
                .orElseThrow(() -> new UnflyableException(
                        MissionPart.APPROACH,
                        0,
                        "no climb was found from the launch orbit to debris "
                                + plan.debris(0).id() + ". Choose another date, or leave the launch's plane free"));
        paths.put(part, path);
        return weighed(path, part, massKg, Load.NONE);
    }

    @Override
    public Stretch transfer(Point start, Debris from, boolean beside, int visit) throws UnflyableException {
        Part part = new Part(Phase.TRANSFER, visit);
        FlightPath path = Optional.ofNullable(paths.get(part))
                .or(() -> leg(start, from, beside, visit))
                .orElseThrow(() -> new UnflyableException(
                        MissionPart.APPROACH, visit, Reasons.noWay(servicing.rules(), from, plan.debris(visit))));
        paths.put(part, path);
        return weighed(path, part, start.massKg(), Load.NONE);
    }

    @Override
    public Stretch descend(Point start, Phase phase, int visit, Goal goal, Load load) {
        FlightPath path = new FlightPath(drag, load, start.mjd2000(), start.state());
        Hohmann.descend(path, goal);
        return weighed(path, new Part(phase, visit), start.massKg(), load);
    }

    @Override
    public Stretch handOver(Point start, int visit, double days) {
        Part part = new Part(Phase.HANDOVER, visit);
        FlightPath path =
                paths.computeIfAbsent(part, unused -> new FlightPath(drag, Load.NONE, start.mjd2000(), start.state()));
        path.coastUntil(start.mjd2000() + days);
        return weighed(path, part, start.massKg(), Load.NONE);
    }

    private Stretch weighed(FlightPath path, Part part, double massKg, Load load) {
        return path.weighed(
                servicing.rules(), part.phase(), plan.debris(part.visit()).id(), massKg, load.massKg());
    }

    private Optional<FlightPath> climb() {
        Orbit target = servicing.orbit(plan.debris(0));
        double arrivalMjd2000 = plan.arrivalMjd2000(0);
        Elements met = target.meanAt(arrivalMjd2000);
        return engine.cheapestLaunch(met, plan.earliestMjd2000()).flatMap(launch -> {
            LegLimits limits = new LegLimits(MOST_DSM, launch.drift().floorM(), true);
            List<Trial> trials = new ArrayList<>();
            for (int trial = 0; trial < MOST_ATTEMPTS; trial++) {
                double launchMjd2000 =
                        launch.dropOff().epochMjd2000() + trial * ChemicalEngine.CLIMB_DAYS / (4 * MOST_ATTEMPTS);
                State dropped = MeanElements.stateOf(new DropOff(servicing.rules()).towards(met, launchMjd2000));
                trials.add(new Trial(
                        new LegCosts(limits, new Coasting(launchMjd2000, dropped), target, AveragedLeg.coarse(limits)),
                        launchMjd2000,
                        arrivalMjd2000));
            }
            return cheapest(trials).map(this::fromFirstBurn);
        });
    }

    private Optional<FlightPath> leg(Point start, Debris from, boolean beside, int visit) {
        FlightPath lifted = new FlightPath(drag, Load.NONE, start.mjd2000(), start.state());
        if (!beside) {
            Hohmann.lift(lifted, servicing.floorM());
        }
        Orbit origin = beside ? servicing.orbit(from) : new Coasting(lifted.epochMjd2000(), lifted.state());
        Orbit target = servicing.orbit(plan.debris(visit));
        double freeMjd2000 = lifted.epochMjd2000() + (beside ? 0 : Epochs.MARGIN_DAYS);
        double arrivalMjd2000 = plan.arrivalMjd2000(visit);
        double floorM = engine.drift(origin.meanAt(freeMjd2000), target.meanAt(arrivalMjd2000), servicing.floorM())
                .floorM();
        return cheapest(trials(origin, target, freeMjd2000, arrivalMjd2000, floorM))
                .or(() -> cheapest(trials(origin, target, freeMjd2000, arrivalMjd2000, servicing.floorM())))
                .map(flown -> beside ? fromFirstBurn(flown) : lifted.follow(flown));
    }

    private FlightPath fromFirstBurn(FlownLeg leg) {
        return new FlightPath(
                        drag,
                        Load.NONE,
                        leg.burns().get(0).epochMjd2000(),
                        leg.burns().get(0).before())
                .follow(leg);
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
