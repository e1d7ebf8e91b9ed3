package kessler.planner.store;

import java.util.List;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;

/** A plan's best validated campaign. */
public record Best(CampaignView campaign, List<MissionText> missions) {}
