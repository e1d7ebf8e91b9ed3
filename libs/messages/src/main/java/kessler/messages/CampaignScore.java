package kessler.messages;

import java.util.List;

/**
 * The validator's verdict on a campaign.
 *
 * @param costMeur the missions and the debris left; it counts only if the campaign is valid
 * @param failures a line for each failed check, cut to the first {@value #MAX_FAILURES}
 */
public record CampaignScore(String campaignId, String jobId, boolean valid, double costMeur, List<String> failures)
        implements Message {
    public static final int MAX_FAILURES = 100;

    public CampaignScore {
        failures = failures.stream().limit(MAX_FAILURES).toList();
    }

    @Override
    public String key() {
        return campaignId;
    }
}
