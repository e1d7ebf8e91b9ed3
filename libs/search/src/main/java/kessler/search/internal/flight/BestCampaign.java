package kessler.search.internal.flight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.FlownMissions;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.JobObserver;

/** The cheapest flown campaign that the host has accepted. */
public final class BestCampaign {
    private final SearchProblem problem;
    private final JobObserver host;
    private final Pace validation = new Pace(0);
    private List<Mission> missions = List.of();
    private double costMeur = Double.POSITIVE_INFINITY;

    BestCampaign(SearchProblem problem, JobObserver host) {
        this.problem = problem;
        this.host = host;
    }

    /** In order of launch, the fixed ones included; empty if there is no campaign yet. */
    public List<Mission> missions() {
        return missions;
    }

    /** Infinite while there is no campaign. */
    public double costMeur() {
        return costMeur;
    }

    public List<Mission> newMissions() {
        return missions.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
    }

    /**
     * Offers those of an earlier campaign's missions that can still stand as they are, or just the fixed missions.
     *
     * @return whether that was all of them, and they were accepted
     */
    public boolean offerGiven(List<Mission> given) {
        List<Mission> fresh = given.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
        List<Itinerary> plans = FlownMissions.plans(problem, fresh);
        List<Mission> usable = fresh.stream()
                .filter(mission -> plans.contains(mission.itinerary())
                        && FlownMissions.whyStale(problem, mission).isEmpty())
                .distinct()
                .toList();
        offer(usable);
        return missions.containsAll(fresh);
    }

    /**
     * Offers as many of these missions as can be validated in the time. A validation cannot be abandoned, so one that
     * may take too long goes in instalments, and each tells better how long the next will take.
     *
     * @param graceS by how much one validation may overrun
     */
    void offerInTime(List<Mission> fresh, DoubleSupplier leftS, double graceS) {
        while (!missions.isEmpty()
                && validation.secondsFor(unseenWork(fresh)) > Math.max(0, leftS.getAsDouble()) + graceS) {
            Optional<List<Mission>> part = instalment(fresh, leftS.getAsDouble(), graceS);
            if (part.isEmpty() || !offer(part.get())) {
                return;
            }
        }
        offer(fresh);
    }

    /** The largest gain that fits the time, or else the smallest, if it may fit the grace. */
    private Optional<List<Mission>> instalment(List<Mission> fresh, double leftS, double graceS) {
        List<Mission> ranked = fresh.stream()
                .sorted(Comparator.comparingDouble(mission -> unseenWork(List.of(mission))
                        / mission.itinerary().visits().size()))
                .toList();
        List<List<Mission>> gains = IntStream.rangeClosed(1, ranked.size())
                .mapToObj(count -> ranked.subList(0, count))
                .filter(part -> isGain(withFixed(part)))
                .toList();
        return gains.stream()
                .filter(part -> validation.secondsFor(unseenWork(part)) <= leftS)
                .max(Comparator.comparingInt(List::size))
                .or(() -> gains.stream()
                        .filter(part -> validation.leastSecondsFor(unseenWork(part)) <= leftS + graceS)
                        .findFirst());
    }

    /** Keeps a campaign of these new missions and the fixed ones, and says so, if it is a gain and is accepted. */
    private boolean offer(List<Mission> fresh) {
        List<Mission> all = withFixed(fresh);
        if (!isGain(all)) {
            return false;
        }
        double work = unseenWork(all);
        long startNs = System.nanoTime();
        boolean accepted = host.flown(all);
        validation.learn(work, (System.nanoTime() - startNs) / 1e9);
        if (accepted) {
            missions = all;
            costMeur = problem.costMeur(all);
        }
        return accepted;
    }

    private List<Mission> withFixed(List<Mission> fresh) {
        return Stream.concat(problem.rules().fixedMissions().stream(), fresh.stream())
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList();
    }

    private boolean isGain(List<Mission> all) {
        double offeredMeur = problem.costMeur(all);
        return !all.isEmpty()
                && (offeredMeur < costMeur || (offeredMeur == costMeur && savesDeltaV(all)))
                && SearchProblem.removedBy(all).containsAll(problem.requiredIds());
    }

    /** The validator remembers the missions that it has passed. */
    private double unseenWork(List<Mission> offered) {
        return Pace.workOf(offered.stream()
                .filter(mission -> !missions.contains(mission))
                .map(Mission::itinerary)
                .toList());
    }

    /** A servicer in orbit costs nothing, so under the earth model Δv decides between campaigns of one cost. */
    private boolean savesDeltaV(List<Mission> other) {
        return problem.rules().isEarth()
                && other.stream().mapToDouble(Mission::deltaVMps).sum()
                        < missions.stream().mapToDouble(Mission::deltaVMps).sum();
    }

    Pace validation() {
        return validation;
    }
}
