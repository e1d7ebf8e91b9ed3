package kessler.search;

import java.util.List;
import java.util.Map;

/**
 * What a {@link SearchTask} found. As JSON it stays under 800 kB.
 *
 * @param groups campaigns or pools of missions, as the task's routine defines them
 * @param figures named numbers, all finite
 */
public record SearchResult(List<List<Candidate>> groups, Map<String, Double> figures) {}
