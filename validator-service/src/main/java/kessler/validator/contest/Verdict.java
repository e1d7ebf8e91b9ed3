package kessler.validator.contest;

import java.util.List;
import kessler.scoring.Failure;
import kessler.scoring.MissionReport;
import kessler.scoring.MissionSummary;
import kessler.scoring.Validator;
import kessler.validator.contest.Submission.Status;
import org.jspecify.annotations.Nullable;

/** The judgement on one submission. */
record Verdict(
        Status status,
        String reason,
        List<Failure> failures,
        @Nullable MissionSummary summary) {
    static final Verdict NONE = new Verdict(Status.PENDING, "", List.of(), null);

    private static final int MAX_FAILURES = 100;

    /** Whether a mission with this report may join those that stand, less those that it replaces. */
    static Verdict on(Submission submission, MissionReport report, List<Submission> standing, Validator validator) {
        if (!report.valid()) {
            return refusal(Status.INVALID, report.failures(), report);
        }
        for (String id : submission.replaces()) {
            if (standing.stream().noneMatch(mission -> mission.id().equals(id))) {
                String reason =
                        "it replaces " + id + ", which is not one of the team's accepted missions. Check the id";
                return new Verdict(Status.CONFLICTING, reason, List.of(), report.summary());
            }
        }
        List<Failure> conflicts = validator.conflicts(
                report,
                standing.stream()
                        .filter(mission -> !submission.replaces().contains(mission.id()))
                        .map(Submission::report)
                        .toList());
        return conflicts.isEmpty()
                ? new Verdict(Status.ACCEPTED, "", List.of(), report.summary())
                : refusal(Status.CONFLICTING, conflicts, report);
    }

    private static Verdict refusal(Status status, List<Failure> failures, MissionReport report) {
        String reason = failures.get(0).describe()
                + (failures.size() == 1 ? "" : "; and " + (failures.size() - 1) + " more")
                + (status == Status.CONFLICTING ? ". Withdraw the mission in its way, or name that in replaces" : "");
        return new Verdict(status, reason, failures.stream().limit(MAX_FAILURES).toList(), report.summary());
    }
}
