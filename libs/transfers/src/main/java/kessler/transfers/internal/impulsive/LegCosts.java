package kessler.transfers.internal.impulsive;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.transfers.internal.impulsive.FlownLeg.Manoeuvre;

/** What is known of one pair of orbits at the epochs tried so far: the flown cost, or else the averaged one. */
public final class LegCosts {
    private static final double[] PERICENTRE_MARGINS_M = {300, 2_000, 8_000};

    private record Epochs(double departureMjd2000, double arrivalMjd2000) {}

    private final LegLimits limits;
    private final Orbit from;
    private final Orbit to;
    private final AveragedLeg coarse;
    private final Map<Epochs, Double> costsMps = new HashMap<>();
    private final Map<Epochs, Optional<FlownLeg>> flown = new HashMap<>();

    public LegCosts(LegLimits limits, Orbit from, Orbit to, AveragedLeg coarse) {
        this.limits = limits;
        this.from = from;
        this.to = to;
        this.coarse = coarse;
    }

    public double costMps(double departureMjd2000, double arrivalMjd2000) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the flight was interrupted");
        }
        return costsMps.computeIfAbsent(
                new Epochs(departureMjd2000, arrivalMjd2000),
                epochs -> coarse.solve(rendezvous(epochs)).deltaVMps());
    }

    /** Flies the leg. From then on its cost at these epochs is what the flight found. */
    public Optional<FlownLeg> fly(double departureMjd2000, double arrivalMjd2000) {
        Epochs epochs = new Epochs(departureMjd2000, arrivalMjd2000);
        Optional<FlownLeg> leg = flown.computeIfAbsent(epochs, key -> flight(rendezvous(key)));
        costsMps.put(epochs, leg.map(FlownLeg::deltaVMps).orElse(2 * AveragedLeg.HOPELESS_MPS));
        return leg;
    }

    private Rendezvous rendezvous(Epochs epochs) {
        return new Rendezvous(from, to, epochs.departureMjd2000(), epochs.arrivalMjd2000());
    }

    private Optional<FlownLeg> flight(Rendezvous rendezvous) {
        Optional<FlownLeg> leg = fineFlight(rendezvous);
        AveragedLeg.Plan plan = coarse.solve(rendezvous);
        // Thinning is greedy, so where few manoeuvres are allowed the coarse sites are sometimes the luckier.
        if (plan.deltaVMps() < leg.map(FlownLeg::deltaVMps).orElse(AveragedLeg.HOPELESS_MPS) - 1) {
            Optional<FlownLeg> other =
                    LegClosure.close(rendezvous, plan.impulses()).filter(this::keepsRules);
            if (other.isPresent()
                    && (leg.isEmpty() || other.get().deltaVMps() < leg.get().deltaVMps())) {
                return other;
            }
        }
        return leg;
    }

    private Optional<FlownLeg> fineFlight(Rendezvous rendezvous) {
        for (double marginM : PERICENTRE_MARGINS_M) {
            AveragedLeg.Plan plan = AveragedLeg.fine(limits, marginM).solve(rendezvous);
            if (plan.deltaVMps() >= AveragedLeg.HOPELESS_MPS) {
                return Optional.empty();
            }
            Optional<FlownLeg> leg = LegClosure.close(rendezvous, plan.impulses());
            if (leg.isEmpty() || keepsRules(leg.get())) {
                return leg;
            }
        }
        return Optional.empty();
    }

    private boolean keepsRules(FlownLeg leg) {
        return leg.burns().size() <= limits.maxDsm() + 2 && leg.burns().stream().allMatch(this::keepsPericentre);
    }

    private boolean keepsPericentre(Manoeuvre burn) {
        double floorM = limits.floorM() + 1;
        if (limits.meanFloor()) {
            Elements mean = MeanElements.of(burn.after(), burn.epochMjd2000());
            return MeanElements.perigeeAltitudeM(mean) - MeanElements.heightErrorM(mean.eccentricity()) + Earth.RADIUS_M
                    > floorM;
        }
        return burn.before().pericentreM() > floorM && burn.after().pericentreM() > floorM;
    }
}
