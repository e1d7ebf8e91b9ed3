package kessler.messages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Puts campaigns together from parts that come in any order, and any number of times. Thread-safe. */
public final class CampaignAssembler {
    /** Beyond this the oldest is forgotten. Its planner sends every part again. */
    private static final int MAX_UNFINISHED = 32;

    private final Map<String, Map<Integer, CampaignPart>> unfinished = new LinkedHashMap<>();

    /** The campaign's missions, if this part was the last one missing. */
    public synchronized Optional<List<MissionText>> add(CampaignPart part) {
        Map<Integer, CampaignPart> parts = unfinished.computeIfAbsent(part.campaignId(), id -> new TreeMap<>());
        parts.values().removeIf(earlier -> earlier.parts() != part.parts());
        parts.put(part.part(), part);
        if (parts.size() == part.parts()) {
            unfinished.remove(part.campaignId());
            return Optional.of(parts.values().stream()
                    .flatMap(each -> each.missions().stream())
                    .toList());
        }
        if (unfinished.size() > MAX_UNFINISHED) {
            unfinished.remove(unfinished.keySet().iterator().next());
        }
        return Optional.empty();
    }
}
