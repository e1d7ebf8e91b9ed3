package kessler.cli.plan;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import kessler.cli.client.BestPlan;
import kessler.cli.client.PlanStatus;
import kessler.cli.client.PlannerClient;
import kessler.cli.shell.StopSignal;
import kessler.cli.shell.Terminal;
import kessler.search.PlanRequest;

/**
 * One plan, followed to its end.
 *
 * @param best empty if no campaign was validated
 */
public record PlanRun(PlanStatus status, Optional<BestPlan> best) {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration POLL_NEAR_THE_END = Duration.ofMillis(100);
    private static final Duration LAST_FLIGHT = Duration.ofSeconds(30);

    /** Submits the request, whose catalogue is on the server, and shows its progress. Ctrl-C keeps the best. */
    public static PlanRun of(PlannerClient client, PlanRequest request, PrintWriter err) {
        return follow(client, client.submit(request), request, err);
    }

    /** The same, for a plan that has been submitted. */
    static PlanRun follow(PlannerClient client, PlanStatus submitted, PlanRequest request, PrintWriter err) {
        PlanStatus status = submitted;
        Optional<Duration> limit =
                request.stepLimit().isPresent() ? Optional.empty() : Optional.of(request.timeLimit());
        Instant nearTheEnd =
                limit.map(time -> Instant.now().plus(time).minusSeconds(2)).orElse(Instant.MAX);
        try (Progress progress = Progress.on(err, limit, request.rules())) {
            while (!status.hasEnded() && !StopSignal.requested()) {
                StopSignal.pause(Instant.now().isAfter(nearTheEnd) ? POLL_NEAR_THE_END : POLL);
                String warned = status.warning();
                status = client.status(status.id());
                // Why there is no campaign is told at the end, as the plan's trouble.
                boolean inVain = status.hasEnded() && status.validated() == null;
                if (status.warning() != null && !status.warning().equals(warned) && !inVain) {
                    Progress.warn(status.warning(), err);
                }
                progress.show(status);
            }
        }
        if (!status.hasEnded()) {
            err.println("Stopping. The best plan so far is flown, validated and kept");
            status = stop(client, status.id());
        }
        if (status.hasConverged()) {
            err.println("The search has converged, and ends early: a second, longer one found nothing better");
        }
        shortfall(status).ifPresent(warning -> Progress.warn(warning, err));
        return new PlanRun(
                status,
                status.validated() == null
                        ? Optional.empty()
                        : Optional.of(client.best(status.id())
                                .withNotes(request.catalogue().notes())));
    }

    /** Why the plan failed or has no campaign, if so. */
    public Optional<String> trouble() {
        if (status.error() != null) {
            return Optional.of("the plan failed: " + status.error());
        }
        if (best.isPresent()) {
            return Optional.empty();
        }
        if (status.state().equals("stopped")) {
            return Optional.of("the plan was stopped before a campaign had been validated");
        }
        return Optional.of("no valid campaign was found"
                + (status.warning() == null
                        ? ". Give the plan more time, or loosen the rules"
                        : ": " + Terminal.plain(status.warning())));
    }

    /** A plan that ran out of time before its best was flown would else pass for all that can be done. */
    static Optional<String> shortfall(PlanStatus status) {
        PlanStatus.Score estimated = status.estimated();
        PlanStatus.Score validated = status.validated();
        if (estimated == null || validated == null || estimated.removed() <= validated.removed()) {
            return Optional.empty();
        }
        return Optional.of("The search's estimate removes " + estimated.removed() + " objects, and the best validated"
                + " campaign only " + validated.removed() + ". A longer plan may fly more of them.");
    }

    private static PlanStatus stop(PlannerClient client, String planId) {
        client.stop(planId);
        Instant limit = Instant.now().plus(LAST_FLIGHT);
        PlanStatus status = client.status(planId);
        while (!status.hasEnded()) {
            if (Instant.now().isAfter(limit)) {
                client.stopNow(planId);
            }
            StopSignal.pause(POLL_NEAR_THE_END);
            status = client.status(planId);
        }
        return status;
    }
}
