package kessler.validator.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import kessler.kit.Background;
import kessler.orbits.files.RulesFile;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import kessler.validator.Validators;
import kessler.validator.Workload;
import kessler.validator.contest.SubmissionStore.Pending;
import org.jboss.logging.Logger;

/**
 * Works through the pending submissions: each team's in the order of receipt, and the teams in turn, so that none can
 * hold up the others. Long flights have a thread of their own, and the rules' window bounds each. The queue is the database, so a restart takes up where the last process stopped.
 */
@Singleton
class Judge {
    private static final Logger LOG = Logger.getLogger(Judge.class);
    private static final int THREADS = 2;

    private final ExecutorService turns = Executors.newFixedThreadPool(THREADS);
    private final ExecutorService longTurns = Executors.newSingleThreadExecutor();
    private final Background sweeper = new Background("submission-sweep");
    private final Set<Team> queued = ConcurrentHashMap.newKeySet();
    private final Map<String, CompletableFuture<Void>> awaited = new ConcurrentHashMap<>();
    private final AtomicInteger pendingCount = new AtomicInteger();
    private final ContestStore contests;
    private final SubmissionStore submissions;
    private final Validators validators;
    private final MeterRegistry meters;

    Judge(ContestStore contests, SubmissionStore submissions, Validators validators, MeterRegistry meters) {
        this.contests = contests;
        this.submissions = submissions;
        this.validators = validators;
        this.meters = meters;
        meters.gauge("kessler.submissions.pending", pendingCount);
    }

    Validator validatorOf(Contest contest) {
        return validators.of(contest.catalogue(), RulesFile.parse(contests.rulesYaml(contest.id()), "rules"));
    }

    /** Ends when this stored submission has its verdict. */
    CompletableFuture<Void> judged(Team team, String submissionId) {
        CompletableFuture<Void> judged = awaited.computeIfAbsent(submissionId, id -> new CompletableFuture<>());
        queue(team);
        return judged.copy();
    }

    private void queue(Team team) {
        if (!turns.isShutdown() && queued.add(team)) {
            turns.execute(() -> attempt(team, () -> takeTurn(team)));
        }
    }

    private void takeTurn(Team team) {
        Optional<Submission> next = submissions.oldestPending(team);
        if (next.isEmpty()) {
            queued.remove(team);
            return;
        }
        Validator validator = validatorOf(contests.get(team.contestId()));
        byte[] content = submissions.text(team, next.get().id()).getBytes(UTF_8);
        Runnable judging = () -> {
            judge(team, next.get(), content, validator);
            queued.remove(team);
            queue(team);
        };
        if (validator.flightDays(content) <= Workload.MAX_SMALL_DAYS) {
            judging.run();
        } else {
            longTurns.execute(() -> attempt(team, judging));
        }
    }

    /** After a failure, the next sweep queues the team again. */
    private void attempt(Team team, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.warnf("A mission of team %s stays pending, because of %s", team.id(), e);
            queued.remove(team);
        }
    }

    private void judge(Team team, Submission submission, byte[] content, Validator validator) {
        MissionReport report = validator.check(submission.file(), content, turns::isShutdown);
        submissions.settle(team, submission.id(), report, validator).ifPresent(verdict -> {
            String status = verdict.status().label();
            meters.counter("kessler.submissions", "status", status).increment();
            LOG.infof("Submission %s of team %s is %s", submission.id(), team.id(), status);
        });
        release(submission.id());
    }

    /** Finds what a crash, an outage or another replica has left pending, and what another replica has judged. */
    private void sweep() {
        Set<String> judged = new HashSet<>(awaited.keySet());
        List<Pending> pending = submissions.pending();
        pendingCount.set(pending.size());
        for (Pending submission : pending) {
            judged.remove(submission.id());
            queue(submission.team());
        }
        judged.forEach(this::release);
    }

    private void release(String submissionId) {
        CompletableFuture<Void> judged = awaited.remove(submissionId);
        if (judged != null) {
            judged.complete(null);
        }
    }

    void start(@Observes StartupEvent event) {
        sweeper.repeat(Duration.ofSeconds(1), this::sweep);
    }

    void stop(@Observes ShutdownEvent event) {
        sweeper.close();
        turns.shutdownNow();
        longTurns.shutdownNow();
    }
}
