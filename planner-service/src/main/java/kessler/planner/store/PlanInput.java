package kessler.planner.store;

import java.util.List;
import kessler.messages.MissionText;

/** @param rules the text of a self-contained rules file */
public record PlanInput(String rules, List<MissionText> startFrom) {}
