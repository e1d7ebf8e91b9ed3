package kessler.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The partners in one shell, summed into cells of inclination and mass, so that the work grows with the objects and
 * not with their pairs. Subjects of one cell share one sum over the partners' cells, scaled to their own masses.
 */
final class Crowd {
    /** Steps of mass, in each factor of e. They are fine because a slightly heavier subject may no longer shatter. */
    private static final double MASS_STEPS = 48;

    /** Orbits that only pass through would fill most cells and bring little of the risk, so theirs are coarser. */
    private static final double PASSING_SHARE = 0.02;

    /** With less of its time in a shell than this, an object's meetings with itself there are too few to take off. */
    private static final double OWN_SHARE = 0.004;

    private static final Grain PARTNER = new Grain(1, 24);
    private static final Grain PASSING_PARTNER = new Grain(8, 72);
    private static final Grain HEAVY_SUBJECT = new Grain(1, 1);
    private static final Grain LIGHT_SUBJECT = new Grain(2, 32);
    private static final Grain PASSING_HEAVY_SUBJECT = new Grain(2, 4);
    private static final Grain PASSING_SUBJECT = new Grain(8, 32);

    private final int shell;
    private final Impacts.Cell[] cells;
    private final Impacts[] sums;
    private Impacts.Cell[] inOrder = {};

    /** How many steps of inclination and of mass a cell spans. */
    private record Grain(int steps, int massSteps) {}

    /** The middle of a cell. */
    private record Middle(Grain grain, int step, int massStep) {}

    /** A cell, which has the same index in every shell. */
    private record Slot(int index, int step, double massKg) {}

    /** A body with its cells, as a partner and as a subject, in a shell where it stays and in one that it passes. */
    record Member(
            int step,
            double massKg,
            double radiusM,
            boolean heavy,
            Slot partner,
            Slot passingPartner,
            Slot subject,
            Slot passingSubject) {}

    /** Numbers the cells of some bodies, so that the millions of look-ups go to arrays. */
    static final class Grid {
        private final Map<Middle, Slot> slots = new HashMap<>();

        Member member(Body body) {
            return new Member(
                    Crossings.stepOf(body),
                    body.massKg(),
                    body.radiusM(),
                    body.heavy(),
                    slot(body, PARTNER),
                    slot(body, PASSING_PARTNER),
                    slot(body, body.heavy() ? HEAVY_SUBJECT : LIGHT_SUBJECT),
                    slot(body, body.heavy() ? PASSING_HEAVY_SUBJECT : PASSING_SUBJECT));
        }

        private Slot slot(Body body, Grain grain) {
            int massStep = (int) Math.round(MASS_STEPS * Math.log(body.massKg()));
            return slots.computeIfAbsent(
                    new Middle(grain, nearest(Crossings.stepOf(body), grain.steps), nearest(massStep, grain.massSteps)),
                    middle -> new Slot(slots.size(), middle.step, Math.exp(middle.massStep / MASS_STEPS)));
        }

        private static int nearest(int value, int multiple) {
            return multiple * Math.floorDiv(value + multiple / 2, multiple);
        }
    }

    /** What a subject that stayed in the shell would suffer each year. */
    record Rates(double fragments, double catastrophic) {}

    Crowd(int shell, Grid grid) {
        this.shell = shell;
        cells = new Impacts.Cell[grid.slots.size()];
        sums = new Impacts[grid.slots.size()];
    }

    void add(Member partner, double share) {
        cellOf(partner, share).add(share, partner.radiusM, partner.massKg);
    }

    /** Once all the partners are in. */
    void close() {
        inOrder = Arrays.stream(cells)
                .filter(Objects::nonNull)
                .map(Impacts.Cell::closed)
                .toArray(Impacts.Cell[]::new);
    }

    /** For a subject with this share of its time here, which may be among the partners as {@code own}. */
    Rates on(Member subject, double share, Member own, double ownShare) {
        Slot slot = share < PASSING_SHARE ? subject.passingSubject : subject.subject;
        if (sums[slot.index] == null) {
            sums[slot.index] = new Impacts(shell, slot.step, slot.massKg).add(inOrder);
        }
        Impacts all = sums[slot.index];
        double fragments = all.fragmentsPerYear(subject.radiusM);
        double catastrophic = all.catastrophicPerYear(subject.radiusM);
        if (ownShare > OWN_SHARE) {
            Impacts.Cell cell = cellOf(own, ownShare);
            Impacts self = all.withNone()
                    .add(new Impacts.Cell(cell.step)
                            .add(ownShare, own.radiusM, cell.massKg())
                            .closed());
            fragments = Math.max(0, fragments - self.fragmentsPerYear(subject.radiusM));
            catastrophic = Math.max(0, catastrophic - self.catastrophicPerYear(subject.radiusM));
        }
        // A heavy object's fragments are mostly its own, and a light one's are its partners'.
        return new Rates(
                fragments * (subject.heavy ? Impacts.threeQuarters(subject.massKg / slot.massKg) : 1), catastrophic);
    }

    private Impacts.Cell cellOf(Member partner, double share) {
        Slot slot = share < PASSING_SHARE ? partner.passingPartner : partner.partner;
        if (cells[slot.index] == null) {
            cells[slot.index] = new Impacts.Cell(slot.step);
        }
        return cells[slot.index];
    }
}
