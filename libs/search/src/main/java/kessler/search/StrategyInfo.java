package kessler.search;

import java.util.List;
import kessler.search.job.Parameter;

/** A strategy as users choose it: its name, a sentence on what it does, and its parameters. */
public record StrategyInfo(String name, String summary, List<Parameter> parameters) {}
