package kessler.validator.contest;

import java.time.Instant;

/** A team's score from one time on: when it was entered, or a submission or a withdrawal was received. */
record ScorePoint(Instant at, double scoreMeur, int missions, int removed) {}
