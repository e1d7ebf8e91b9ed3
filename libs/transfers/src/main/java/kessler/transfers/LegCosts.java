package kessler.transfers;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kessler.orbits.Debris;
import kessler.orbits.Rules;

/** What is known of one pair of debris at the epochs tried so far: the flown cost, or else the averaged one. */
final class LegCosts {
    private static final double[] PERICENTRE_MARGINS_M = {300, 2_000, 8_000};

    private record Epochs(double departureMjd2000, double arrivalMjd2000) {}

    private final Rules rules;
    private final Debris from;
    private final Debris to;
    private final AveragedLeg coarse;
    private final Map<Epochs, Double> costsMps = new HashMap<>();
    private final Map<Epochs, Optional<Leg>> flown = new HashMap<>();

    LegCosts(Rules rules, Debris from, Debris to, AveragedLeg coarse) {
        this.rules = rules;
        this.from = from;
        this.to = to;
        this.coarse = coarse;
    }

    double costMps(double departureMjd2000, double arrivalMjd2000) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the flight was interrupted");
        }
        return costsMps.computeIfAbsent(
                new Epochs(departureMjd2000, arrivalMjd2000),
                epochs -> coarse.solve(rendezvous(epochs)).deltaVMps());
    }

    /** Flies the leg. From then on its cost at these epochs is what the flight found. */
    Optional<Leg> fly(double departureMjd2000, double arrivalMjd2000) {
        Epochs epochs = new Epochs(departureMjd2000, arrivalMjd2000);
        Optional<Leg> leg = flown.computeIfAbsent(epochs, key -> flight(rendezvous(key)));
        costsMps.put(epochs, leg.map(Leg::deltaVMps).orElse(2 * AveragedLeg.HOPELESS_MPS));
        return leg;
    }

    private Rendezvous rendezvous(Epochs epochs) {
        return new Rendezvous(from, to, epochs.departureMjd2000(), epochs.arrivalMjd2000());
    }

    private Optional<Leg> flight(Rendezvous rendezvous) {
        Optional<Leg> leg = fineFlight(rendezvous);
        AveragedLeg.Plan plan = coarse.solve(rendezvous);
        // Thinning is greedy, so where few manoeuvres are allowed the coarse sites are sometimes the luckier.
        if (plan.deltaVMps() < leg.map(Leg::deltaVMps).orElse(AveragedLeg.HOPELESS_MPS) - 1) {
            Optional<Leg> other = LegClosure.close(rendezvous, plan.impulses()).filter(this::keepsRules);
            if (other.isPresent()
                    && (leg.isEmpty() || other.get().deltaVMps() < leg.get().deltaVMps())) {
                return other;
            }
        }
        return leg;
    }

    private Optional<Leg> fineFlight(Rendezvous rendezvous) {
        for (double marginM : PERICENTRE_MARGINS_M) {
            AveragedLeg.Plan plan = AveragedLeg.fine(rules, marginM).solve(rendezvous);
            if (plan.deltaVMps() >= AveragedLeg.HOPELESS_MPS) {
                return Optional.empty();
            }
            Optional<Leg> leg = LegClosure.close(rendezvous, plan.impulses());
            if (leg.isEmpty() || keepsRules(leg.get())) {
                return leg;
            }
        }
        return Optional.empty();
    }

    private boolean keepsRules(Leg leg) {
        return leg.burns().size() <= rules.maxDsmPerLeg() + 2
                && leg.burns().stream().allMatch(this::keepsPericentre);
    }

    private boolean keepsPericentre(Burn burn) {
        double floorM = rules.minPericentreM() + 1;
        return burn.before().pericentreM() > floorM
                && burn.before().afterBurn(burn.deltaVMps()).pericentreM() > floorM;
    }
}
