package kessler.planner.store;

import java.util.List;
import kessler.messages.MissionText;

/** The bulky part of a request: the text of a self-contained rules file, and the missions to start from. */
public record PlanInput(String rules, List<MissionText> startFrom) {}
