/**
 * Contests and their leaderboards. A submission is stamped and stored when it arrives, and judged afterwards, so
 * neither a queue nor a crash can lose it or make it dearer.
 */
package kessler.validator.contest;
