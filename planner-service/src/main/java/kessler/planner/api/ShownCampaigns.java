package kessler.planner.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.messages.MissionText;
import kessler.planner.store.Best;

/** The store has only a plan's latest campaign. These are the ones that clients have read, and may still be showing. */
final class ShownCampaigns {
    private static final long MAX_MISSION_CHARS = 8_000_000;
    private static final Duration MAX_IDLE = Duration.ofHours(1);

    private record Key(String planId, String tag) {}

    private final Cache<Key, Best> shown = Caffeine.newBuilder()
            .maximumWeight(MAX_MISSION_CHARS)
            .weigher((Key key, Best best) -> best.missions().stream()
                    .mapToInt(mission -> mission.text().length())
                    .sum())
            .expireAfterAccess(MAX_IDLE)
            .build();

    /** Two campaigns may cost the same, so it is their files that tell them apart. */
    static String tag(Best best) {
        return Secrets.sha256(best.missions().stream().map(MissionText::text).collect(Collectors.joining("\n")));
    }

    void keep(String planId, Best best) {
        shown.put(new Key(planId, tag(best)), best);
    }

    Best find(String planId, String tag, Best latest) {
        if (tag.equals(tag(latest))) {
            return latest;
        }
        return Optional.ofNullable(shown.getIfPresent(new Key(planId, tag)))
                .orElseThrow(() -> ApiError.conflict(
                                "the plan has a newer campaign, and no longer holds this one. Read GET /plans/{id}/best again")
                        .ofKind("newer-campaign", Map.of()));
    }
}
