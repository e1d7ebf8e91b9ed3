package kessler.validator.contest;

/** A team of one contest. */
record Team(String id, String contestId) {}
