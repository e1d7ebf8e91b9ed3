package kessler.risk;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * The partners in one shell, summed into cells of inclination and mass, so that the work grows with the objects and
 * not with their pairs. Subjects of one cell share one sum over the partners' cells, scaled to their own masses.
 */
final class Crowd {
    /** Steps of mass, in each factor of e. */
    private static final double MASS_STEPS = 12;

    /** Orbits that only pass through would fill most cells and bring little of the risk, so theirs are coarser. */
    private static final double PASSING_SHARE = 0.02;

    /** With less of its time in a shell than this, an object's meetings with itself there are too few to take off. */
    private static final double OWN_SHARE = 0.004;

    private static final Grain PARTNER = new Grain(1, 6);
    private static final Grain PASSING_PARTNER = new Grain(8, 18);
    private static final Grain HEAVY_SUBJECT = new Grain(1, 1);
    private static final Grain LIGHT_SUBJECT = new Grain(2, 8);
    private static final Grain PASSING_SUBJECT = new Grain(8, 8);

    private final int shell;
    private final Map<Integer, Impacts.Cell> cells = new HashMap<>();
    private final Map<Integer, Impacts> sums = new HashMap<>();
    private Impacts.Cell[] inOrder = {};

    /** How many steps of inclination and of mass a cell spans. */
    private record Grain(int steps, int massSteps) {
        int step(Member member) {
            return steps * ((member.step + steps / 2) / steps);
        }

        int massStep(Member member) {
            return massSteps * Math.floorDiv(member.massStep + massSteps / 2, massSteps);
        }

        int key(Member member) {
            return massStep(member) * Crossings.STEPS + step(member);
        }
    }

    /** A body with what its cells are found by. */
    record Member(int step, int massStep, double massKg, double radiusM, boolean heavy) {
        static Member of(Body body) {
            return new Member(
                    Crossings.stepOf(body),
                    (int) Math.round(MASS_STEPS * Math.log(body.massKg())),
                    body.massKg(),
                    body.radiusM(),
                    body.heavy());
        }
    }

    /** What a subject that stayed in the shell would suffer each year. */
    record Rates(double fragments, double catastrophic) {}

    Crowd(int shell) {
        this.shell = shell;
    }

    void add(Member partner, double share) {
        cellOf(partner, share).add(share, partner.radiusM, partner.massKg);
    }

    /** For a subject with this share of its time here, which may be among the partners as {@code own}. */
    Rates on(Member subject, double share, Member own, double ownShare) {
        if (inOrder.length < cells.size()) {
            inOrder = cells.values().stream()
                    .map(Impacts.Cell::closed)
                    .sorted(Comparator.<Impacts.Cell>comparingInt(cell -> cell.step)
                            .thenComparingDouble(Impacts.Cell::massKg))
                    .toArray(Impacts.Cell[]::new);
        }
        Grain grain = share < PASSING_SHARE ? PASSING_SUBJECT : subject.heavy ? HEAVY_SUBJECT : LIGHT_SUBJECT;
        Impacts all = sums.computeIfAbsent(
                grain.key(subject),
                key -> new Impacts(shell, grain.step(subject), Math.exp(grain.massStep(subject) / MASS_STEPS))
                        .add(inOrder));
        Impacts self = all.withNone();
        if (ownShare > OWN_SHARE) {
            Impacts.Cell cell = cellOf(own, ownShare);
            self.add(new Impacts.Cell(cell.step)
                    .add(ownShare, own.radiusM, cell.massKg())
                    .closed());
        }
        // A heavy object's fragments are mostly its own, and a light one's are its partners'.
        double scale = subject.heavy ? Impacts.threeQuarters(subject.massKg / all.massKg()) : 1;
        return new Rates(
                scale * Math.max(0, all.fragmentsPerYear(subject.radiusM) - self.fragmentsPerYear(subject.radiusM)),
                Math.max(0, all.catastrophicPerYear(subject.radiusM) - self.catastrophicPerYear(subject.radiusM)));
    }

    private Impacts.Cell cellOf(Member partner, double share) {
        Grain grain = share < PASSING_SHARE ? PASSING_PARTNER : PARTNER;
        return cells.computeIfAbsent(grain.key(partner), key -> new Impacts.Cell(grain.step(partner)));
    }
}
