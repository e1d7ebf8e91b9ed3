package kessler.validator.contest;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import kessler.kit.http.ApiError;

/**
 * A competition on one catalogue, under one set of rules.
 *
 * @param debris how many objects the catalogue has
 * @param emptyScoreMeur the score of a team with no mission
 */
record Contest(
        String id,
        String name,
        String catalogue,
        Instant opensAt,
        Instant closesAt,
        double openingBaseCostMeur,
        double closingBaseCostMeur,
        int debris,
        double emptyScoreMeur) {

    /** The base cost of a mission that is received at this time. */
    double baseCostMeurAt(Instant time) {
        double elapsed = (double) Duration.between(opensAt, time).toMillis()
                / Duration.between(opensAt, closesAt).toMillis();
        return openingBaseCostMeur + elapsed * (closingBaseCostMeur - openingBaseCostMeur);
    }

    /** Both ends count as open. */
    void requireOpenAt(Instant time) {
        if (time.isBefore(opensAt)) {
            throw ApiError.conflict("this was received at " + time + ". Wait until the contest opens, at " + opensAt)
                    .ofKind("contest-not-open", Map.of("opensAt", opensAt.toString()));
        }
        if (time.isAfter(closesAt)) {
            throw ApiError.conflict("this was received at " + time + ", and the contest closed at " + closesAt)
                    .ofKind("contest-closed", Map.of("closesAt", closesAt.toString()));
        }
    }
}
