package kessler.transfers;

/** What came of asking for one leg. */
public sealed interface LegOutcome {
    /** The leg closes within 1 m and 1 mm/s, and is a valid mission on its own. */
    record Flown(Leg leg) implements LegOutcome {}

    /** No trajectory was found. The reason is a sentence for the user, with a hint. */
    record Infeasible(String reason) implements LegOutcome {}
}
