package kessler.planner.jobs;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import kessler.kit.Background;
import kessler.kit.JobLog;
import kessler.kit.kafka.Catalogues;
import kessler.kit.store.StorageException;
import kessler.kit.work.DaemonThreads;
import kessler.planner.PlannerSettings;
import kessler.planner.store.Plans;
import kessler.planner.store.Runs;
import kessler.planner.store.StoredPlan;
import kessler.planner.work.TaskQueues;
import kessler.planner.work.Validations;
import org.jboss.logging.Logger;

/** The jobs that this replica runs. It takes up queued plans, and those whose replica has gone, while it has room. */
@Singleton
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration PERIOD = Duration.ofMillis(500);

    private final Map<String, PlanAttempt> running = new ConcurrentHashMap<>();
    private final ThreadFactory threads = new DaemonThreads("job");
    private final Background keeper = new Background("job-keeper");
    private final PlanAttempt.Services services;
    private final PlannerSettings settings;
    private final Intake intake;
    private boolean closed;

    Jobs(
            Plans plans,
            Runs runs,
            Catalogues catalogues,
            TaskQueues queues,
            Validations validations,
            PlannerSettings settings) {
        services = new PlanAttempt.Services(plans, runs, catalogues, queues, validations);
        this.settings = settings;
        intake = new Intake(settings.maxRunning(), Runtime.getRuntime().maxMemory());
    }

    void start(@Observes StartupEvent event) {
        keeper.repeat(PERIOD, () -> {
            running.forEach(this::keep);
            takeUp();
        });
    }

    /** Looks for work now, and not at the next round. A failure here is mended by that round. */
    public void wake() {
        try {
            takeUp();
        } catch (StorageException e) {
            LOG.debugf("No plan was taken up, because %s", e.getMessage());
        }
    }

    private synchronized void takeUp() {
        // A plan's time runs from its claim, so none is claimed while Kafka is away.
        while (!closed && services.catalogues().isCurrent()) {
            List<StoredPlan> own =
                    running.values().stream().map(PlanAttempt::claim).toList();
            Optional<StoredPlan> next = intake.next(services.runs().unheld(Instant.now()), own);
            if (next.isEmpty()) {
                return;
            }
            services.runs().claim(next.get().id(), Instant.now()).ifPresent(this::launch);
        }
    }

    private void launch(StoredPlan claim) {
        PlanAttempt job = new PlanAttempt(claim, services, settings.maxTime());
        running.put(claim.id(), job);
        threads.newThread(() -> {
                    JobLog.run(claim.id(), job::run);
                    keep(claim.id(), job);
                })
                .start();
    }

    private void keep(String id, PlanAttempt job) {
        guarded(id, () -> {
            if (!job.keep()) {
                running.remove(id, job);
            }
        });
    }

    synchronized void stop(@Observes @Priority(1) ShutdownEvent event) {
        closed = true;
        running.forEach((id, job) -> guarded(id, job::handOver));
        keeper.close();
    }

    /** One job's trouble with the store must not cost the others their leases. */
    private static void guarded(String id, Runnable write) {
        JobLog.run(id, () -> {
            try {
                write.run();
            } catch (RuntimeException e) {
                LOG.warnf("The job's progress was not stored: %s", e);
            }
        });
    }
}
