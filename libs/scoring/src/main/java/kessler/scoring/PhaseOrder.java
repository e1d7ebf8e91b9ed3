package kessler.scoring;

import static kessler.scoring.TimelineCheck.PHASES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kessler.orbits.Segment.Phase;

/**
 * Holds a timeline to its order: a launch or a transfer, a stay, a tow and a hand-over for each object, and then a
 * disposal and the end. The rules differ by phase, so no label is taken on trust. A phase that is left out passes here,
 * and fails on the orbit that it should have reached.
 */
final class PhaseOrder {
    private final List<Step> steps;
    private final boolean tows;
    private final Findings findings;
    private int next;

    private PhaseOrder(List<Step> steps, boolean tows, Findings findings) {
        this.steps = steps;
        this.tows = tows;
        this.findings = findings;
    }

    /** The calls in order; none if the order is wrong. */
    static List<Call> check(List<Step> steps, boolean launched, boolean tows, Findings findings) {
        List<Call> calls = new PhaseOrder(steps, tows, findings).calls(launched ? Phase.LAUNCH : Phase.TRANSFER);
        return findings.failed(PHASES) ? List.of() : calls;
    }

    private List<Call> calls(Phase firstApproach) {
        List<Call> calls = new ArrayList<>();
        do {
            Phase phase = calls.isEmpty() ? firstApproach : Phase.TRANSFER;
            List<Step> approach = take(phase);
            if (!here().isStay() || here().phase() != Phase.STAY || isLast()) {
                return misplaced(
                        "a " + spelling(phase) + " or a stay" + (calls.isEmpty() ? "" : otherEndings(approach)));
            }
            calls.add(call(approach));
        } while (!here().isEnd() && here().phase() != Phase.DISPOSAL);
        requireObject(take(Phase.DISPOSAL), calls.get(calls.size() - 1).objectId());
        return here().isEnd() && isLast() ? calls : misplaced("a disposal, or the end as the last segment");
    }

    private static String otherEndings(List<Step> approach) {
        return approach.isEmpty() ? ", or a disposal or the end" : "";
    }

    private Call call(List<Step> approach) {
        Step stay = steps.get(next++);
        List<Step> tow = tows ? take(Phase.TOW) : List.of();
        Step afterTow = here();
        List<Step> handover = tows ? take(Phase.HANDOVER) : List.of();
        List.of(approach, tow, handover).forEach(run -> requireObject(run, stay.objectId()));
        handover.stream()
                .filter(step -> !step.isCoast())
                .forEach(step -> fail(step, "a hand-over only coasts, and this segment is a " + step.kind()));
        return new Call(approach, stay, tow, afterTow, here());
    }

    /** The run of flight that bears this label. */
    private List<Step> take(Phase phase) {
        int first = next;
        while (here().phase() == phase && !here().isStay() && !here().isEnd() && !isLast()) {
            next++;
        }
        return steps.subList(first, next);
    }

    private void requireObject(List<Step> run, int id) {
        run.stream()
                .filter(step -> step.objectId() != id)
                .findFirst()
                .ifPresent(step -> fail(
                        step,
                        "the " + spelling(step.phase()) + " names object " + step.objectId() + ", and its stay is at "
                                + id));
    }

    private List<Call> misplaced(String expected) {
        String found = "this is a segment of kind " + here().kind() + " and phase " + spelling(here().phase());
        fail(
                here(),
                isLast() && !here().isEnd()
                        ? found + "; the last one must be the end"
                        : found + "; the rules ask here for " + expected);
        return List.of();
    }

    private void fail(Step step, String message) {
        findings.fail(PHASES, step.line(), message);
    }

    private Step here() {
        return steps.get(next);
    }

    private boolean isLast() {
        return next == steps.size() - 1;
    }

    private static String spelling(Phase phase) {
        return phase.name().toLowerCase(Locale.ROOT);
    }
}
