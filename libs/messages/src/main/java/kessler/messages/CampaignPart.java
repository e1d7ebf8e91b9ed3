package kessler.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the missions of a campaign that is to be scored. Most campaigns fit in one part.
 *
 * @param part which part this is, counted from 0
 * @param parts how many there are
 */
public record CampaignPart(
        String campaignId, String jobId, ProblemRef problem, int part, int parts, List<MissionText> missions)
        implements Message {
    private static final int MAX_PARTS = 1000;
    private static final int ENVELOPE_BYTES = 1000;

    public CampaignPart {
        if (part < 0 || part >= parts || parts > MAX_PARTS) {
            throw new MalformedMessageException("a campaign has no part " + part + " of " + parts);
        }
    }

    /** A campaign in as few parts as the size of a record allows. Its id follows from its content. */
    public static List<CampaignPart> split(String jobId, ProblemRef problem, List<MissionText> missions) {
        int problemBytes = Wire.json(problem).length;
        // Each part repeats the rules. Long ones make it travel in fragments anyway, so it takes as much again.
        int roomBytes = Math.max(Wire.MAX_BYTES - ENVELOPE_BYTES - problemBytes, problemBytes);
        List<List<MissionText>> groups = new ArrayList<>();
        List<MissionText> group = new ArrayList<>();
        int usedBytes = 0;
        for (MissionText mission : missions) {
            int sizeBytes = Wire.json(mission).length + 1;
            if (usedBytes + sizeBytes > roomBytes && !group.isEmpty()) {
                groups.add(group);
                group = new ArrayList<>();
                usedBytes = 0;
            }
            group.add(mission);
            usedBytes += sizeBytes;
        }
        groups.add(group);
        String id = Wire.idOf(jobId, problem, missions);
        return IntStream.range(0, groups.size())
                .mapToObj(part -> new CampaignPart(id, jobId, problem, part, groups.size(), groups.get(part)))
                .toList();
    }

    @Override
    public String key() {
        return campaignId;
    }
}
