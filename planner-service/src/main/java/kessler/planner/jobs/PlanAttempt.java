package kessler.planner.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.kit.http.ApiError;
import kessler.kit.kafka.Catalogues;
import kessler.kit.store.StorageException;
import kessler.messages.CampaignScore;
import kessler.messages.MissionText;
import kessler.messages.ProblemRef;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import kessler.planner.store.Best;
import kessler.planner.store.PlanInput;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.PlanState;
import kessler.planner.store.Plans;
import kessler.planner.store.Runs;
import kessler.planner.store.Standing;
import kessler.planner.store.StoredPlan;
import kessler.planner.work.KafkaWorkers;
import kessler.planner.work.TaskQueues;
import kessler.planner.work.Validations;
import kessler.search.CampaignPlanner;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.PlanResult;
import kessler.search.job.Checkpoint;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One attempt at a plan. The search runs on the job's own thread, while another calls {@link #keep}. */
final class PlanAttempt {
    /** A plan that brings its planner down must not do so for ever. */
    static final int MAX_ATTEMPTS = 100;

    private static final Logger LOG = Logger.getLogger(PlanAttempt.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    private final StoredPlan claim;
    private final Services services;
    private final JobClock clock;
    private final Journal journal;
    private volatile PlanState.@Nullable Ended end;

    private volatile boolean hadCatalogue;

    /** Set once this attempt has nothing more to write. */
    private volatile boolean over;

    /** Why there is no campaign, should the job end now without one; empty if nothing has gone wrong. */
    private volatile String trouble = "its catalogue did not arrive from Kafka. Check that the ephemeris service runs";

    /** Why a search that met no trouble flew nothing. */
    private volatile @Nullable String whyNoCampaign;

    /** What jobs work with. */
    record Services(Plans plans, Runs runs, Catalogues catalogues, TaskQueues queues, Validations validations) {}

    PlanAttempt(StoredPlan claim, Services services, Duration maxTime) {
        this.claim = claim;
        this.services = services;
        clock = new JobClock(claim, maxTime, System::nanoTime);
        journal = new Journal(claim.progress());
    }

    StoredPlan claim() {
        return claim;
    }

    /** Plans until the end, which the next call to {@link #keep} stores. */
    void run() {
        try {
            if (claim.attempts() > MAX_ATTEMPTS) {
                end = new PlanState.Failed("the planner went down " + MAX_ATTEMPTS
                        + " times while it ran this plan. Its log has the cause, which may be a lack of memory");
                return;
            }
            LOG.infof("Attempt %d begins, after %.1f s", claim.attempts(), clock.elapsedSeconds());
            plan();
            end = regularEnd();
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            end = endAfter(e);
        }
    }

    /** Stores the job's progress or its end, and learns whether to stop. False once there is no more to do. */
    synchronized boolean keep() {
        if (over) {
            return false;
        }
        if (end == null
                && hadCatalogue
                && services.catalogues().lacks(claim.spec().catalogue())) {
            // No worker would answer its tasks.
            end = new PlanState.Failed(catalogueGone());
        }
        PlanState.Ended ending = end == null && clock.isCutOff() ? regularEnd() : end;
        String warning =
                ending == null ? services.validations().trouble(claim.id()).orElse(null) : whyNoCampaign;
        Runs.Report report = journal.report(clock.elapsedSeconds(), warning);
        if (ending != null) {
            services.runs().end(claim, report, ending, Instant.now());
            LOG.infof("Ended after %.1f s: %s", clock.elapsedSeconds(), Text.printable(ending.toString()));
            over = true;
        } else {
            services.runs().renew(claim, report, Instant.now()).ifPresentOrElse(clock::obey, () -> {
                LOG.warn("Another replica has taken this plan over");
                over = true;
            });
            journal.stored(report);
        }
        return !over;
    }

    /** Gives the plan up as this replica stops, for another to go on with. */
    synchronized void handOver() {
        if (keep()) {
            over = true;
            services.runs().release(claim, journal.report(clock.elapsedSeconds()));
        }
    }

    private void plan() {
        PlanSpec spec = claim.spec();
        PlanInput input = stored(() -> services.plans().input(claim.id()));
        Catalogue catalogue = patiently(this::catalogue);
        hadCatalogue = true;
        Rules rules = RulesFile.parse(input.rules(), "rules");
        List<MissionText> startFrom = stored(() -> services.plans().best(claim.id()))
                .map(Best::missions)
                .orElse(input.startFrom());
        PlanRequest.Builder request = PlanRequests.of(spec, catalogue, rules, startFrom);
        stored(() -> services.runs().checkpoint(claim)).ifPresent(request::checkpoint);
        ProblemRef problem = new ProblemRef(spec.catalogue(), input.rules());
        KafkaWorkers workers = new KafkaWorkers(services.queues(), claim.id(), problem, this::isCutOff);
        trouble = "it ran out of time. Check that search and transfer workers run, or give it longer";
        Observer observer = new Observer(catalogue, rules, problem, PlanRequests.missions(input.startFrom()));
        PlanResult result =
                CampaignPlanner.plan(request.timeLimit(clock.timeLeft()).build(), workers, observer);

        if (!observer.hasAsked && !workers.wentUnanswered()) {
            if (!clock.hasBest() && !clock.isStopping()) {
                whyNoCampaign = result.whyNoCampaign().orElse(null);
            }
            trouble = "";
        }
    }

    /** Empty while Kafka cannot say whether there is one. */
    private Optional<Catalogue> catalogue() {
        try {
            return Optional.of(services.catalogues()
                    .find(claim.spec().catalogue(), RETRY_PAUSE)
                    .orElseThrow(() -> new InputException(catalogueGone())));
        } catch (ApiError unavailable) {
            return Optional.empty();
        }
    }

    private String catalogueGone() {
        return "its catalogue, " + claim.spec().catalogue()
                + ", has been deleted. Upload it again, and start a new plan";
    }

    private PlanState.Ended regularEnd() {
        if (clock.isStopping()) {
            return new PlanState.Stopped();
        }
        return clock.hasBest() || trouble.isEmpty()
                ? new PlanState.Finished()
                : new PlanState.Failed("the plan has no validated campaign, because " + trouble);
    }

    private PlanState.Ended endAfter(Throwable failure) {
        if (failure instanceof CancellationException) {
            return regularEnd();
        } else if (failure instanceof InputException) {
            return new PlanState.Failed(String.valueOf(failure.getMessage()));
        }
        LOG.error("The search failed", failure);
        return new PlanState.Failed("the search failed with " + failure + ". The planner's log has more");
    }

    private boolean isCutOff() {
        return over || clock.isCutOff();
    }

    /** The store's answer, however long the database is away. */
    private <T> T stored(Supplier<T> call) {
        return patiently(() -> {
            try {
                return Optional.of(call.get());
            } catch (StorageException e) {
                LOG.warnf("The job waits, because %s", e.getMessage());
                return Optional.empty();
            }
        });
    }

    private <T> T patiently(Supplier<Optional<T>> attempt) {
        Optional<T> answer = attempt.get();
        while (answer.isEmpty()) {
            if (isCutOff()) {
                throw new CancellationException("the job was cut off");
            }
            LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            answer = attempt.get();
        }
        return answer.get();
    }

    /** Lets no campaign count until the validator has passed it and the store has it. */
    private final class Observer implements PlanObserver {
        private final Catalogue catalogue;
        private final Rules rules;
        private final ProblemRef problem;

        private final List<Mission> given;
        private boolean hasAsked;

        Observer(Catalogue catalogue, Rules rules, ProblemRef problem, List<Mission> given) {
            this.given = given;
            this.catalogue = catalogue;
            this.rules = rules;
            this.problem = problem;
        }

        @Override
        public void estimated(String phase, double estimatedCostMeur, int launches, int removed) {
            journal.estimated(clock.elapsedSeconds(), phase, new Standing(estimatedCostMeur, launches, removed));
        }

        @Override
        public boolean flown(List<Mission> missions) {
            List<MissionText> files = IntStream.range(0, missions.size())
                    .mapToObj(index -> new MissionText(
                            MissionFile.name(index + 1, missions.get(index)), MissionFile.write(missions.get(index))))
                    .toList();
            hasAsked = true;
            trouble = "the validator did not answer. Check that it runs";
            CampaignScore score = services.validations()
                    .score(claim.id(), problem, files, PlanAttempt.this::isCutOff)
                    .orElseThrow(() -> new CancellationException("the job was cut off"));
            if (!score.valid()) {
                trouble = "the validator refused what was flown: "
                        + Text.printable(score.failures().stream().limit(3).collect(Collectors.joining("; ")));
                LOG.warnf("A campaign does not count, because %s", trouble);
                return false;
            }
            CampaignView view = CampaignView.of(catalogue, rules, missions, given);
            Standing standing = new Standing(score.costMeur(), view.launches(), view.removed());
            if (stored(() -> services.runs().offer(claim, new Best(view, files), standing, clock.elapsedSeconds()))) {
                LOG.infof(
                        "Validated: %.4f MEUR, %d launches, %d removed",
                        score.costMeur(), view.launches(), view.removed());
            }
            clock.noteBest();

            return true;
        }

        @Override
        public void worked(Map<String, Double> figures) {
            journal.figures(figures);
        }

        @Override
        public void checkpoint(Checkpoint checkpoint) {
            journal.checkpoint(checkpoint);
        }

        @Override
        public boolean stopRequested() {
            return clock.isStopping() || isCutOff();
        }
    }
}
